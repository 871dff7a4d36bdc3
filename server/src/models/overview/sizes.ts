/** Counts numbers by their power of ten. */
import { LIMITS } from "../../base/limits";
import type { Bar, Example } from "./picture";

const LOWEST_EXPONENT = -324;
const HIGHEST_EXPONENT = 308;
/** The powers of ten. They are read as literals, because `10 ** n` can miss the double that "1en" in a file gives. */
const POWERS = Float64Array.from({ length: HIGHEST_EXPONENT - LOWEST_EXPONENT + 2 }, (_, at) =>
  Number(`1e${at + LOWEST_EXPONENT}`),
);

export class Sizes {
  private readonly counts = new Int32Array(POWERS.length);
  /** By decade: the first number, with the two indexes that it came with. */
  private readonly firsts = new Map<number, { value: number; owner: number; index: number }>();

  /** `exampleOf` is asked only for the first number of each bar. */
  constructor(private readonly exampleOf: (value: number, owner: number, index: number) => Example) {}

  /** Counts a number, unless it is 0 or infinite. */
  add(value: number, owner: number, index: number): void {
    const size = Math.abs(value);
    if (!(size > 0 && size < Infinity)) return;
    let decade = Math.floor(Math.log10(size)) - LOWEST_EXPONENT;
    // The logarithm is rounded.
    if (size < POWERS[decade]) decade--;
    else if (size >= POWERS[decade + 1]) decade++;
    if (this.counts[decade]++ === 0) this.firsts.set(decade, { value, owner, index });
  }

  bars(): Bar[] {
    if (this.firsts.size === 0) return [];
    const lowest = Math.min(...this.firsts.keys());
    const highest = Math.max(...this.firsts.keys());
    const width = Math.ceil((highest - lowest + 1) / LIMITS.histogramBars);
    const bars: Bar[] = [];
    for (let from = lowest; from <= highest; from += width) {
      const first = [...this.firsts].find(([decade]) => decade >= from && decade < from + width)?.[1];
      bars.push({
        from: from + LOWEST_EXPONENT,
        to: from + width + LOWEST_EXPONENT,
        count: this.counts.subarray(from, from + width).reduce((sum, count) => sum + count, 0),
        first: first && this.exampleOf(first.value, first.owner, first.index),
      });
    }
    return bars;
  }
}
