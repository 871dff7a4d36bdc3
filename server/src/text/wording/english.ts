/** Small pieces of English that messages share. */

/** Writes a count with its noun, as in "1,200 rows". */
export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ",")} ${count === 1 ? singular : plural}`;
}

export function listed(items: readonly string[], conjunction: "and" | "or"): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}`;
}

/** Joins sentences, and leaves out the parts that are empty, false or undefined. */
export function sentences(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(" ");
}

export function didYouMean(guesses: readonly string[]): string | undefined {
  return guesses.length > 0 ? `Did you mean ${guesses[0]}?` : undefined;
}
