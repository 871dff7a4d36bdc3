/**
 * The text around the cursor in a model file. While a line is being typed, that says more than the parsed file does.
 */
import { LIMITS } from "../../base/limits";
import type { NameSlot } from "../../models/symbols/completion";
import type { Text } from "../../text/text";

/** Both parts stay on the cursor's line. */
export interface CursorText {
  readonly before: string;
  readonly after: string;
}

/** How a format writes names. */
export interface NameSyntax {
  /** Finds quoted names, of which the last can be unfinished. */
  readonly quoted: RegExp;
  /** Finds quoted names, numbers and bare words. Its groups are the opening quote and the closing one. */
  readonly words: RegExp;
  /** Matches the part of a name after the cursor, given the quote that the name starts with. */
  restOfName(quote: string | undefined): RegExp;
}

/** Cuts the cursor's line at the cursor. Gives undefined in a `#` comment. */
export function textAtCursor(text: Text, offset: number, { quoted }: NameSyntax): CursorText | undefined {
  const line = text.lineAt(offset);
  const before = text.slice(Math.max(line.start, offset - LIMITS.lookAround), offset);
  if (before.replace(quoted, "").includes("#")) return undefined;
  return { before, after: text.slice(offset, Math.min(line.end, offset + LIMITS.lookAround)) };
}

/** Finds the name that is being typed. Gives undefined in a number, in a tag's name, and just after a closing quote. */
export function nameAtCursor(
  { before, after }: CursorText,
  offset: number,
  syntax: NameSyntax,
): Omit<NameSlot, "kind"> | undefined {
  const last = [...before.matchAll(syntax.words)].at(-1);
  const endsAtCursor = last !== undefined && last.index + last[0].length === before.length;
  const [written, quote, closingQuote] = endsAtCursor ? last : [""];
  if (closingQuote || /^[\d.[]/.test(written)) return undefined;
  const rest = syntax.restOfName(quote).exec(after)?.[0] ?? "";
  const span = { start: offset - written.length, end: offset + rest.length };
  return { span, quote, typed: quote ? written.slice(1).replace(/\\(.)/g, "$1") : written };
}
