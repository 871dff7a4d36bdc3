/** `mosek-lsp check` on a large model, beside MOSEK's own reader. */
import { statSync } from "node:fs";
import { bestInTurns, megabytes, ratio, type Row } from "./measuring";
import { mosekReadTime, writtenModel } from "./model-files";
import { runCommand } from "./processes";

const ROWS = 200_000;
/** With the longer names, this many rows make a file of about the same size. */
const INDEXED_ROWS = 165_000;

export async function modelCommand(suffix: string): Promise<Row[]> {
  const large = writtenModel(ROWS, suffix);
  const small = writtenModel(ROWS / 10, suffix);
  let peakMegabytes = 0;
  const check = (path: string): { time: number } => {
    const run = runCommand(["check", path]);
    peakMegabytes = Math.max(peakMegabytes, run.peakMegabytes);
    return { time: run.milliseconds };
  };
  const [ours, peer, tenth] = await bestInTurns([
    () => check(large),
    () => ({ time: mosekReadTime(large) }),
    () => check(small),
  ]);
  const size = megabytes(statSync(large).size);
  return [
    ratio(`check on ${size} / MOSEK's reading`, ours.time, peer.time, "ms", 0.6),
    { work: "Peak memory of that (MB)", measured: "the highest of all runs", figure: peakMegabytes, target: 280 },
    ratio(`check on ${size} / on a tenth of it`, ours.time, tenth.time, "ms", 12),
  ];
}

/** Names that do not count up are looked up in a hash table, which on a model this large means waiting for memory. */
export async function indexedNames(): Promise<Row[]> {
  const path = writtenModel(INDEXED_ROWS, "opf", 8, "indexed");
  const [ours, peer] = await bestInTurns([
    () => ({ time: runCommand(["check", path]).milliseconds }),
    () => ({ time: mosekReadTime(path) }),
  ]);
  return [ratio(`check on ${megabytes(statSync(path).size)} / MOSEK's reading`, ours.time, peer.time, "ms")];
}
