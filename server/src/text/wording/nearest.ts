/** "Did you mean" for any kind of name. */
import { distance } from "fastest-levenshtein";
import { LIMITS } from "../../base/limits";

const MOST_TYPOS = 3;
const LETTERS_PER_TYPO = 4;

/**
 * Finds the candidates that `written` is a plausible typo for, closest first. Letter case costs nothing; `written`
 * itself is left out.
 */
export function nearest(written: string, candidates: Iterable<string>): string[] {
  if (written.length > LIMITS.suggestedNameLength) return [];
  const lowerCase = written.toLowerCase();
  const allowed = allowedTypos(written);
  const close = new Map<string, number>();
  for (const candidate of candidates) {
    if (candidate === written || Math.abs(candidate.length - written.length) > allowed) continue;
    const typos = editDistance(lowerCase, candidate.toLowerCase(), allowed);
    // With nothing left of either name, there is no likeness.
    if (typos <= allowed && typos < Math.min(written.length, candidate.length)) close.set(candidate, typos);
  }
  return [...close.keys()].sort((a, b) => close.get(a)! - close.get(b)!).slice(0, LIMITS.suggestions);
}

export function allowedTypos(written: string): number {
  return Math.min(MOST_TYPOS, Math.max(1, Math.floor(written.length / LETTERS_PER_TYPO)));
}

/**
 * Counts the edits between two names. One swap of neighbours counts once. Any result above `allowed` only means "too
 * far".
 */
export function editDistance(written: string, intended: string, allowed: number): number {
  if (Math.abs(written.length - intended.length) > allowed) return Infinity;
  const edits = distance(written, intended);
  if (edits < 2 || edits > allowed + 1) return edits;
  let first = 0;
  while (written[first] === intended[first]) first++;
  if (written[first] !== intended[first + 1] || written[first + 1] !== intended[first]) return edits;
  return Math.min(edits, 1 + distance(written.slice(first + 2), intended.slice(first + 2)));
}
