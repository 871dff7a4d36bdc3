/** How far a written name is from a real one: by typos, or by words that are missing, extra or out of order. */
import { allowedTypos, editDistance } from "../text/wording/nearest";
import { wordsOf } from "./words";

export interface NameParts {
  /** The words after the prefix. All candidates share the prefix, so it is no evidence of likeness. */
  readonly ownWords: readonly string[];
  readonly ownLetters: string;
  readonly allLetters: string;
}

const COST = { typo: 0.9, reordering: 0.5, alteredWord: 0.95, missingWord: 1, extraWord: 1.2 };
const HIGHEST_WORD_COST = 2.5;
const SHORTEST_ABBREVIATION = 3;
const SHORTEST_WORD_WITH_A_TYPO = 4;

export function nameParts(name: string, ownWords: readonly string[]): NameParts {
  return { ownWords, ownLetters: ownWords.join(""), allLetters: wordsOf(name).join("") };
}

/** Measures how far apart two names are: about 1 for each mistake, and infinite where they are not close. */
export function costOfMistaking(written: NameParts, real: NameParts): number {
  return Math.min(costOfTypos(written, real), costOfWords(written.ownWords, real.ownWords));
}

function costOfTypos(written: NameParts, real: NameParts): number {
  const allowed = allowedTypos(real.ownLetters);
  // Any two letters are one typo from too many others.
  const ownTypos =
    real.ownLetters.length < SHORTEST_ABBREVIATION
      ? Infinity
      : editDistance(written.ownLetters, real.ownLetters, allowed);
  // A typo in the prefix hides where the own words start, so the whole names are compared too.
  const typos = Math.min(ownTypos, editDistance(written.allLetters, real.allLetters, allowed));
  return typos <= allowed ? typos * COST.typo : Infinity;
}

function costOfWords(written: readonly string[], real: readonly string[]): number {
  // For each written word, the index of the real word that it is paired with.
  const partners = written.map(() => -1);
  pairUp(written, real, partners, (a, b) => a === b);
  const altered = pairUp(written, real, partners, isAlteredWord);
  const paired = partners.filter((partner) => partner >= 0);
  const missing = real.length - paired.length;
  const extra = written.length - paired.length;
  if (missing + extra > paired.length) return Infinity;
  const reordered = paired.some((partner, index) => partner < paired[index - 1]);
  const cost =
    altered * COST.alteredWord +
    missing * COST.missingWord +
    extra * COST.extraWord +
    (reordered ? COST.reordering : 0);
  return cost <= HIGHEST_WORD_COST ? cost : Infinity;
}

/** Gives each written word that has no partner yet the first free real word that matches, and counts the new pairs. */
function pairUp(
  written: readonly string[],
  real: readonly string[],
  partners: number[],
  matches: (a: string, b: string) => boolean,
): number {
  let pairs = 0;
  for (const [index, word] of written.entries()) {
    if (partners[index] >= 0) continue;
    partners[index] = real.findIndex((candidate, partner) => matches(word, candidate) && !partners.includes(partner));
    if (partners[index] >= 0) pairs++;
  }
  return pairs;
}

/** Whether a word is the real one cut short, drawn out or with a typo: "iter", "tolerance" for "tol", "thraeds". */
function isAlteredWord(written: string, real: string): boolean {
  const shortest = Math.min(written.length, real.length);
  if (shortest >= SHORTEST_ABBREVIATION && (written.startsWith(real) || real.startsWith(written))) return true;
  return shortest >= SHORTEST_WORD_WITH_A_TYPO && editDistance(written, real, 1) <= 1;
}
