import { memoize } from "../../../base/memoize";
import type { Model } from "../../../models/data/model";
import { ahead, changeTo, safeIf } from "../../shared/fault-rules";
import { faultRule, type OpfFault, rowExample } from "./fault-rule";

/** Whether a model has integer variables. It looks only once, since a file can have a finding in every row. */
const hasIntegers = memoize((model: Model) => model.variables.integer.includes(1));

export const strictInequality = faultRule(
  {
    code: "strict-inequality",
    severity: "warning",
    explanation: "MOSEK has no strict inequalities. It reads `<` as `<=` and `>` as `>=`, also for integer variables.",
    example: rowExample("x + y < 1"),
  },
  {
    strictRelation: (fault) => ({
      message: `MOSEK reads ${fault.text} as ${fault.text}=, so equality is allowed.`,
      fixes: [changeTo(safeIf(meansAtMostOrAtLeast(fault)), fault, `${fault.text}=`)],
    }),
  },
);

/**
 * Whether `<` can only mean `<=`. For integers, `x < 5` can mean `x <= 4`. In `x <- 5`, the sign can be a typo for `=`.
 */
function meansAtMostOrAtLeast(fault: OpfFault): boolean {
  if (/^(?:\s*[<>=]|[-+])/.test(ahead(fault, fault.end))) return false;
  const { model } = fault.file;
  return model.complete && !hasIntegers(model);
}
