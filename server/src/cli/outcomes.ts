/** What MOSEK holds after reading a file, as `inspect` and `diff` print it. */
import type { Parameter, Value } from "../catalogue/types";
import { FileError } from "../disk/errors";
import type { Outcome, Reading } from "../formats/format";
import type { Document } from "../service/document";
import { spellDouble, spellGeneric } from "../settings/spelling";
import { printable } from "../text/quoting";
import { colours } from "./output";

export function readingOf({ reading }: Document): Reading {
  if (!reading) throw new FileError("The file is not checked.");
  return reading;
}

export function describeVerdict({ accepted, error }: Outcome): string {
  if (accepted) return "reads it";
  if (error === "hang" || error === "crash") return colours.red(error === "hang" ? "hangs on it" : "crashes on it");
  return colours.red(`refuses it${error === undefined ? "" : ` (error ${error})`}`);
}

export function spellHeld(value: Value, parameter: Parameter): string {
  return typeof value === "string" ? `"${printable(value)}"` : spellGeneric(value, parameter);
}

export function asJson(value: Value): Value {
  return typeof value === "number" && !Number.isFinite(value) ? spellDouble(value) : value;
}
