/** Finding one's way in a model file, and renaming. Any other file gets no answer. */
import { LIMITS } from "../../base/limits";
import type { Declined, FoundSymbol, Highlight, NameToken } from "../../findings/editor-types";
import type { ModelSource } from "../../models/data/assemble";
import { countNames } from "../../models/symbols/name-counts";
import { searchNames } from "../../models/symbols/name-search";
import {
  definitionOf,
  definitionsOf,
  highlightsOf,
  isDeclaration,
  referencesTo,
  spansAround,
} from "../../models/symbols/navigation";
import { type Occurrence, occurrenceAt, occurrencesWithin, SYMBOL_KINDS } from "../../models/symbols/occurrences";
import * as renaming from "../../models/symbols/rename";
import { type Edit, type Span, type Token, touches } from "../../text/span";
import { excerpt } from "../../text/wording/quoting";
import type { Document } from "../document";

export function definition(document: Document, offset: number): Span | undefined {
  return onName(document, offset, definitionOf);
}

export function references(document: Document, offset: number, withDeclaration: boolean): Span[] {
  return (
    onName(document, offset, referencesTo)?.filter((occurrence) => withDeclaration || !isDeclaration(occurrence)) ?? []
  );
}

export function highlights(document: Document, offset: number): Highlight[] {
  const names = onName(document, offset, highlightsOf)?.map((occurrence): Highlight => ({
    span: occurrence,
    kind: isDeclaration(occurrence) ? "write" : "read",
  }));
  return names ?? linkedSpans(document, offset).map((span) => ({ span, kind: "text" }));
}

export function linkedSpans({ parsed }: Document, offset: number): Span[] {
  return parsed?.editor?.linkedSpans?.(offset) ?? [];
}

/** Finds the span of the name at an offset, and its text without quotes. */
export function prepareRename(document: Document, offset: number): Token | Declined | undefined {
  return onName(
    document,
    offset,
    (source, { start, end, name }) =>
      renaming.obstacleToRenaming(source) ?? { start, end, text: source.names.text(name) },
  );
}

export function rename(document: Document, offset: number, newName: string): Edit[] | Declined | undefined {
  return onName(document, offset, (source, at) => renaming.rename(source, at, newName));
}

/** Lists the spans around an offset from the inside out. Each holds the one before it. */
export function selectionSpans({ parsed, settings, modelSource: source, text }: Document, offset: number): Span[] {
  if (!source) return [];
  const setting = settings.find(({ span }) => touches(span, offset));
  const candidates = [
    ...spansAround(source, offset),
    ...(setting ? [setting.name, setting.value, setting.span] : []),
    ...(parsed?.editor?.enclosingSpans?.(offset) ?? []),
    { start: 0, end: text.length },
  ];
  const shortestFirst = candidates.filter((span) => touches(span, offset)).sort((a, b) => lengthOf(a) - lengthOf(b));
  const chain: Span[] = [];
  for (const span of shortestFirst) {
    const inner = chain.at(-1) ?? { start: offset, end: offset };
    const holdsInner = span.start <= inner.start && inner.end <= span.end;
    if (holdsInner && lengthOf(span) > lengthOf(inner)) chain.push({ start: span.start, end: span.end });
  }
  return chain;
}

/** Lists the variables in the span, in file order, up to the limit. */
export function nameTokens({ modelSource: source }: Document, span: Span): NameToken[] {
  if (!source) return [];
  const { integers } = countNames(source, "variable");
  return occurrencesWithin(source, span, LIMITS.semanticTokens)
    .slice(0, LIMITS.semanticTokens)
    .filter(({ kind, start, end }) => kind === "variable" && start < span.end && span.start < end)
    .map((occurrence) => ({
      span: occurrence,
      integer: integers[occurrence.name] > 0,
      declaration: isDeclaration(occurrence),
    }));
}

/** Finds the names of each kind that match best. A lower `rank` is a better match. */
export function findSymbols({ modelSource: source }: Document, query: string): FoundSymbol[] {
  if (!source) return [];
  return SYMBOL_KINDS.flatMap((kind) => {
    const found = searchNames(source, {
      kind,
      typed: query.trim().slice(0, LIMITS.searchLength),
      limit: LIMITS.workspaceSymbols,
    });
    const definitions = definitionsOf(
      source,
      kind,
      found.map(({ name }) => name),
    );
    return found.flatMap(({ name, match }) => {
      const span = definitions.get(name);
      return span ? [{ name: excerpt(source.names.text(name)), kind, span, rank: match }] : [];
    });
  });
}

function onName<Result>(
  { modelSource: source }: Document,
  offset: number,
  work: (source: ModelSource, at: Occurrence) => Result,
): Result | undefined {
  const at = source && occurrenceAt(source, offset);
  return at && work(source, at);
}

function lengthOf({ start, end }: Span): number {
  return end - start;
}
