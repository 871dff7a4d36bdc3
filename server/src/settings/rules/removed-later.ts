import { memoize } from "../../base/memoize";
import { RELEASES } from "../../catalogue/catalogue";
import { droppedBy, firstVersionOf } from "../../catalogue/history";
import type { Parameter, Release } from "../../catalogue/types";
import type { CheckingRule } from "../../findings/finding";
import { sentences } from "../../text/wording/english";
import { describeConstantSuccessor, describeSubstitutes } from "../releases/translate";
import { constantFor } from "../spelling";
import { parExample, type ValueSubject } from "../subject";

export const removedLater: CheckingRule<ValueSubject> = {
  code: "removed-later",
  severity: "hint",
  explanation:
    "The file's release has this parameter or constant, and a later one does not. " +
    "`mosek-lsp migrate` rewrites the file for that release.",
  example: parExample("MSK_DPAR_PRESOLVE_TOL_AIJ 1e-10"),
  check({ setting, parameter, release, stored, error, file }, report) {
    // A program is judged by an older release only if the one that it is assumed to run on refuses the setting.
    const severity = release.order < file.release.order ? "information" : undefined;
    const message = describeRemoval(parameter);
    if (message) {
      report(setting.name, { severity, message });
      return;
    }
    const constant = stored === undefined ? undefined : constantFor(stored, parameter);
    const ofConstant = constant && describeConstantRemoval(constant.name, release);
    if (ofConstant) {
      report(setting.value, { severity, message: ofConstant });
      return;
    }
    if (release === file.release || error !== undefined) return;
    report(setting.span, {
      severity: "information",
      message: `MOSEK ${release.id} takes this setting, but ${file.release.id} refuses it.`,
    });
  },
};

function describeConstantRemoval(name: string, release: Release): string | undefined {
  if (RELEASES[RELEASES.length - 1].constant(name)) return undefined;
  const lacking = RELEASES.find((later) => later.order > release.order && !later.constant(name));
  return lacking && describe(name, lacking, describeConstantSuccessor(name, lacking));
}

const describeRemoval = memoize((parameter: Parameter) => {
  const dropping = droppedBy(parameter);
  return dropping && describe(parameter.name, dropping, describeSubstitutes(parameter.name, dropping));
});

function describe(name: string, dropping: Release, instead: string | undefined): string {
  return sentences(
    `${name} is removed in MOSEK ${firstVersionOf(dropping)}, which refuses this setting.`,
    instead && `In that release, ${instead[0].toLowerCase()}${instead.slice(1)}`,
  );
}
