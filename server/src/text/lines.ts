/** Edits that work on whole lines. */
import type { Edit, Span } from "./span";
import type { Text } from "./text";

/** Finds where the line after the offset's line starts. Gives the end of the text if there is none. */
export function nextLineStart(text: Text, offset: number): number {
  const { end } = text.lineAt(offset);
  return Math.min(text.length, end + (text.slice(end, end + 2) === "\r\n" ? 2 : 1));
}

/** Removes a span, and its line too if nothing else stands there. */
export function removal(text: Text, { start, end }: Span): Edit {
  const lineStart = text.lineAt(start).start;
  const alone = (text.slice(lineStart, start) + text.slice(end, text.lineAt(end).end)).trim() === "";
  return alone ? { start: lineStart, end: nextLineStart(text, end), text: "" } : { start, end, text: "" };
}

export function indentAt(text: Text, offset: number): string {
  const { start, end } = text.lineAt(offset);
  return /^[ \t]*/.exec(text.slice(start, end))?.[0] ?? "";
}
