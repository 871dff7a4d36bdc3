import { NONE } from "../../../models/model";
import { declaredVariable } from "../../../models/blocks";
import { excerpt, quoted } from "../../../text/quoting";
import { REFUSES } from "../../faults";
import { plainNumberFixes } from "../../separated-numbers";
import { faultRule, type Noted, rowExample } from "../fault-rule";
import { Fault } from "../notes";

export const decimalComma = faultRule({
  code: "decimal-comma",
  severity: "error",
  explanation: "A number has a decimal point and no separator of thousands. "
    + "MOSEK refuses a comma, and takes the `_000` of `1_000` for a variable.",
  example: rowExample("0,5 x <= 1"),
}, {
  [Fault.DecimalComma]: (noted) => ({
    message: `${excerpt(noted.text)} has a ${noted.text.includes(",") ? "comma" : "separator"}. ${REFUSES} `
      + "Write a decimal point, and no separator of thousands.",
    fixes: plainNumberFixes(noted),
  }),
  [Fault.DigitsAsName]: (noted) => ({
    message: `MOSEK reads ${excerpt(noted.text)} as a number and the variable ${quoted(noted.other.text)}. `
      + "Write no separator of thousands.",
    severity: "warning",
    fixes: plainNumberFixes(noted).map((fix) => ({ ...fix, kind: "choice" })),
  }),
}, { applies: isMeantAsNumber, severityVaries: true });

/** The other span is the part that MOSEK takes for a name, or else the whole number. */
function isMeantAsNumber({ start, other, file }: Noted): boolean {
  if (other.start === start) return true;
  return /^_\d{3}(?!\d)/.test(other.text) && declaredVariable(file.model, file.model.findName(other.text)) === NONE;
}
