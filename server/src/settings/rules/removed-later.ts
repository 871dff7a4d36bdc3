import { onFirstUse } from "../../catalogue/cache";
import { RELEASES } from "../../catalogue/catalogue";
import { droppedBy, firstVersionOf } from "../../catalogue/history";
import type { Parameter, Release } from "../../catalogue/types";
import type { CheckingRule } from "../../findings/finding";
import { sentences } from "../../text/wording";
import { constantFor } from "../spelling";
import { parExample, type ValueSubject } from "../subject";
import { describeConstantSuccessor, describeSubstitutes } from "../translating";

export const removedLater: CheckingRule<ValueSubject> = {
  code: "removed-later",
  severity: "hint",
  explanation: "The file's release has this parameter or constant, and a later one does not. `mosek-lsp migrate` rewrites the file for that release.",
  example: parExample("MSK_DPAR_PRESOLVE_TOL_AIJ 1e-10"),
  check({ setting, parameter, release, stored, file }, report) {
    // A program is judged by an older release only if the one that it is assumed to run on refuses the setting.
    const severity = release.order < file.release.order ? "information" : undefined;
    const message = describeRemoval(parameter);
    if (message) return report(setting.name, { severity, message });
    const constant = stored === undefined ? undefined : constantFor(stored, parameter);
    if (!constant || RELEASES[RELEASES.length - 1].constant(constant.name)) return;
    const lacking = RELEASES.find((later) => later.order > release.order && !later.constant(constant.name));
    if (!lacking) return;
    const instead = describeConstantSuccessor(constant.name, lacking);
    report(setting.value, { severity, message: describe(constant.name, lacking, instead) });
  },
};

const describeRemoval = onFirstUse((parameter: Parameter) => {
  const dropping = droppedBy(parameter);
  return dropping && describe(parameter.name, dropping, describeSubstitutes(parameter.name, dropping));
});

function describe(name: string, dropping: Release, instead: string | undefined): string {
  return sentences(
    `${name} is removed in MOSEK ${firstVersionOf(dropping)}, which refuses this setting.`,
    instead && `In that release, ${instead[0].toLowerCase()}${instead.slice(1)}`,
  );
}
