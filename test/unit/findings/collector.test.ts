import assert from "node:assert/strict";
import { Collector } from "../../../server/src/findings/collector";
import { fixAll } from "../../../server/src/service/commands/fix";
import { openText } from "../../support/marked";

describe("findings past the cap", () => {
  it("count by a severity that is known beforehand, without their details", () => {
    let described = 0;
    const details = () => ({ message: `Number ${++described}.` });
    const check = (_, report) => {
      for (let start = 0; start < 5; start++) report({ start, end: start }, details, "error");
    };
    const collector = new Collector({ rules: {}, capOf: () => 2, isSuppressed: () => false });
    collector.run([{ code: "example", severity: "warning", check }], undefined);
    assert.deepEqual([collector.totals().error, collector.totals().warning, described], [5, 0, 2]);
  });

  it("of undeclared variables in PTF are errors, and hide no safe fix", () => {
    const rows = Array.from({ length: 400 }, (_, index) => `    c${index} [1] + y${index}\n`).join("");
    const document = openText("a.ptf", `Task\nConstraints\n${rows}    d [1] + 2 * x\nVariables\n    x\n`);
    const fixed = fixAll(document, ["safe"]).document;
    assert.deepEqual([document.checking.totals.error, fixed.checking.totals.error], [401, 400]);
  });
});
