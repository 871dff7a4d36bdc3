import { withLazyProperty } from "../../base/lazy";
import type { CheckingRule, Details } from "../../findings/finding";
import type { Text } from "../../text/text";
import { removeSetting } from "../defaults";
import type { JudgedValue } from "../judge";
import { type ScopeSubject, settingsAtDefault } from "../scopes";
import { parExample } from "../subject";

/**
 * From this many in a row there is one finding for all, since a saved file would otherwise send hundreds at each
 * keystroke.
 */
const LONG_RUN = 10;

export const defaultValue: CheckingRule<ScopeSubject> = {
  code: "default-value",
  severity: "hint",
  explanation:
    "The setting equals its default, so the editor fades it. " +
    "The setting can still be useful, because it keeps this value if a later release changes the default.",
  example: parExample("MSK_DPAR_MIO_TOL_REL_GAP 1e-4"),
  check(scope, report) {
    const { text } = scope;
    for (const run of runsAtDefault(scope)) {
      const groups =
        run.length >= LONG_RUN ? [run] : run.filter(({ parameter }) => !parameter.notInUse).map((one) => [one]);
      for (const group of groups) {
        const span = { start: group[0].setting.span.start, end: group[group.length - 1].setting.span.end };
        report(span, () => describe(group, text));
      }
    }
  },
};

/** Groups the settings that equal their defaults into runs that have only white space between them. */
function runsAtDefault(scope: ScopeSubject): JudgedValue[][] {
  const { text, release } = scope;
  const atDefault = settingsAtDefault(scope);
  const runs: JudgedValue[][] = [];
  let lastEnd = 0;
  for (let index = 0; index < atDefault.length; index++) {
    const { name, span, dialect } = atDefault[index].setting;
    if (!dialect.findParameter(name.text, release)) continue;
    if (runs.length === 0 || text.slice(lastEnd, span.start).trim() !== "") runs.push([]);
    runs[runs.length - 1].push(atDefault[index]);
    lastEnd = span.end;
  }
  return runs;
}

function describe(group: readonly JudgedValue[], text: Text): Details {
  const { length } = group;
  const statement = length === 1 ? "This is the default" : `These ${length} settings equal their defaults`;
  const title = length === 1 ? "Remove this setting" : `Remove these ${length} settings`;
  return {
    message: `${statement} in MOSEK ${group[0].release.id}.`,
    faded: true,
    // The edits are asked for far more rarely than a file is checked.
    fixes: [
      withLazyProperty({ title, kind: "choice" as const }, "edits", () =>
        group.map(({ setting }) => removeSetting(text, setting)),
      ),
    ],
  };
}
