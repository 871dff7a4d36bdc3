import assert from "node:assert/strict";
import { OpfFile } from "../../../../server/src/formats/opf/file";
import { OPF_FAULTS } from "../../../../server/src/formats/opf/reader/faults";
import { OPF_RULES } from "../../../../server/src/formats/opf/rules";
import { PTF_FAULTS } from "../../../../server/src/formats/ptf/reader/faults";
import { PTF_RULES } from "../../../../server/src/formats/ptf/rules";
import { isRefused } from "../../../../server/src/formats/shared/faults";
import { PLAIN_STORAGE } from "../../../../server/src/text/source";
import { Text } from "../../../../server/src/text/text";

describe("a table of faults", () => {
  for (const [format, table, rules] of [
    ["OPF", OPF_FAULTS, OPF_RULES],
    ["PTF", PTF_FAULTS, PTF_RULES],
  ] as const) {
    it(`of ${format} has exactly one rule for each kind`, () => {
      // The first has a rule that works on the tree of tags, and the second is a finding of its setting.
      const reportedOtherwise = format === "OPF" ? ["unclosedTag", "signedInfinity"] : [];
      const reported = rules.flatMap((rule) => rule.faultKinds ?? []);
      assert.deepEqual([...reported, ...reportedOtherwise].sort(), Object.keys(table).sort());
    });
  }

  it("gives the spans of a detail their place in the file, in any chunk", () => {
    const text = "[constraints]\n[con a] x <= 1 [/con]\n[con b] 2 * x <= 1 [/con]\n[/constraints]\n";
    const { faults } = OpfFile.read({ text: Text.of(text), storage: PLAIN_STORAGE }, 10);
    const start = text.indexOf(" * ");
    assert.deepEqual(faults.first(isRefused).gap, { start, end: start + 3, text: " * " });
  });
});
