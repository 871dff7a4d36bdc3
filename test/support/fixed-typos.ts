/** Good parameter files with one typo each, and what `fix` makes of them. */
import { isDeepStrictEqual } from "node:util";
import { fixAll } from "../../server/src/service/commands/fix";
import { openContent } from "./outcomes";
import { pick, seededRandom } from "./random-typos";
import { GOOD_PAR_FILES } from "./samples/par";

const GOOD_FILES = [
  // A typo in this switch rightly changes how the names below it are fixed.
  ...GOOD_PAR_FILES.filter((text) => !text.includes("READ_CASE_NAME")),
  "BEGIN MOSEK\nMSK_DPAR_MIO_MAX_TIME 1500\nMSK_DPAR_UPPER_OBJ_CUT -2.5\nMSK_DPAR_MIO_TOL_REL_GAP .025\nEND MOSEK\n",
  "BEGIN MOSEK\n% MSK_IPAR_LOG 0\nMSK_IPAR_OPTIMIZER MSK_OPTIMIZER_FREE_SIMPLEX % was MSK_IPAR_LOG 2\nMSK_IPAR_MIO_SEED 1025\nEND MOSEK\n",
];
const KEYS = [..." \t\n.,;:=+-*/%#!'\"<_^019edfhlmsxM²\u00a0\u2212"];
/** A typo that happens to spell a number plainly, as `1e2` does for `12`. */
const OTHER_NUMBER = / (?:\de\d+|10\^\d+|10²)\s/;

export interface FixedTypo {
  readonly good: string;
  readonly typed: string;
  readonly fixed: string;
  /** Other typos at the same place, which leave a file with no finding. */
  readonly unnoticeable: readonly string[];
}

/** Makes typos, and keeps those where `fix` changes the file and leaves no finding. */
export function silentlyFixedTypos(count: number, seed: number): FixedTypo[] {
  const random = seededRandom(seed);
  const found = new Map<string, FixedTypo>();
  for (let index = 0; index < count; index++) {
    const good = pick(GOOD_FILES, random);
    const { typed, siblings } = withTypo(good, random);
    if (OTHER_NUMBER.test(typed)) continue;
    const { document, applied } = fixAll(openContent("a.par", typed), ["safe"]);
    const fixed = document.text.toString();
    if (applied.length === 0 || hasFinding(fixed)) continue;
    found.set(typed, { good, typed, fixed, unnoticeable: siblings.filter((sibling) => !hasFinding(sibling)) });
  }
  return [...found.values()];
}

/**
 * Sorts the typos by what a reader holds after the fix. No fix can bring back a lost digit: `4;` for `45` is as good a
 * file as `4` is. So a result is `wrong` only if it is not that of the good file, nor that of an unnoticeable typo.
 */
export function sortByResult(typos: readonly FixedTypo[], read: (texts: string[]) => unknown[]) {
  const texts = [...new Set(typos.flatMap(({ good, fixed, unnoticeable }) => [good, fixed, ...unnoticeable]))];
  const results = new Map(read(texts).map((result, index) => [texts[index], result]));
  const same = (a: string, b: string): boolean => isDeepStrictEqual(results.get(a), results.get(b));
  const changed = typos.filter(({ good, fixed }) => !same(good, fixed));
  const wrong = changed.filter(({ fixed, unnoticeable }) => !unnoticeable.some((other) => same(other, fixed)));
  return { restored: typos.length - changed.length, beyondRepair: changed.length - wrong.length, wrong };
}

/** Half of the typos are in or beside a number or a line's start, where most fixes act. */
function withTypo(good: string, random: () => number): { typed: string; siblings: string[] } {
  const places = random() < 0.5 ? /[^]/g : /[\d.]|(?<=[\d.\n])[^]|[^](?=[\d.])/g;
  const { index: at } = pick([...good.matchAll(places)], random);
  const key = pick(KEYS, random);
  const splice = (length: number, text: string, start = at): string =>
    good.slice(0, start) + text + good.slice(start + length);
  const lineStart = good.slice(0, at).lastIndexOf("\n") + 1;
  const [line] = good.slice(lineStart).split(/(?<=\n)/);
  // `# NAME 1` cannot be told from a line that is commented out on purpose.
  const asComment = key === "#" && good.slice(lineStart, at).trim() === "" ? [splice(0, "%")] : [];
  const plainKey = key.replace("\u2212", "-").toUpperCase();
  const inserted = { typed: splice(0, key), siblings: [splice(0, plainKey), ...asComment] };
  const overtyped = {
    typed: splice(1, key),
    siblings: [splice(1, ""), splice(1, plainKey), splice(0, key, at + 1), ...asComment],
  };
  const others = [
    splice(1, ""),
    splice(0, good[at]),
    splice(1, good[at].toLowerCase()),
    splice(2, good.charAt(at + 1) + good[at]),
    splice(line.length, "", lineStart),
    splice(0, line, lineStart),
  ];
  return pick([inserted, overtyped, { typed: pick(others, random), siblings: [] }], random);
}

function hasFinding(text: string): boolean {
  return openContent("a.par", text)
    .findings()
    .some(({ severity }) => severity !== "hint");
}
