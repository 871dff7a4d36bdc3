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
  /** The number of a name that is left out. */
  readonly except?: number;
  readonly onlyUndeclared?: boolean;
}

export interface FoundName {
  readonly name: number;
  readonly match: Match;
  readonly declared: boolean;
}

/**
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
  const whole = names.find(typed);
  const ranks = Array.from({ length: 2 * Match.None }, (): FoundName[] => []);
  for (let name = 0; name < names.count; name++) {
    const declared = declarations[name] > 0;
    if (existing[name] === 0 || name === except || (declared && onlyUndeclared)) continue;
    const match = names.compare(name, wanted, matchOf);
    if (match === Match.None) continue;
    const rank = ranks[2 * match + (declared ? 0 : 1)];
    if (rank.length <= limit) rank.push({ name, match, declared });
    // With enough names that start alike, only the very name could still be better.
    else if (declared && match === Match.Start) name = whole > name ? whole - 1 : names.count;
  }
  return ranks.flat().slice(0, limit + 1);
}

/** The case of ASCII letters is overlooked. */
function matchOf(wanted: Uint8Array, bytes: Uint8Array, start: number, end: number): Match {
  const { length } = wanted;
  let found = 0;
  for (let at = start; at < end && found < length; at++) if (SMALL[bytes[at]] === SMALL[wanted[found]]) found++;
  if (found < length) return Match.None;
  let same = 0;
  while (same < length && bytes[start + same] === wanted[same]) same++;
  if (same === length) return end - start === length ? Match.Whole : Match.Start;
  for (let at = start; at + length <= end; at++) {
    for (same = 0; same < length && SMALL[bytes[at + same]] === SMALL[wanted[same]];) same++;
    if (same === length) return at === start ? Match.StartInOtherCase : Match.Inside;
  }
  return Match.Scattered;
}

const SMALL = Uint8Array.from({ length: 256 }, (_, code) =>
  code < 128 ? String.fromCharCode(code).toLowerCase().charCodeAt(0) : code,
);
