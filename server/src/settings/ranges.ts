/** A parameter's limits, in numbers and in words. */
import type { Parameter, SpecialValue, Value } from "../catalogue/types";
import { listed } from "../text/wording/english";
import type { Dialect } from "./setting";
import { spellDouble } from "./spelling";

const LARGEST_INTEGER = 2 ** 31 - 1;
/** More than these do not fit in a message. */
const LISTED_CONSTANTS = 4;

export interface Limit {
  readonly name: "minimum" | "maximum";
  readonly value: number;
}

/** Finds the limit that a number breaks, if any. An integer with none of its own still has that of 32 bits. */
export function violatedLimit(value: number, { type, minimum, maximum }: Parameter): Limit | undefined {
  const largest = type === "integer" ? LARGEST_INTEGER : Infinity;
  const highest = Math.min(maximum, largest);
  const lowest = Math.max(minimum, -largest - 1);
  if (value > highest) return { name: "maximum", value: highest };
  return value < lowest ? { name: "minimum", value: lowest } : undefined;
}

export function spellNumber(value: number, { type }: Parameter): string {
  return type === "integer" && Number.isSafeInteger(value) ? String(value) : spellDouble(value);
}

/** Says what a parameter takes: "a whole number of threads, 0 or more". */
export function describeAccepted(parameter: Parameter, dialect?: Dialect): string {
  const { type, enumeration, prose } = parameter;
  if (type === "string") return "any text";
  if (enumeration) {
    const names = enumeration.constants.map(
      (constant) => dialect?.spellConstant?.(constant, parameter) ?? constant.name,
    );
    if (names.length <= LISTED_CONSTANTS) return listed(names, "or");
    return dialect?.spellConstant
      ? `a constant such as ${listed(names.slice(0, 2), "or")}`
      : `one of the ${enumeration.prefix}* constants`;
  }
  const noun = `${type === "integer" ? "a whole number" : "a number"}${prose.unit ? ` of ${prose.unit}` : ""}`;
  const range = describeRange(parameter);
  return range ? `${noun}, ${range}` : noun;
}

/** Puts the limits in words: "0 or more". Gives undefined for a parameter without limits. */
export function describeRange(parameter: Parameter): string | undefined {
  const [lowest, highest] = [parameter.minimum, parameter.maximum].map(
    (limit) => Number.isFinite(limit) && spellNumber(limit, parameter),
  );
  if (lowest && highest) return `from ${lowest} to ${highest}`;
  if (lowest) return `${lowest} or more`;
  return highest ? `${highest} or less` : undefined;
}

export function specialValueOf(value: Value, { prose }: Parameter): SpecialValue | undefined {
  if (typeof value === "string") return undefined;
  return prose.specialValues?.find(({ from = -Infinity, to = Infinity }) => from <= value && value <= to);
}
