import assert from "node:assert/strict";
import { silentlyFixedTypos, sortByResult } from "../support/fixed-typos";
import { openContent, predictedVerdict } from "../support/outcomes";

describe("safe fixes of settings", () => {
  it("give a file with one typo the meaning of the good file, or leave a finding", () => {
    const typos = silentlyFixedTypos(Number(process.env.FUZZ_COUNT ?? 2000), 1);
    const read = (texts: string[]) => texts.map((text) => predictedVerdict(openContent("a.par", text)));
    const { restored, beyondRepair, wrong } = sortByResult(typos, read);
    assert.deepEqual(wrong.slice(0, 5), []);
    assert.ok(restored >= 150 && beyondRepair < restored / 5, `${restored} restored, ${beyondRepair} beyond repair`);
  });
});
