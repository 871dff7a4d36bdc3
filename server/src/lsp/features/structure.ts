/** The outline and the folds. */
import { type DocumentSymbol, type SymbolInformation, SymbolKind } from "vscode-languageserver";
import { LIMITS } from "../../base/limits";
import { foldsOf, type OutlineItem, outlineOf } from "../../service";
import type { Text } from "../../text/text";
import type { Feature } from "../session";
import { knownKind, toRange } from "../to-lsp";

const SYMBOL_KINDS: Record<OutlineItem["kind"], SymbolKind> = {
  section: SymbolKind.Namespace,
  setting: SymbolKind.Property,
  objective: SymbolKind.Function,
  constraint: SymbolKind.Field,
  variable: SymbolKind.Variable,
  cone: SymbolKind.Struct,
  disjunction: SymbolKind.Enum,
  matrix: SymbolKind.Constant,
  "matrix variable": SymbolKind.Array,
  note: SymbolKind.String,
};

export const structure: Feature = (session) => {
  const { documentSymbol, foldingRange } = session.client.textDocument ?? {};
  const nested = documentSymbol?.hierarchicalDocumentSymbolSupport;
  const listedKinds = documentSymbol?.symbolKind?.valueSet;
  const mostFolds = Math.min(LIMITS.foldingRanges, foldingRange?.rangeLimit ?? Infinity);
  session.connection.onDocumentSymbol(({ textDocument: { uri } }) =>
    session.answer(uri, [], (document) => {
      const symbols = outlineOf(document).map((item) => toSymbol(document.text, item, listedKinds));
      return nested ? symbols : flatten(symbols, uri);
    }),
  );

  session.connection.onFoldingRanges(({ textDocument: { uri } }) =>
    session.answer(uri, [], (document) =>
      foldsOf(document)
        .map(({ start, end, kind }) => ({
          startLine: document.text.positionAt(start).line,
          endLine: document.text.positionAt(end).line,
          kind,
        }))
        .filter(({ startLine, endLine }) => startLine < endLine)
        .slice(0, mostFolds),
    ),
  );

  return { documentSymbolProvider: true, foldingRangeProvider: true };
};

export function toSymbolKind(kind: OutlineItem["kind"], listed?: readonly SymbolKind[]): SymbolKind {
  return knownKind(SYMBOL_KINDS[kind], SymbolKind.Class, listed);
}

function toSymbol(text: Text, item: OutlineItem, listedKinds?: readonly SymbolKind[]): DocumentSymbol {
  const { name, detail, kind, span, nameSpan, children } = item;
  return {
    // LSP forbids a blank name, and VS Code then drops the whole outline.
    name: name.trim() || '""',
    detail,
    kind: toSymbolKind(kind, listedKinds),
    range: toRange(text, span),
    selectionRange: toRange(text, nameSpan),
    children: children?.map((child) => toSymbol(text, child, listedKinds)),
  };
}

function flatten(symbols: readonly DocumentSymbol[], uri: string, containerName?: string): SymbolInformation[] {
  return symbols.flatMap(({ name, kind, range, children = [] }) => [
    { name, kind, location: { uri, range }, containerName },
    ...flatten(children, uri, name),
  ]);
}
