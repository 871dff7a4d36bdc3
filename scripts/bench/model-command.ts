/** `mosek-lsp check` on a large model, beside MOSEK's own reader. */
import { statSync } from "node:fs";
import { median, megabytes, ratio, type Row } from "./measuring";
import { mosekReadTime, writtenModel } from "./model-files";
import { runCommand } from "./processes";

const ROWS = 200_000;
const RUNS = 5;

export function modelCommand(suffix: string): Row[] {
  const large = writtenModel(ROWS, suffix);
  const small = writtenModel(ROWS / 10, suffix);
  // In turns, so that a busy moment of the machine meets both.
  const runs = Array.from({ length: RUNS }, () => ({
    ours: runCommand(["check", large]),
    peer: mosekReadTime(large),
    tenth: runCommand(["check", small]),
  }));
  const time = median(runs.map(({ ours }) => ours.milliseconds));
  const size = megabytes(statSync(large).size);
  return [
    ratio(`check on ${size} / MOSEK's reading`, time, median(runs.map(({ peer }) => peer)), "ms", 1),
    {
      work: "Peak memory of that (MB)",
      measured: `most of ${RUNS} runs`,
      figure: Math.max(...runs.map(({ ours }) => ours.peakMegabytes)),
      target: 350,
    },
    ratio(`check on ${size} / on a tenth of it`, time, median(runs.map(({ tenth }) => tenth.milliseconds)), "ms", 12),
  ];
}
