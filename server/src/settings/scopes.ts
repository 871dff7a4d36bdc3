/** The groups of settings that are applied together. A file of MOSEK's own is one group. */
import type { JudgedValue } from "./judge";
import type { Setting } from "./setting";

export function groupByScope<Item>(items: readonly Item[], settingOf: (item: Item) => Setting): Item[][] {
  const groups = new Map<number | undefined, Item[]>();
  for (const item of items) {
    const { scope } = settingOf(item);
    if (groups.has(scope)) groups.get(scope)!.push(item);
    else groups.set(scope, [item]);
  }
  return [...groups.values()];
}

/** The last setting that MOSEK takes for each parameter, by the parameter's name. */
export type SettingsInForce = ReadonlyMap<string, JudgedValue>;

/** Finds the settings in force: one map for a file of MOSEK's own, and one for each scope of a program. */
export function settingsInForce(settings: readonly JudgedValue[]): SettingsInForce[] {
  const taken = settings.filter(({ setting, error }) => !setting.skipped && error === undefined);
  return groupByScope(taken, ({ setting }) => setting).map(
    (scope) => new Map(scope.map((judged) => [judged.parameter.name, judged])),
  );
}
