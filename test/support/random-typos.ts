/** Seeded typing typos in good files. */

/** Mulberry32: numbers in [0, 1) that depend on the seed alone. */
export function seededRandom(seed) {
  let state = seed;
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), 1 | state);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
}

export function pick(items, random) {
  return items[Math.floor(random() * items.length)];
}

const KEYS = [..." \t\n.,;:=+-*/%#'\"[]()<>_^0129exE", "\r", "\u00a0", "\u2212", "é", "  ", "\r\n"];

const TYPOS = [
  [/[^]/g, () => ""],
  [/[^]/g, (found) => found + found],
  [/[^]/g, (_, random, keys) => pick(keys, random)],
  [/[^]/g, (found, random, keys) => pick(keys, random) + found],
  [/\w\w/g, (found) => found[1] + found[0]],
  [/\w+/g, () => ""],
  [/\w+/g, (found) => (found === found.toLowerCase() ? found.toUpperCase() : found.toLowerCase())],
  [/ +/g, (_, random, keys) => pick(keys, random)],
  [/^|$/gm, (_, random, keys) => pick(keys, random)],
  [/.*\n/g, () => ""],
  [/.*\n/g, (found) => found + found],
  [/.*\n.*\n/g, (found) => found.replace(/(.*\n)(.*\n)/, "$2$1")],
];

/** The text with one typo. `extraKeys` are more things that may be typed by mistake. */
export function withRandomTypo(text, random, extraKeys = []) {
  const [pattern, typo] = pick(TYPOS, random);
  const match = pick([...text.matchAll(pattern)], random);
  if (!match) return text;
  return (
    text.slice(0, match.index) +
    typo(match[0], random, [...KEYS, ...extraKeys]) +
    text.slice(match.index + match[0].length)
  );
}

/** Texts with one to three typos each. */
export function textsWithTypos(goodTexts, count, seed, extraKeys = []) {
  const random = seededRandom(seed);
  return Array.from({ length: count }, () => {
    let text = pick(goodTexts, random);
    for (let typos = pick([1, 1, 2, 3], random); typos > 0; typos--) text = withRandomTypo(text, random, extraKeys);
    return text;
  });
}
