/** How MOSEK cuts up what it reads at one go: a line, or 1,023 bytes of a longer one. */
import { trimSpaces } from "../../shared/values";

export const BEGIN = "BEGIN MOSEK";
export const END = "END MOSEK";
export const RECORD_BYTES = 1023;
/** In UTF-8 a character has at most three bytes for each unit of its length. */
const MOST_BYTES_PER_UNIT = 3;
/** Text of this length fits in a record, whatever its characters. */
export const LENGTH_THAT_FITS = RECORD_BYTES / MOST_BYTES_PER_UNIT;

/**
 * Splits a record into a name and a value. Gives undefined for a record that MOSEK skips. MOSEK splits on U+0020 only,
 * so a tab becomes part of the name.
 */
export function splitRecord(record: string): { name: string; value: string } | undefined {
  const code = trimSpaces(beforeComment(record));
  if (code === "") return undefined;
  const space = code.indexOf(" ");
  return space < 0 ? { name: code, value: "" } : { name: code.slice(0, space), value: trimSpaces(code.slice(space)) };
}

/** Cuts the text off at a `%`, a line end or a NUL. Quotes do not protect a `%`. */
export function beforeComment(text: string): string {
  const end = text.search(/[%\r\n\0]/);
  return end < 0 ? text : text.slice(0, end);
}
