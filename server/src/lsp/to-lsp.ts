/** From the service's plain data to LSP's, and back. */
import type { MarkupContent, MarkupKind, Range, TextEdit, WorkspaceEdit } from "vscode-languageserver";
import type { Edit, Span } from "../text/span";
import type { Text } from "../text/text";
import { plainText } from "../text/wording/markdown";
import type { OpenDocument, Session } from "./session";

const LAST_ORIGINAL_KIND = 18;

export function toRange(text: Text, { start, end }: Span): Range {
  return { start: text.positionAt(start), end: text.positionAt(end) };
}

export function toSpan(text: Text, range: Range): Span {
  const start = text.offsetAt(range.start);
  const end = text.offsetAt(range.end);
  return { start: Math.min(start, end), end: Math.max(start, end) };
}

export function toTextEdits(text: Text, edits: readonly Edit[]): TextEdit[] {
  return edits.map((edit) => ({ range: toRange(text, edit), newText: edit.text }));
}

/**
 * Wraps the edits of a document. It names the version where the client takes that, so that it can reject the edits for
 * a later text.
 */
export function toWorkspaceEdit({ client }: Session, open: OpenDocument, fixEdits: readonly Edit[]): WorkspaceEdit {
  const { uri, version, document } = open;
  const edits = toTextEdits(document.text, fixEdits);
  if (!client.workspace?.workspaceEdit?.documentChanges) return { changes: { [uri]: edits } };
  return { documentChanges: [{ textDocument: { uri, version }, edits }] };
}

/** Gives the kind if the client knows it. One that lists none knows only those of LSP's first version, up to 18. */
export function knownKind<Kind extends number>(kind: Kind, substitute: Kind, listed?: readonly Kind[]): Kind {
  return kind <= LAST_ORIGINAL_KIND || listed?.includes(kind) ? kind : substitute;
}

/**
 * Whether the client likes Markdown best. It lists the kinds that it takes with the best first. Without a list it takes
 * plain text alone.
 */
export function prefersMarkdown(accepted: readonly MarkupKind[] | undefined): boolean {
  return accepted?.find((kind) => kind === "markdown" || kind === "plaintext") === "markdown";
}

export function toMarkup(markdown: string, accepted: readonly MarkupKind[] | undefined): MarkupContent {
  if (prefersMarkdown(accepted)) return { kind: "markdown", value: markdown };
  return { kind: "plaintext", value: plainText(markdown) };
}
