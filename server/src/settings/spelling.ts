/** The generic spelling of values, which MOSEK's own file formats share. */
import type { Constant, Parameter, Value } from "../catalogue/types";

export function constantFor(value: Value, parameter: Parameter): Constant | undefined {
  return parameter.enumeration?.constants.find((constant) => constant.value === value);
}

export function spellGeneric(value: Value, parameter: Parameter): string {
  if (typeof value === "string") return value;
  return constantFor(value, parameter)?.name ?? (parameter.type === "integer" ? String(value) : spellDouble(value));
}

/** Writes the shortest text that reads back to the same double, with an exponent where zeros are hard to count. */
export function spellDouble(value: number): string {
  if (Number.isNaN(value)) return "nan";
  if (!Number.isFinite(value)) return value > 0 ? "inf" : "-inf";
  const size = Math.abs(value);
  const scientific = value.toExponential().replace("e+", "e");
  const hardToCount = size !== 0 && (size < 1e-3 || (size >= 1e6 && scientific.length < String(value).length));
  return hardToCount ? scientific : String(value).replace("e+", "e");
}
