/** The rules for the numbers in a domain and in a matrix. */
import { type Details, replacement } from "../../../findings/finding";
import { REFUSES_BLINDLY } from "../../../models/strict-refusals";
import { excerpt } from "../../../text/quoting";
import { replace } from "../../../text/span";
import { SYNTAX } from "../../rules/syntax";
import { REFUSES } from "../../shared/fault-rules";
import { SMALLEST_SIZES } from "../brackets";
import { constraintExample, example, faultRule, type PtfFault, withBlankBefore } from "../fault-rule";

export const coneSize = faultRule(SYNTAX.coneSize, { domainSize: impossibleSize, lateDomainSize: impossibleSize });

function impossibleSize({ type }: PtfFault<"domainSize" | "lateDomainSize">): Details {
  const allowed = type === "svecpsd" ? "that of a matrix's lower triangle: 1, 3, 6, 10 and so on" : `at least ${SMALLEST_SIZES[type]}`;
  return { message: `The size of this domain must be ${allowed}. ${REFUSES}` };
}

export const coneParameter = faultRule({
  code: "cone-parameter",
  severity: "error",
  explanation: "A power cone is `PPOW(n,p)` with p between 0 and 1, or `PPOW(n;a,b,…)` with positive weights. It has more rows than weights. "
    + "The same holds for `DPOW`.",
  example: constraintExample("k [PPOW(3,1.5)]", "    + x", "    + y", "    + 1"),
}, {
  tooManyWeights: ({ count }) => ({ message: `A power cone with ${count === 1 ? "1 weight" : `${count} weights`} needs a size of at least ${count + 1}. ${REFUSES}` }),
  badWeight: wrongWeight,
  lateBadWeight: wrongWeight,
});

function wrongWeight({ text, isExponent }: PtfFault<"badWeight" | "lateBadWeight">): Details {
  const wanted = isExponent ? "exponent of a power cone, which lies strictly between 0 and 1" : "weight of a power cone, which is above 0";
  return { message: `${excerpt(text)} is no ${wanted}. ${REFUSES}` };
}

export const singleWeight = faultRule({
  code: "single-weight",
  severity: "warning",
  explanation: "After a semicolon, the numbers of a power cone are weights, one for each row on the left. "
    + "So `PPOW(3;0.5)` has one row there, and `PPOW(3,0.5)` has two. The same holds for `DPOW`.",
  example: constraintExample("k [PPOW(3;0.5)]", "    + x", "    + y", "    + 1"),
}, {
  singleWeight({ text, semicolon }) {
    const withComma = `${text.replace(";", ",")})`;
    return {
      message: "With a semicolon MOSEK takes this for the only weight, and holds a cone with one row on the left. "
        + `For an exponent and two rows, write ${excerpt(withComma)}.`,
      fixes: [replacement("choice", `Change to ${excerpt(withComma)}`, semicolon, ",")],
    };
  },
}, {
  // MOSEK's writer puts this for a cone that does have one weight.
  applies: ({ file }) => !file.modelSource.writtenByMosek,
});

export const matrixEntry = faultRule({
  code: "matrix-entry",
  severity: "error",
  explanation: "An entry of a symmetric matrix is `(row,column,value)`, counted from 0 and given once for both triangles, with a value below 1e20 in size.",
  example: example("SymmetricMatrixes", "    W SYMMAT(2) (1,0,3) (0,1,3)"),
}, {
  entryOutside: ({ size }) => ({
    message: `This entry is outside a matrix of size ${size}. ${REFUSES_BLINDLY} Rows and columns count from 0${size > 0 ? ` to ${size - 1}` : ""}.`,
  }),
  repeatedEntry: (fault) => ({
    message: `The matrix already has this entry, or its mirror image. ${REFUSES_BLINDLY} Give each once, for both triangles.`,
    fixes: [{ title: "Remove the entry", kind: "choice", edits: [replace(withBlankBefore(fault), "")] }],
  }),
  hugeEntry: () => ({ message: `The size of this value is 1e20 or more. ${REFUSES_BLINDLY}` }),
});
