/** Takes a name apart, in the spelling of any of MOSEK's interfaces. */

/** What interfaces put before a parameter's own name. */
const QUALIFIER = /^(mosek|msk|[ids]?param|[ids]par)$/;

/** Splits a name into lower-case words. `numThreads` and `Iparam::NUM_THREADS` both end in "num", "threads". */
export function wordsOf(written: string): string[] {
  const spaced = written.replace(/([a-z])([A-Z])/g, "$1 $2");
  return spaced.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
}

/** Gives the words of a parameter's name that follow `MSK_IPAR_`, `mosek.iparam.` and their like. */
export function ownWordsOf(written: string): string[] {
  const words = wordsOf(written);
  // In PARAM_READ_CASE_NAME the first word is the name's own; in MATLAB's param.MSK_IPAR_LOG it is not.
  return dropLeading(
    words,
    (word, index) => QUALIFIER.test(word) && (word !== "param" || QUALIFIER.test(words[index + 1])),
  );
}

export function dropLeading(words: readonly string[], isDropped: (word: string, index: number) => boolean): string[] {
  const first = words.findIndex((word, index) => !isDropped(word, index));
  return first < 0 ? [] : words.slice(first);
}
