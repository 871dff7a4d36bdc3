import { insert } from "../../../text/span";
import { REFUSES } from "../../shared/fault-rules";
import { faultRule } from "./fault-rule";

export const missingLineEnd = faultRule(
  {
    code: "missing-line-end",
    severity: "error",
    explanation:
      "MOSEK refuses a PTF file whose last line has no line end, if that line declares a variable, lists its " +
      "values or holds only an indent.",
    example: { file: "example.ptf", text: "Task\nVariables\n    x" },
  },
  {
    noLineEnd: ({ file: { text } }) => ({
      message: `The last line has no line end. ${REFUSES}`,
      fixes: [{ title: "End the line", kind: "safe", edits: [insert(text.length, text.lineEnd)] }],
    }),
  },
);
