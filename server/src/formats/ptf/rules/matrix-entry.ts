import { replace } from "../../../text/span";
import { REFUSES_BLINDLY } from "../model-checks/refusals";
import { example, faultRule, withSpaceBefore } from "./fault-rule";

export const matrixEntry = faultRule(
  {
    code: "matrix-entry",
    severity: "error",
    explanation:
      "An entry of a symmetric matrix is `(row,column,value)`, counted from 0 and given once for both triangles, " +
      "with a value below 1e20 in size.",
    example: example("SymmetricMatrixes", "    W SYMMAT(2) (1,0,3) (0,1,3)"),
  },
  {
    entryOutside: ({ size }) => ({
      message:
        `This entry is outside a matrix of size ${size}. ` +
        `${REFUSES_BLINDLY} Rows and columns count from 0${size > 0 ? ` to ${size - 1}` : ""}.`,
    }),
    repeatedEntry: (fault) => ({
      message:
        "The matrix already has this entry, or its mirror image. " +
        `${REFUSES_BLINDLY} Give each once, for both triangles.`,
      fixes: [{ title: "Remove the entry", kind: "choice", edits: [replace(withSpaceBefore(fault), "")] }],
    }),
    hugeEntry: () => ({ message: `The size of this value is 1e20 or more. ${REFUSES_BLINDLY}` }),
  },
);
