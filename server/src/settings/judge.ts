/** What one release makes of a setting. Rules, hover and `inspect` all start from this. */
import { hasQuirk } from "../catalogue/quirks";
import { parameterNameError, RESPONSE } from "../catalogue/response-codes";
import type { Parameter, Release, Value } from "../catalogue/types";
import type { Rule } from "../findings/finding";
import type { ParsedValue, Setting } from "./setting";

export interface Judged {
  readonly setting: Setting;
  readonly release: Release;
  readonly parameter?: Parameter;
  readonly parsedValue: ParsedValue;
  /** The response code, if MOSEK refuses the setting. */
  readonly error?: number;
  /** What the parameter holds afterwards, if the setting changes it. */
  readonly stored?: Value;
  /** What the checks have worked out. It passes to the same setting in the next state of the file. */
  readonly kept: Kept;
}

/** All of this follows from the setting's dialect, name and value, and not from its place. */
interface Kept {
  saysDefault?: boolean;
  /** The rules for values that have a finding, if the file is checked against this release. */
  reporting?: { readonly release: Release; readonly rules: readonly Rule[] };
}

export interface JudgedValue extends Judged {
  readonly parameter: Parameter;
}

export function judge(setting: Setting, release: Release): Judged {
  const parameter = setting.dialect.findParameter(setting.name.text, release);
  if (!parameter) {
    return { setting, release, parsedValue: { kind: "unjudged" }, error: parameterNameError(release), kept: {} };
  }
  return judgeAs(setting, parameter);
}

export function judgeAll(settings: readonly Setting[], release: Release): Judged[] {
  return settings.map((setting) => judge(setting, release));
}

/** Judges the settings of a file that is being edited. Those before and after an edit keep their earlier judgement. */
export class Judgements {
  private earlier: readonly Judged[] = [];

  of(settings: readonly Setting[], releaseOf: (setting: Setting) => Release): readonly Judged[] {
    const { earlier } = this;
    const added = settings.length - earlier.length;
    this.earlier = settings.map((setting, index) => {
      const release = releaseOf(setting);
      return (
        carriedOver(earlier[index], setting, release) ??
        carriedOver(earlier[index - added], setting, release) ??
        judge(setting, release)
      );
    });
    return this.earlier;
  }
}

function carriedOver(earlier: Judged | undefined, setting: Setting, release: Release): Judged | undefined {
  if (earlier?.release !== release) return undefined;
  if (earlier.setting === setting) return earlier;
  const { name, value, dialect } = earlier.setting;
  if (name.text !== setting.name.text || value.text !== setting.value.text || dialect !== setting.dialect) {
    return undefined;
  }
  const { parameter, parsedValue, error, stored, kept } = earlier;
  return { setting, release, parameter, parsedValue, error, stored, kept };
}

/** Whether the release has the setting's parameter. */
export function isKnown(judged: Judged): judged is JudgedValue {
  return judged.parameter !== undefined;
}

/** Whether the release takes the setting where it stands. A value that is not judged counts as taken. */
export function isTaken({ setting, parameter, error }: Judged): boolean {
  return parameter !== undefined && error === undefined && setting.dialect.offers?.(parameter) !== false;
}

/** Judges the value as one of this parameter, whatever the setting's name says. */
export function judgeAs(setting: Setting, parameter: Parameter): JudgedValue {
  const { release } = parameter;
  const parsedValue = setting.dialect.readValue(setting.value.text, parameter);
  const error = errorOf(parsedValue, parameter);
  return {
    setting,
    release,
    parameter,
    parsedValue,
    error,
    stored: error ? undefined : storedValue(parsedValue, release),
    kept: {},
  };
}

function errorOf(parsedValue: ParsedValue, parameter: Parameter): number | undefined {
  if (parsedValue.kind === "refused") return RESPONSE.parameterValue;
  if (parsedValue.kind !== "number" && parsedValue.kind !== "constant") return undefined;
  if (parsedValue.value > parameter.maximum) return RESPONSE.parameterTooLarge;
  return parsedValue.value < parameter.minimum ? RESPONSE.parameterTooSmall : undefined;
}

function storedValue(parsedValue: ParsedValue, release: Release): Value | undefined {
  if (parsedValue.kind === "refused" || parsedValue.kind === "unjudged") return undefined;
  return Number.isNaN(parsedValue.value) && !hasQuirk(release, "storesNaN") ? undefined : parsedValue.value;
}

/** Finds the values that differ from their defaults after MOSEK has taken these settings in order. */
export function heldValues(settings: Iterable<Judged>): Map<Parameter, Value> {
  const held = new Map<Parameter, Value>();
  for (const { setting, parameter, stored } of settings) {
    if (!parameter || stored === undefined || setting.skipped) continue;
    if (stored === parameter.default) held.delete(parameter);
    else held.set(parameter, stored);
  }
  return held;
}
