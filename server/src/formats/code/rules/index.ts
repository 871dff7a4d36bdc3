/** The rules for what only a program can get wrong. Those for names and values are shared. */
import type { Rule } from "../../../findings/finding";
import { groupByScope } from "../../../settings/scopes";
import type { CheckContext } from "../../../settings/subject";
import type { Program } from "../reader";
import { collidingKeys } from "./colliding-keys";
import { needsString } from "./needs-string";
import { notInFusion } from "./not-in-fusion";
import { prefixFromValue } from "./prefix-from-value";
import { wrongSetter } from "./wrong-setter";

const RULES_OF_ONE_SETTING = [wrongSetter, needsString, prefixFromValue, notInFusion];

export const CODE_RULES: readonly Rule[] = [...RULES_OF_ONE_SETTING, collidingKeys];

export function checkProgram({ settings }: Program, { judged, findings }: CheckContext): void {
  const parameters = new Map(judged.map(({ setting, parameter }) => [setting, parameter]));
  for (const scope of groupByScope(settings, (setting) => setting)) {
    const known = scope.flatMap((setting) => {
      const parameter = parameters.get(setting);
      return parameter ? [{ setting, parameter }] : [];
    });
    for (const subject of known) findings.run(RULES_OF_ONE_SETTING, subject);
    findings.run([collidingKeys], known);
  }
}
