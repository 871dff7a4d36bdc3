/** Finds parameters by name, by part of a name, or by what they do. */
import MiniSearch, { type SearchOptions } from "minisearch";
import { LIMITS } from "../base/limits";
import { memoize } from "../base/memoize";
import { popularity } from "./popularity";
import { shortName } from "./spellings";
import type { Parameter, Release } from "./types";
import { ownWordsOf, wordsOf } from "./words";

/** A name in a line of code: with its type before it, or in quotes as in Fusion. */
const NAME_IN_CODE = /\b(?:msk_[ids]par_|[ids]param(?:\.|::))\w*|(?<=\(\s*["'])\w+/i;
const NAME_IN_PROSE = /`MSK_\w+`/g;
const FILLER = new Set(
  "a an and are by can do does for how i in is it many much my of on or set that the to what when with".split(" "),
);

const FIELDS: Readonly<Record<string, { boost: number; text: (parameter: Parameter) => string }>> = {
  keywords: {
    boost: 5,
    text: ({ prose }) => (prose.keywords ?? []).flatMap((keyword) => runsOf(wordsOf(keyword))).join(" "),
  },
  nameParts: { boost: 4, text: (parameter) => runsOf(wordsOf(shortName(parameter))).join(" ") },
  summary: { boost: 2, text: ({ prose }) => prose.summary },
  groups: { boost: 1, text: ({ groups }) => groups.join(" ") },
  details: { boost: 0.5, text: ({ prose }) => prose.details?.replace(NAME_IN_PROSE, "") ?? "" },
};

/** Each is tried only if those before it find nothing. */
const ATTEMPTS: readonly SearchOptions[] = [
  { combineWith: "AND", prefix: true },
  { combineWith: "AND", fields: ["keywords", "nameParts"], fuzzy: (term) => (term.length < 5 ? false : 0.25) },
  { combineWith: "OR" },
];

const indexOf = memoize((release: Release) => {
  const index = new MiniSearch<Parameter>({
    idField: "name",
    fields: Object.keys(FIELDS),
    extractField: (parameter, field) => (field === "name" ? parameter.name : FIELDS[field].text(parameter)),
    tokenize: wordsOf,
    processTerm: (word) => (FILLER.has(word) ? null : singular(word)),
    searchOptions: {
      // A parameter with many keywords or a long summary is no worse a match for that.
      bm25: { k: 1.2, b: 0.2, d: 0.5 },
      boost: Object.fromEntries(Object.entries(FIELDS).map(([field, { boost }]) => [field, boost])),
      boostDocument: (name: string) => weightOf(release.parameters.get(name)!),
    },
  });
  index.addAll([...release.parameters.values()]);
  return index;
});

/** Finds the parameters that match a query, best first. An empty query finds every parameter. */
export function searchParameters(query: string, release: Release): Parameter[] {
  const text = query.slice(0, LIMITS.searchLength);
  const nameInCode = NAME_IN_CODE.exec(text)?.[0];
  const words = ownWordsOf(nameInCode ?? text);
  const letters = words.join("");
  const all = commonFirst(release);
  // "MSK_IPAR_" is the start of a name; "%" is not.
  if (letters === "") return /^\s*$|\w/.test(text) ? all : [];

  const named = all.filter((parameter) => lettersOf(parameter) === letters);
  const continued = nameInCode ? all.filter((parameter) => lettersOf(parameter).startsWith(letters)) : [];
  if (continued.length > 0) return [...new Set([...named, ...continued])];
  const containing = all.filter((parameter) => lettersOf(parameter).includes(letters));
  const ranked = rankByWords(words, release, containing.length > 0 ? ATTEMPTS.slice(0, 1) : ATTEMPTS);
  return [...new Set([...named, ...ranked, ...containing])];
}

/** Lists all parameters: the most used first, then the rest in alphabetical order. */
export function commonFirst(release: Release): Parameter[] {
  return [...release.parameters.values()].sort((a, b) => popularity(b) - popularity(a));
}

function rankByWords(words: readonly string[], release: Release, attempts: readonly SearchOptions[]): Parameter[] {
  for (const options of attempts) {
    const results = indexOf(release).search(words.join(" "), options);
    if (results.length > 0) return results.map(({ id }) => release.parameters.get(id as string)!);
  }
  return [];
}

/** Gives the factor on a parameter's score: higher for a popular one, and lower for one that is not in use. */
function weightOf(parameter: Parameter): number {
  if (parameter.notInUse) return 0.3;
  const share = popularity(parameter);
  return share > 0 ? 1.5 + share / 2 : 1;
}

function lettersOf(parameter: Parameter): string {
  return shortName(parameter).replaceAll("_", "").toLowerCase();
}

/** Lists each word, and each pair of neighbours run together, as in "relgap". */
function runsOf(words: readonly string[]): string[] {
  return [...words, ...words.slice(1).map((word, index) => words[index] + word)];
}

function singular(word: string): string {
  return word.length > 3 ? word.replace(/(?<![su])s$/, "") : word;
}
