/** From the service's plain data to LSP's, and back. */
import type { MarkupContent, MarkupKind, Range, TextEdit } from "vscode-languageserver";
import { plainText } from "../text/markdown";
import type { Edit, Span } from "../text/span";
import type { Text } from "../text/text";

export function toRange(text: Text, { start, end }: Span): Range {
  return { start: text.positionAt(start), end: text.positionAt(end) };
}

export function toSpan(text: Text, range: Range): Span {
  const [start, end] = [text.offsetAt(range.start), text.offsetAt(range.end)];
  return { start: Math.min(start, end), end: Math.max(start, end) };
}

export function toTextEdits(text: Text, edits: readonly Edit[]): TextEdit[] {
  return edits.map((edit) => ({ range: toRange(text, edit), newText: edit.text }));
}

/** Markdown, unless the client lists the kinds that it takes and leaves it out. */
export function toMarkup(markdown: string, accepted: readonly MarkupKind[] | undefined): MarkupContent {
  return !accepted || accepted.includes("markdown") ? { kind: "markdown", value: markdown } : { kind: "plaintext", value: plainText(markdown) };
}
