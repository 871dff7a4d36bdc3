import type { CheckingRule } from "../../findings/finding";
import { setValue } from "../fixes/value";
import type { JudgedValue } from "../judge";
import type { ScopeSubject, SettingsInForce } from "../scopes";
import { spellDouble } from "../spelling";
import { parExample } from "../subject";

export const crossedCuts: CheckingRule<ScopeSubject> = {
  code: "crossed-cuts",
  severity: "warning",
  explanation:
    "The lower objective cut is above the upper one. " +
    "MOSEK stops once it has proved that the optimum lies outside the interval between the cuts. " +
    "Here that interval is empty.",
  example: parExample("MSK_DPAR_LOWER_OBJ_CUT 100", "MSK_DPAR_UPPER_OBJ_CUT 10"),
  check({ inForce }, report) {
    const lower = inForce.get("MSK_DPAR_LOWER_OBJ_CUT");
    const upper = inForce.get("MSK_DPAR_UPPER_OBJ_CUT");
    if (typeof lower?.stored !== "number" || typeof upper?.stored !== "number") return;
    const areCrossed = lower.stored > upper.stored;
    if (!areCrossed) return;
    // A cut beyond its threshold counts as infinite.
    if (lower.stored < thresholdOf(lower, inForce) || upper.stored > thresholdOf(upper, inForce)) return;
    const edits = [...setValue(lower, upper.stored, "choice").edits, ...setValue(upper, lower.stored, "choice").edits];
    report(lower.setting.value, {
      message:
        `The lower objective cut, ${spellDouble(lower.stored)}, is above the upper one, ` +
        `${spellDouble(upper.stored)}. ` +
        "No objective value lies between them, so MOSEK can stop before it has an optimal solution.",
      related: [{ span: upper.setting.span, message: "The upper objective cut is set here." }],
      fixes: [{ title: "Swap the two cuts", kind: "choice", edits }],
    });
  },
};

function thresholdOf({ parameter, release }: JudgedValue, inForce: SettingsInForce): number {
  const name = `${parameter.name}_FINITE_TRH`;
  return Number(inForce.get(name)?.stored ?? release.parameters.get(name)?.default);
}
