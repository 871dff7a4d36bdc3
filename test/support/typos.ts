/** Model files with one typo each, and what `fix` makes of them. */
import assert from "node:assert/strict";
import { fixAll } from "../../server/src/service/commands/fix";
import { openText } from "./marked";
import { GOOD_FILES } from "./opf/good-files";
import { EXAMPLE, TYPED } from "./ptf/good-files";
import { pick, seededRandom, withRandomTypo } from "./random-typos";

export interface FixedTypo {
  readonly good: string;
  readonly typo: string;
  readonly fixed: string;
  /** Of the fixes that were applied. */
  readonly titles: readonly string[];
  /** The fixed file has a finding above a hint that the good one lacks. */
  readonly hasFinding: boolean;
}

/** With no declarations, nothing but the syntax error shows a typo in a name. */
const UNDECLARED_OPF = `[hints] [hint NUMVAR] 3 [/hint] [/hints]
[objective min cost] ab + 25 y - z [/objective]
[constraints] [con c1] 10 <= ab + y - 2 z <= 300 [/con]
[con] 0.5 y + z = 4 [/con] [/constraints]
[bounds] [b] -1 <= ab, y, z <= 70 [/b] [/bounds]
`;
const SHORT_PTF = `Task
Objective
    Minimize - x + 25 y
Constraints
    c [10;30] + x - 2 y
    k [QUAD(2)]
        top: + x
        - y + 1
Variables
    x [0;50]
    y [-5;70]
Integers
    y
`;

/** Good files by their suffix. */
export const TYPO_FILES: Record<string, readonly string[]> = {
  opf: [...GOOD_FILES, UNDECLARED_OPF, UNDECLARED_OPF.replace(/.*\n/, "")],
  ptf: [TYPED, EXAMPLE, SHORT_PTF],
};

/** More keys that come with pasted mathematics. */
const KEYS = ["²", "³", "₁", "π", "×", "·", "≠", "\u200b", "!", "$", "|", "@"];

/** Makes so many typos, and returns those that `fix` changes. What it leaves alone is not its fault. */
export function fixedTypos(file: string, goodTexts: readonly string[], count: number, seed: number): FixedTypo[] {
  const random = seededRandom(seed);
  const ownCodes = new Map(
    goodTexts.map((good) => [
      good,
      openText(file, good)
        .findings()
        .map(({ code }) => code),
    ]),
  );
  return Array.from({ length: count }).flatMap(() => {
    const good = pick(goodTexts, random);
    const typo = withRandomTypo(good, random, KEYS);
    const { applied, document } = fixAll(openText(file, typo), ["safe"]);
    if (applied.length === 0) return [];
    const hasFinding = document.findings().some(({ code, severity }) => {
      return severity === "error" || (severity !== "hint" && !ownCodes.get(good)?.includes(code));
    });
    return [{ good, typo, fixed: document.text.toString(), titles: applied.map(({ title }) => title), hasFinding }];
  });
}

/** What other languages and pasted text have in the place of a correct spelling. Each has one meaning. */
const FOREIGN_SPELLINGS: Record<string, readonly [RegExp, string][]> = {
  opf: [
    [/<=/g, "=<"],
    [/<=/g, "≤"],
    [/>=/g, "=>"],
    [/>=/g, "≥"],
    [/(?<= )=(?= )/g, "=="],
    [/(?<= )-(?= )/g, "−"],
    [/(?<=\w) (?=[-+] )/g, "\u00a0"],
    [/(?<=[-+] \d+) (?=[a-z])/g, "*"],
    [/\^(?=2)/g, "**"],
    [/\^2/g, "²"],
    [/(?<=[-+] 0)\./g, ","],
    [/(?<=\w),(?= [xy]\d)/g, ""],
    [/(?<=\[\/con)\]/g, " c]"],
    [/(?<=cone )quad/g, "QUAD"],
    [/(?<=<= \+)inf/g, "Infinity"],
    [/^#/gm, "%"],
  ],
  ptf: [
    [/(?<=\w) (?=[-+] )/g, "\t"],
    [/(?<=[-+] \d+) (?=[a-z])/g, " * "],
    [/(?<=\[\d+);/g, " ;"],
    [/\binf\b/g, "Inf"],
    [/(?<=imize )\+ /g, ""],
    [/'(n\[0\])'/g, '"$1"'],
    [/(?<=\w )-(?= )/g, "−"],
    [/^Integers/gm, "Integer"],
    [/^Constraints/gm, "constraints"],
    [/(?<=THREADS) =/g, ""],
    [/(?<=\[)QUAD/g, "Quad"],
    [/(?<=[-+] 0)\./g, ","],
  ],
};

/** Asserts that `fix` gives a good file back after any one foreign spelling in it. Returns the number of assertions. */
export function assertSafeFixes(file: string, goodTexts: readonly string[]): number {
  const spellings = FOREIGN_SPELLINGS[file.slice(-3)];
  const cases = goodTexts.flatMap((good) =>
    spellings.flatMap(([pattern, foreign]) =>
      Array.from(good.matchAll(pattern), (match) => {
        const written = foreign.replace("$1", match[1]);
        return { good, text: good.slice(0, match.index) + written + good.slice(match.index + match[0].length) };
      }),
    ),
  );
  for (const { good, text } of cases) {
    assert.equal(fixAll(openText(file, text), ["safe"]).document.text.toString(), good);
  }
  return cases.length;
}
