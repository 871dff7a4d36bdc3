import assert from "node:assert/strict";
import { errorsOf, openContent, predictedVerdict, recordedCases } from "../../../support/outcomes";

/** MOSEK accepts these, and drops or changes something that is written. */
const SILENT_ERRORS = [
  "no-frame",
  "lower-frame",
  "frame-indented",
  "frame-two-blanks",
  "begin-alone",
  "begin-other",
  "begin-commented",
  "setting-before",
  "setting-after",
  "end-trailing-text",
  "cr",
  "bom",
  "utf16",
  "percent-dbl",
  "ign-error",
  "no-value",
  "no-value-sets-zero",
  "two-values-dbl",
  "int-wrap",
  "dbl-nan",
  "range-nan",
  "dbl-space-exp",
  "str-quoted-percent",
];
/** MOSEK does as written, which is hardly what was meant. */
const SURPRISES = [
  "equals-str",
  "duplicate",
  "no-value-str",
  "int-sym",
  "enum-foreign",
  "enum-on",
  "enum-param",
  "str-squoted",
];

describe("recorded verdicts on parameter files", () => {
  for (const { name, content, verdicts } of recordedCases("par")) {
    it(name, () => {
      for (const [release, { accepted, error, settings }] of Object.entries(verdicts)) {
        const document = openContent("case.par", content, release);
        assert.deepEqual(predictedVerdict(document), { accepted, error, settings });
        assert.equal(errorsOf(document).length > 0, !accepted || SILENT_ERRORS.includes(name), `errors for ${release}`);
      }
      const severities = openContent("case.par", content)
        .findings()
        .map(({ severity }) => severity);
      if (!severities.includes("error")) assert.equal(severities.includes("warning"), SURPRISES.includes(name));
    });
  }
});
