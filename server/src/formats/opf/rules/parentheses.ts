import { replacement } from "../../../findings/finding";
import { insert } from "../../../text/span";
import { REFUSES } from "../../shared/fault-rules";
import { faultRule, rowExample } from "./fault-rule";

export const parentheses = faultRule(
  {
    code: "parentheses",
    severity: "error",
    explanation:
      "MOSEK refuses nested parentheses, and silently drops a minus that stands directly before one: " +
      "it reads `- (x + y)` as `x + y`.",
    example: rowExample("z - (x + y) <= 1"),
  },
  {
    nestedParentheses: () => ({ message: `Parentheses cannot be nested. ${REFUSES} Multiply the inner ones out.` }),
    droppedMinus: ({ end }) => ({
      message: "MOSEK drops a minus that stands directly before a parenthesis, and adds these terms. Write - 1 (…).",
      fixes: [{ title: "Insert the factor 1", kind: "choice", edits: [insert(end - 1, "1 ")] }],
    }),
    openParenthesis: ({ closingSpan }) => ({
      message: "This parenthesis is not closed. MOSEK takes it to run to the end of the expression.",
      severity: "warning",
      fixes: [replacement("choice", "Close it at the end", closingSpan, ")")],
    }),
  },
  { severityVaries: true },
);
