/** Finds the names of a model that match some typed text, best first, in one pass and without making their strings. */
import type { ModelSource } from "../data/assemble";
import { countNames } from "./name-counts";
import type { SymbolKind } from "./occurrences";

export enum Match {
  Whole,
  Start,
  StartInOtherCase,
  Inside,
  Scattered,
  None,
}

export interface NameQuery {
  readonly kind: SymbolKind;
  readonly typed: string;
  readonly limit: number;
  /** The id of a name that is left out. */
  readonly except?: number;
  readonly onlyUndeclared?: boolean;
}

export interface FoundName {
  readonly name: number;
  readonly match: Match;
  readonly declared: boolean;
}

/**
 * Lists the names that match, best first.
 * Among equal matches the declared names come first, as the file first had them.
 * It returns one more than the limit if there are more.
 */
export function searchNames(
  source: ModelSource,
  { kind, typed, limit, except, onlyUndeclared }: NameQuery,
): FoundName[] {
  const { names } = source;
  const { uses, declarations } = countNames(source, kind);
  // Only a variable comes into being by its use.
  const existing = kind === "variable" ? uses : declarations;
  const wanted = new TextEncoder().encode(typed);
  const exactId = names.find(typed);
  // Each kind of match has two ranks: one for declared names, and then one for the others.
  const ranks = Array.from({ length: 2 * Match.None }, (): FoundName[] => []);
  for (let nameId = 0; nameId < names.count; nameId++) {
    const declared = declarations[nameId] > 0;
    if (existing[nameId] === 0 || nameId === except || (declared && onlyUndeclared)) continue;
    const match = names.compare(nameId, wanted, matchOf);
    if (match === Match.None) continue;
    const rank = ranks[2 * match + (declared ? 0 : 1)];
    if (rank.length <= limit) {
      rank.push({ name: nameId, match, declared });
    } else if (declared && match === Match.Start) {
      // With enough names that start alike, only the very name could still be better, so the loop skips to it.
      if (exactId <= nameId) break;
      nameId = exactId - 1;
    }
  }
  return ranks.flat().slice(0, limit + 1);
}

/** Grades how well a name matches the typed text. A match may differ in the case of ASCII letters. */
function matchOf(wanted: Uint8Array, bytes: Uint8Array, start: number, end: number): Match {
  const { length } = wanted;
  let found = 0;
  for (let at = start; at < end && found < length; at++) {
    if (LOWER_CASE[bytes[at]] === LOWER_CASE[wanted[found]]) found++;
  }
  if (found < length) return Match.None;
  let same = 0;
  while (same < length && bytes[start + same] === wanted[same]) same++;
  if (same === length) return end - start === length ? Match.Whole : Match.Start;
  for (let at = start; at + length <= end; at++) {
    same = 0;
    while (same < length && LOWER_CASE[bytes[at + same]] === LOWER_CASE[wanted[same]]) same++;
    if (same === length) return at === start ? Match.StartInOtherCase : Match.Inside;
  }
  return Match.Scattered;
}

const LOWER_CASE = Uint8Array.from({ length: 256 }, (_, code) =>
  code < 128 ? String.fromCharCode(code).toLowerCase().charCodeAt(0) : code,
);
