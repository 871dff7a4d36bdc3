import assert from "node:assert/strict";
import { silentlyFixedTypos, sortByResult } from "../support/fixed-typos";
import { verdicts } from "../support/oracle";

const TYPOS = Number(process.env.FUZZ_COUNT ?? 6000);

describe("safe fixes of parameter files in the real MOSEK", function () {
  this.timeout(600_000);

  for (const [release, seed] of [
    ["10.2", 2],
    ["11.2", 3],
  ] as const) {
    it(`${release} reads a fixed typo as the good file, unless a finding is left`, () => {
      const read = (texts: string[]) =>
        verdicts(texts, "par", release).map(({ accepted, settings }) => ({ accepted, settings }));
      const { restored, beyondRepair, wrong } = sortByResult(silentlyFixedTypos(TYPOS, seed), read);
      assert.deepEqual(wrong.slice(0, 5), []);
      assert.ok(restored >= 400 && beyondRepair < restored / 5, `${restored} restored, ${beyondRepair} beyond repair`);
    });
  }
});
