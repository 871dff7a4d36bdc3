import type { CheckingRule } from "../../findings/finding";
import { rename } from "../fixes/name";
import type { ScopeSubject } from "../scopes";
import { spellDouble } from "../spelling";
import { parExample } from "../subject";

const CONSTANT = "MSK_DPAR_MIO_REL_GAP_CONST";
const GAP = "MSK_DPAR_MIO_TOL_REL_GAP";
/** People ask for gaps in this range. The constant's default is 1e-10, and 1 is a sensible floor for an objective. */
const USUAL_GAPS = { from: 1e-6, below: 1 };

export const gapConstant: CheckingRule<ScopeSubject> = {
  code: "gap-constant",
  severity: "warning",
  explanation:
    `\`${CONSTANT}\` only keeps the denominator of the relative gap away from 0. ` +
    `The gap at which MOSEK stops is \`${GAP}\`. Nothing is reported if the file sets both.`,
  example: parExample(`${CONSTANT} 0.05`),
  check(file, report) {
    for (const { setting, parameter, release, stored } of file.tuned) {
      if (parameter.name !== CONSTANT || typeof stored !== "number") continue;
      const gap = release.parameter(GAP)!;
      if (stored < USUAL_GAPS.from || stored >= USUAL_GAPS.below || file.isSet(gap)) continue;
      report(setting.name, {
        message:
          `${CONSTANT} is not the gap at which MOSEK stops, but the smallest denominator in the formula for the gap. ` +
          `To stop at a relative gap of ${spellDouble(stored)}, set ${setting.dialect.spellName(gap)}.`,
        fixes: [rename({ setting }, gap, "choice")],
      });
    }
  },
};
