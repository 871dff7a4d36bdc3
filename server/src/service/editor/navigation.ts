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
  return onName(document, offset, referencesTo)?.filter((place) => withDeclaration || !isDeclaration(place)) ?? [];
}

export function highlights(document: Document, offset: number): Highlight[] {
  const names = onName(document, offset, highlightsOf)?.map((place): Highlight => ({
    span: place,
    kind: isDeclaration(place) ? "write" : "read",
  }));
  return names ?? linkedSpans(document, offset).map((span) => ({ span, kind: "text" }));
}

export function linkedSpans({ parsed }: Document, offset: number): Span[] {
  return parsed?.editor?.linkedSpans?.(offset) ?? [];
}

/** The place of the name, and its text without quotes. */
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

/** From the inside out. Each holds the one before it. */
export function selectionSpans({ parsed, settings, modelSource: source, text }: Document, offset: number): Span[] {
  if (!source) return [];
  const setting = settings.find(({ span }) => touches(span, offset));
  const candidates = [
    ...spansAround(source, offset),
    ...(setting ? [setting.name, setting.value, setting.span] : []),
    ...(parsed?.editor?.enclosingSpans?.(offset) ?? []),
    { start: 0, end: text.length },
  ];
  const chain: Span[] = [];
  for (const { start, end } of candidates
    .filter((span) => touches(span, offset))
    .sort((a, b) => a.end - a.start - (b.end - b.start))) {
    const inner = chain.at(-1) ?? { start: offset, end: offset };
    if (start <= inner.start && inner.end <= end && end - start > inner.end - inner.start) chain.push({ start, end });
  }
  return chain;
}

/** The variables in the span, in file order, up to the limit. */
export function nameTokens({ modelSource: source }: Document, span: Span): NameToken[] {
  if (!source) return [];
  const { integers } = countNames(source, "variable");
  return occurrencesWithin(source, span, LIMITS.semanticTokens)
    .slice(0, LIMITS.semanticTokens)
    .filter(({ kind, start, end }) => kind === "variable" && start < span.end && span.start < end)
    .map((place) => ({ span: place, integer: integers[place.name] > 0, declaration: isDeclaration(place) }));
}

/** The best of each kind. A lower `rank` is a better match. */
export function findSymbols({ modelSource: source }: Document, query: string): FoundSymbol[] {
  if (!source) return [];
  return SYMBOL_KINDS.flatMap((kind) => {
    const found = searchNames(source, {
      kind,
      typed: query.trim().slice(0, LIMITS.searchLength),
      limit: LIMITS.workspaceSymbols,
    });
    const places = definitionsOf(
      source,
      kind,
      found.map(({ name }) => name),
    );
    return found.flatMap(({ name, match }) => {
      const span = places.get(name);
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
