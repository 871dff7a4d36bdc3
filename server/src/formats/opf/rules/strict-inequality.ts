import type { Model } from "../../../models/model";
import { ahead, changeTo, safeIf } from "../../faults";
import { faultRule, type Noted, rowExample } from "../fault-rule";
import { Fault } from "../notes";

const HAS_INTEGERS = new WeakMap<Model, boolean>();

export const strictInequality = faultRule({
  code: "strict-inequality",
  severity: "warning",
  explanation: "MOSEK has no strict inequalities. It reads `<` as `<=` and `>` as `>=`, also for integer variables.",
  example: rowExample("x + y < 1"),
}, {
  [Fault.StrictRelation]: (noted) => ({
    message: `MOSEK reads ${noted.text} as ${noted.text}=, so equality is allowed.`,
    fixes: [changeTo(safeIf(meansAtMostOrAtLeast(noted)), noted, `${noted.text}=`)],
  }),
});

/** For integers, `x < 5` can mean `x <= 4`. In `x <- 5`, the sign can be a typo for `=`. */
function meansAtMostOrAtLeast(noted: Noted): boolean {
  if (/^(?:\s*[<>=]|[-+])/.test(ahead(noted, noted.end))) return false;
  const { model } = noted.file;
  return model.complete && !hasIntegers(model);
}

/** Looks once for each model, since a file can have a finding in every row. */
function hasIntegers(model: Model): boolean {
  if (!HAS_INTEGERS.has(model)) HAS_INTEGERS.set(model, model.variables.integer.includes(1));
  return HAS_INTEGERS.get(model) === true;
}
