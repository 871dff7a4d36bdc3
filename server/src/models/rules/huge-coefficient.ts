import { spellDouble } from "../../settings/spelling";
import { hugeCoefficients } from "../refusals";
import { quotedVariable, spanAt } from "../reporting/spans";
import type { ModelRule } from "../subject";

export const hugeCoefficient: ModelRule = {
  code: "huge-coefficient",
  severity: "error",
  explanation:
    "MOSEK refuses a coefficient above 1e16 in the objective, and one of 1e20 or more in a constraint. " +
    "Terms of the same variable count as their sum.",
  example: { file: "example.opf", text: "[objective min] 1e30 x [/objective]\n" },
  check({ model }, report) {
    for (const { term, value, error, allowed } of hugeCoefficients(model)) {
      report(spanAt(model.terms, term), () => ({
        message:
          `The coefficient of ${quotedVariable(model, model.terms.variable[term])} is ${spellDouble(value)}. ` +
          `MOSEK refuses the file (error ${error}). Its size must be ${allowed}.`,
      }));
    }
  },
};
