/** Definitions, references, highlights, selection ranges and the outline's variables in a model. */
import { LIMITS } from "../../base/limits";
import { lastAtMost } from "../../base/search";
import type { OutlineItem } from "../../findings/editor-types";
import { type Span, touches } from "../../text/span";
import { excerpt } from "../../text/wording/quoting";
import type { ModelSource } from "../data/assemble";
import { Role } from "../data/model";
import { countNames } from "./name-counts";
import {
  type ModelSymbol,
  nameColumns,
  type Occurrence,
  occurrence,
  occurrenceAt,
  occurrencesInChunk,
  occurrencesOfSymbol,
  occurrencesWithin,
  type SymbolKind,
} from "./occurrences";

/** Finds where a symbol is defined. A second constraint of the same name is its own definition. */
export function definitionOf(source: ModelSource, at: ModelSymbol | Occurrence): Occurrence | undefined {
  if ("role" in at && isDeclaration(at) && at.kind !== "variable") return at;
  return definitionsOf(source, at.kind, [at.name]).get(at.name);
}

/**
 * Finds the definitions of several names in one pass, by name id.
 * A variable that is not declared is defined where it is first used.
 */
export function definitionsOf(
  source: ModelSource,
  kind: SymbolKind,
  names: readonly number[],
): Map<number, Occurrence> {
  const { declarations } = countNames(source, kind);
  const isWanted = new Uint8Array(source.names.count);
  for (const nameId of names) isWanted[nameId] = 1;
  const found = new Map<number, Occurrence>();
  for (let chunk = 0; chunk < source.chunks.length && found.size < names.length; chunk++) {
    for (const columns of nameColumns(source.chunks[chunk]).filter((candidate) => candidate.kind === kind)) {
      const { name } = columns;
      for (let entry = 0; entry < name.length; entry++) {
        if (isWanted[name[entry]] !== 1) continue;
        const site = occurrence(columns, entry, chunk, source.starts[chunk]);
        const defines = isDeclaration(site) || (kind === "variable" && declarations[site.name] === 0);
        if (defines && site.start < (found.get(site.name)?.start ?? Infinity)) found.set(site.name, site);
      }
    }
  }
  return found;
}

/**
 * Lists the references to a symbol, in file order.
 * Two constraints of one name are two things, and the name stands for the first.
 */
export function referencesTo(source: ModelSource, at: Occurrence): Occurrence[] {
  const all = occurrencesOfSymbol(source, at);
  if (at.kind === "variable") return all;
  const first = all.find(isDeclaration);
  if (isDeclaration(at) && at.start !== first?.start) return [at];
  return all.filter((other) => other === first || !isDeclaration(other));
}

/** Lists the occurrences of the name that are nearest to this one, in file order. */
export function highlightsOf(source: ModelSource, at: Occurrence): Occurrence[] {
  const distance = ({ start }: Span): number => Math.abs(start - at.start);
  let found: Occurrence[] = [];
  // The chunks on both sides are always looked at, because they can be on the screen.
  for (let step = 0; step < source.chunks.length && (step < 2 || found.length < LIMITS.highlights); step++) {
    for (const chunk of new Set([at.chunk - step, at.chunk + step])) {
      if (chunk in source.chunks) found = found.concat(occurrencesInChunk(source, chunk, at));
    }
  }
  return found
    .sort((a, b) => distance(a) - distance(b))
    .slice(0, LIMITS.highlights)
    .sort((a, b) => a.start - b.start);
}

export function isDeclaration({ role }: Occurrence): boolean {
  return role === Role.Declaration;
}

/** Gives the spans of the name, the term and the statement that hold the offset, as far as there are any. */
export function spansAround(source: ModelSource, offset: number): Span[] {
  const chunk = lastAtMost(source.starts, offset);
  const shift = source.starts[chunk];
  const { terms, products, rows, objectives, bounds, cones, matrixTerms, domains } = source.chunks[chunk];
  const spans: Span[] = [];
  for (const { start, end, count } of [terms, products, rows, objectives, bounds, cones, matrixTerms, domains]) {
    const entry = lastAtMost(start, offset - shift);
    if (count > 0) spans.push({ start: start[entry] + shift, end: end[entry] + shift });
  }
  const name = occurrenceAt(source, offset);
  return [...(name ? [name] : []), ...spans].filter((span) => touches(span, offset));
}

/** Lists the variables that one section declares, for the outline. */
export function declaredVariables(source: ModelSource, section: Span, limit: number): OutlineItem[] {
  const found = occurrencesWithin(source, section, limit + 1).filter(
    (candidate) => candidate.kind === "variable" && isDeclaration(candidate),
  );
  return found.slice(0, limit + 1).map(({ name, start, end }, index) => ({
    name: index < limit ? excerpt(source.names.text(name)) : "Results limited: more variables",
    kind: index < limit ? "variable" : "note",
    span: { start, end },
    nameSpan: { start, end },
  }));
}
