/** What one release makes of a setting. Rules, hover and `inspect` all start from this. */
import { hasQuirk } from "../catalogue/quirks";
import { RESPONSE } from "../catalogue/response-codes";
import type { Parameter, Release, Value } from "../catalogue/types";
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
}

export interface JudgedValue extends Judged {
  readonly parameter: Parameter;
}

export function judge(setting: Setting, release: Release): Judged {
  const parameter = setting.dialect.findParameter(setting.name.text, release);
  if (!parameter) return { setting, release, parsedValue: { kind: "unjudged" }, error: RESPONSE.parameterName };
  return judgeAs(setting, parameter);
}

export function judgeAll(settings: readonly Setting[], release: Release): Judged[] {
  return settings.map((setting) => judge(setting, release));
}

/** Whether the release has the setting's parameter. */
export function isKnown(judged: Judged): judged is JudgedValue {
  return judged.parameter !== undefined;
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
