/** Finds the linear rows that are multiples of one another, by hashing. */
import type { Slices } from "../../base/slices";
import { ExpressionFlag, type Model, NONE } from "../data/model";
import { isLinear } from "../data/structure";
import type { ModelSubject } from "../subject";
import { eachExpression } from "./slicing";
import { stored } from "./stored";

/** What reading decimal numbers and one product can do to a ratio: `0.1 x + 0.3 y` is a multiple of `x + 3 y`. */
export const SAME_RATIO = 1e-15;
/** Rows that agree to seven digits share a hash without being parallel. A row is compared with only this many. */
const COMPARISONS = 8;

export interface Parallels {
  readonly found: boolean;
  /** By row: the first row that it is a multiple of, which can be itself. `NONE` if it is parallel to no other. */
  readonly leader: Int32Array;
  /** By row: the coefficient of its lowest variable. Parallel rows are equal once divided by it. */
  readonly scale: Float64Array;
}

export function* parallels(subject: ModelSubject): Slices<Parallels> {
  const { rows } = subject.model;
  const { coefficient, rowSize } = yield* subject.shared(stored);
  const index = new RowIndex(subject.model, coefficient, rowSize);
  const leader = new Int32Array(rows.count).fill(NONE);
  let found = false;
  yield* eachExpression(rows, (row) => {
    if (rowSize[row] === 0 || rows.flags[row] & ExpressionFlag.Broken || !isLinear(rows, row)) return;
    const first = index.findOrAdd(row);
    if (first === NONE) return;
    leader[row] = first;
    leader[first] = first;
    found = true;
  });
  return { found, leader, scale: index.scale };
}

/** The two arrays share their memory, which lets the hash read the bits of a ratio. */
const ratio = new Float32Array(1);
const ratioBits = new Int32Array(ratio.buffer);

class RowIndex {
  readonly scale: Float64Array;
  /** An open hash table. A slot has a hash and its row + 1, side by side for the cache. */
  private readonly slots: Int32Array;
  /** By variable: zeros, except during a comparison. */
  private readonly scattered: Float64Array;

  constructor(
    private readonly model: Model,
    private readonly coefficient: Float64Array,
    private readonly rowSize: Int32Array,
  ) {
    this.scale = new Float64Array(model.rows.count);
    this.slots = new Int32Array(4 * 2 ** Math.ceil(Math.log2(model.rows.count + 1)));
    this.scattered = new Float64Array(model.variables.count);
  }

  /** Finds the earlier row that this one is a multiple of. If there is none, it adds the row and gives `NONE`. */
  findOrAdd(row: number): number {
    const { slots } = this;
    const mask = slots.length - 2;
    const hash = this.hashOf(row);
    let slot = (hash << 1) & mask;
    for (let comparisons = 0; slots[slot + 1] !== 0; slot = (slot + 2) & mask) {
      if (slots[slot] !== hash) continue;
      if (this.areParallel(row, slots[slot + 1] - 1)) return slots[slot + 1] - 1;
      if (++comparisons === COMPARISONS) return NONE;
    }
    slots[slot] = hash;
    slots[slot + 1] = row + 1;
    return NONE;
  }

  /**
   * Hashes a row and notes its scale. The hash is a sum, so that the order of the terms does not matter.
   * Ratios count in single precision, which rounding hardly ever changes.
   */
  private hashOf(row: number): number {
    const { coefficient } = this;
    const { rows } = this.model;
    const { variable } = this.model.terms;
    const first = rows.firstTerm[row];
    const end = rows.endTerm[row];
    let pivot = NONE;
    for (let term = first; term < end; term++) {
      if (coefficient[term] !== 0 && (pivot === NONE || variable[term] < variable[pivot])) pivot = term;
    }
    this.scale[row] = coefficient[pivot];
    const inverse = 1 / coefficient[pivot];
    let hash = 0;
    for (let term = first; term < end; term++) {
      if (coefficient[term] === 0) continue;
      ratio[0] = coefficient[term] * inverse;
      let mixed = Math.imul(variable[term] + 1, 0x9e3779b1) ^ ratioBits[0];
      mixed = Math.imul(mixed ^ (mixed >>> 16), 0x85ebca6b);
      mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
      hash = (hash + (mixed ^ (mixed >>> 16))) | 0;
    }
    return hash;
  }

  private areParallel(row: number, earlier: number): boolean {
    const { coefficient, scattered, scale } = this;
    const { firstTerm, endTerm } = this.model.rows;
    const { variable } = this.model.terms;
    // One row of mostly repeated terms, read again for each of many short ones, would make the work quadratic.
    const isFarLonger = endTerm[earlier] - firstTerm[earlier] > 100 + 4 * (endTerm[row] - firstTerm[row]);
    if (this.rowSize[row] !== this.rowSize[earlier] || isFarLonger) return false;
    for (let term = firstTerm[row]; term < endTerm[row]; term++) {
      scattered[variable[term]] += coefficient[term] * scale[earlier];
    }
    let same = true;
    for (let term = firstTerm[earlier]; same && term < endTerm[earlier]; term++) {
      const expected = coefficient[term] * scale[row];
      same = expected === 0 || Math.abs(scattered[variable[term]] - expected) <= SAME_RATIO * Math.abs(expected);
    }
    for (let term = firstTerm[row]; term < endTerm[row]; term++) scattered[variable[term]] = 0;
    return same;
  }
}
