/** How MOSEK cuts up what it reads at one go: a line, or 1,023 bytes of a longer one. */
import { trimSpaces } from "../../shared/values";

export const BEGIN = "BEGIN MOSEK";
export const END = "END MOSEK";
export const RECORD_BYTES = 1023;

/** Undefined for a record that MOSEK skips. It splits on U+0020 only, so a tab becomes part of the name. */
export function splitRecord(record: string): { name: string; value: string } | undefined {
  const code = trimSpaces(beforeComment(record));
  if (code === "") return undefined;
  const blank = code.indexOf(" ");
  return blank < 0 ? { name: code, value: "" } : { name: code.slice(0, blank), value: trimSpaces(code.slice(blank)) };
}

/** Quotes do not protect a `%`. */
export function beforeComment(text: string): string {
  const end = text.search(/[%\r\n\0]/);
  return end < 0 ? text : text.slice(0, end);
}
