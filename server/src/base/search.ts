/** Binary search. */

/** Counts the items at the start of a list that pass a test. No later item may pass it. */
export function countWhile<Item>(items: readonly Item[], passes: (item: Item) => boolean): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passes(items[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Finds the index of the last entry that is at most the value, or gives 0. The entries must ascend. */
export function lastAtMost(entries: ArrayLike<number>, value: number, length: number = entries.length): number {
  let low = 0;
  let high = length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (entries[middle] <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}
