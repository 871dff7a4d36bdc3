/** "Did you mean" among the names of a model, at a cost that does not grow with the number of questions. */
import { LIMITS } from "../../base/limits";
import { memoize } from "../../base/memoize";
import type { Fix } from "../../findings/finding";
import { Code, isDigit } from "../../text/codes";
import { replace } from "../../text/span";
import { allowedTypos, nearest } from "../../text/wording/nearest";
import { quoted } from "../../text/wording/quoting";
import { type Model, NONE } from "../data/model";
import { occurrencesOf } from "../symbols/occurrences";
import { spellingAt } from "./spans";

/**
 * Maps a character to a bit. Each digit has its own, and the other characters of ASCII share the rest, in either case.
 */
const CHARACTER_BITS = Int32Array.from({ length: 256 }, (_, code) => {
  if (code >= Code.Foreign) return 0;
  if (isDigit(code)) return 1 << (code - Code.Zero);
  // The digits take 10 of the 32 bits, which leaves 22.
  const lowerCase = code | 0x20;
  return 1 << (10 + (lowerCase % 22));
});

/**
 * Returns a function that gives the best guesses among these names, and none once `LIMITS.nameComparisons` is used up.
 */
export function similarNames(model: Model, names: Int32Array): (written: string) => string[] {
  let comparisons = 0;
  return (written) => {
    if (comparisons >= LIMITS.nameComparisons || written.length > LIMITS.suggestedNameLength) return [];
    comparisons += names.length;
    const bytes = new TextEncoder().encode(written);
    const wanted = charactersOf(bytes, bytes, 0, bytes.length);
    const allowed = allowedTypos(written);
    // Each character that a name lacks is a typo, so most names need no string made of them.
    const close = names.filter(
      (nameId) => nameId !== NONE && countBits(wanted & ~model.compareName(nameId, bytes, charactersOf)) <= allowed,
    );
    const candidates = Array.from(close, (nameId) => model.nameText(nameId));
    const guesses = nearest(written, candidates);
    // To `nearest`, a name of one letter is like no other. A doubled key leaves no doubt.
    const undoubled = /^(.)\1$/.exec(written)?.[1];
    return undoubled && candidates.includes(undoubled) ? [undoubled, ...guesses] : guesses;
  };
}

/** Whether two names differ only in their numbers, as `x1` and `x2` do. That is no sign of a typo. */
export function areNumberedAlike(one: string, other: string): boolean {
  return one.replace(/\d+/g, "0") === other.replace(/\d+/g, "0");
}

/** Counts how often each variable is named. The count is made once for each model. */
export const timesNamed = memoize((model: Model): Int32Array => {
  const counts = new Int32Array(model.variables.count);
  for (const column of [model.terms.variable, model.mentions.variable]) {
    for (let at = 0; at < column.length; at++) counts[column[at]]++;
  }
  return counts;
});

/** Offers to write another name wherever the variable is named. */
export function renamingFixes(model: Model, variable: number, names: readonly string[]): Fix[] {
  const uses = names.length > 0 ? occurrencesOf(model, { kind: "variable", index: variable }) : [];
  return names.map((name) => ({
    title: `Change to ${quoted(name)}`,
    kind: "choice",
    edits: uses.map((use) => replace(use, spellingAt(model.notation, name, use))),
  }));
}

/** Gives the set of a name's characters, as bits. It has the parameters that `compareName` passes. */
function charactersOf(_written: Uint8Array, bytes: Uint8Array, start: number, end: number): number {
  let bits = 0;
  for (let at = start; at < end; at++) bits |= CHARACTER_BITS[bytes[at]];
  return bits;
}

function countBits(bits: number): number {
  let count = 0;
  for (let rest = bits; rest !== 0; rest &= rest - 1) count++;
  return count;
}
