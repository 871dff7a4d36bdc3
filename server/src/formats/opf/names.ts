/** How names are quoted in OPF. */
import type { Span } from "../../text/span";
import type { Text } from "../../text/text";
import type { NameSyntax } from "../shared/cursor";

const ESCAPES: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t" };

export function isQuoted(written: string): boolean {
  return written.length > 1 && (written[0] === "'" || written[0] === '"') && written.endsWith(written[0]);
}

/** Gives the name that MOSEK gets from a bare or quoted word. */
export function unquoted(written: string): string {
  return isQuoted(written)
    ? written.slice(1, -1).replace(/\\([^])/g, (_, escaped: string) => ESCAPES[escaped] ?? escaped)
    : written;
}

export function inQuotes(name: string, quote = "'"): string {
  const escaped = name
    .replaceAll("\\", "\\\\")
    .replaceAll(quote, `\\${quote}`)
    .replaceAll("\n", "\\n")
    .replaceAll("\r", "\\r");
  return quote + escaped + quote;
}

/**
 * Writes a name, in quotes if it needs them. A bare `inf` at the start of a bound is a number, and the other words of
 * bounds would mislead a reader.
 */
export function spellName(name: string): string {
  return /^[A-Za-z_][\w{}]*$/.test(name) && !/^(?:inf|infinity|free)$/i.test(name) ? name : inQuotes(name);
}

/**
 * Writes a name to replace the one in the span. Quotes that the old name had without need are the file's style, and
 * stay. A space keeps `2x` from becoming `2e1`.
 */
export function spellNameAt(text: Text, name: string, { start, end }: Span): string {
  const old = text.slice(start, end);
  const isStyle =
    /^['"]/.test(old) && (!isQuoted(old) || old.length === 2 || spellName(unquoted(old)) === unquoted(old));
  const spelt = isStyle || spellName(name) !== name ? inQuotes(name, old.startsWith('"') ? '"' : "'") : name;
  const before = /[\w.{}]/.test(text.slice(Math.max(0, start - 1), start)) ? " " : "";
  const after = /[\w.{}'"]/.test(text.slice(end, end + 1)) ? " " : "";
  return before + spelt + after;
}

/**
 * Reads a name that a user has typed. Text with a quote in its middle, such as `'a' or 'b'`, is not one quoted word.
 */
export function readName(written: string): string {
  return /^(['"])(?:\\[^]|(?!\1)[^\\])*\1$/.test(written) ? unquoted(written) : written;
}

export const OPF_NAME_SYNTAX: NameSyntax = {
  quoted: /(['"])(?:\\.?|(?!\1)[^\\])*(?:\1|$)/g,
  // The starts of tags count as words too.
  words: /(['"])(?:\\.|(?!\1)[^\\])*(\1)?|[\d.]+(?:[eE][+-]?\d*)?|[\p{L}_][\p{L}\p{N}_{}]*|\[\/?\w*/gu,
  restOfName(quote) {
    if (!quote) return /^[\p{L}\p{N}_{}]*/u;
    // An editor has usually closed the quote already.
    // One further on, after a space and a sign or a tag, opens another name.
    return new RegExp(`^(?:(?![ \\t](?:[-+<>=]|\\[/))[^${quote}])*?(?<![ \\t])${quote}|^${quote}`);
  },
};
