/** The groups of settings that are applied together. A file of MOSEK's own is one group. */
import { saysDefault } from "./defaults";
import type { JudgedValue } from "./judge";
import type { Setting } from "./setting";
import type { SettingsFile } from "./subject";

export function groupByScope<Item>(items: readonly Item[], settingOf: (item: Item) => Setting): (readonly Item[])[] {
  if (items.length > 0 && items.every((item) => settingOf(item).scope === undefined)) return [items];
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

/** The settings of one scope, in file order. */
export interface Scope {
  readonly settings: readonly JudgedValue[];
  readonly inForce: SettingsInForce;
  /** The settings that say something other than their default. A file that MOSEK saved has few. */
  readonly tuned: readonly JudgedValue[];
}

/** What the rules for a scope look at: the file, with only the settings of that scope. */
export interface ScopeSubject extends SettingsFile, Scope {}

export function scopeOf(settings: readonly JudgedValue[]): Scope {
  const inForce = new Map<string, JudgedValue>();
  const tuned: JudgedValue[] = [];
  for (let index = 0; index < settings.length; index++) {
    const judged = settings[index];
    if (!judged.setting.skipped && judged.error === undefined) inForce.set(judged.parameter.name, judged);
    if (!saysDefault(judged)) tuned.push(judged);
  }
  return { settings, inForce, tuned };
}

/** Finds the settings that only say what MOSEK would do anyway. One that takes back another value does more. */
export function settingsAtDefault({ settings, tuned }: Scope): JudgedValue[] {
  const counts = ({ setting }: JudgedValue): boolean => !setting.skipped && !setting.dialect.inSourceCode;
  const changed = new Set(tuned.filter(counts).map(({ parameter }) => parameter));
  return settings.filter((judged) => counts(judged) && !changed.has(judged.parameter));
}
