import { replacement } from "../../../findings/finding";
import { insert } from "../../../text/span";
import { REFUSES } from "../../faults";
import { faultRule, rowExample } from "../fault-rule";
import { Fault } from "../notes";

export const parentheses = faultRule({
  code: "parentheses",
  severity: "error",
  explanation: "MOSEK refuses nested parentheses, and silently drops a minus that stands directly before one: it reads `- (x + y)` as `x + y`.",
  example: rowExample("z - (x + y) <= 1"),
}, {
  [Fault.NestedParentheses]: () => ({ message: `Parentheses cannot be nested. ${REFUSES} Multiply the inner ones out.` }),
  [Fault.DroppedMinus]: ({ end }) => ({
    message: "MOSEK drops a minus that stands directly before a parenthesis, and adds these terms. Write - 1 (…).",
    fixes: [{ title: "Insert the factor 1", kind: "choice", edits: [insert(end - 1, "1 ")] }],
  }),
  [Fault.OpenParenthesis]: ({ other }) => ({
    message: "This parenthesis is not closed. MOSEK takes it to run to the end of the expression.",
    severity: "warning",
    fixes: [replacement("choice", "Close it at the end", other, ")")],
  }),
}, { severityVaries: true });
