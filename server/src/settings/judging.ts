/** What one release makes of a setting. Rules, hover and `inspect` all start from this. */
import { hasQuirk } from "../catalogue/quirks";
import { RESPONSE } from "../catalogue/response-codes";
import type { Parameter, Release, Value } from "../catalogue/types";
import type { Setting, ValueReading } from "./setting";

export interface Judged {
  readonly setting: Setting;
  readonly release: Release;
  readonly parameter?: Parameter;
  readonly reading: ValueReading;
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
  if (!parameter) return { setting, release, reading: { kind: "unjudged" }, error: RESPONSE.parameterName };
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
  const reading = setting.dialect.readValue(setting.value.text, parameter);
  const error = errorOf(reading, parameter);
  return { setting, release, parameter, reading, error, stored: error ? undefined : storedValue(reading, release) };
}

function errorOf(reading: ValueReading, parameter: Parameter): number | undefined {
  if (reading.kind === "refused") return RESPONSE.parameterValue;
  if (reading.kind !== "number" && reading.kind !== "constant") return undefined;
  if (reading.value > parameter.maximum) return RESPONSE.parameterTooLarge;
  return reading.value < parameter.minimum ? RESPONSE.parameterTooSmall : undefined;
}

function storedValue(reading: ValueReading, release: Release): Value | undefined {
  if (reading.kind === "refused" || reading.kind === "unjudged") return undefined;
  return Number.isNaN(reading.value) && !hasQuirk(release, "storesNaN") ? undefined : reading.value;
}

/** The values that differ from their defaults after MOSEK has taken these settings in order. */
export function heldValues(settings: Iterable<Judged>): Map<Parameter, Value> {
  const held = new Map<Parameter, Value>();
  for (const { setting, parameter, stored } of settings) {
    if (!parameter || stored === undefined || setting.skipped) continue;
    if (stored === parameter.default) held.delete(parameter);
    else held.set(parameter, stored);
  }
  return held;
}
