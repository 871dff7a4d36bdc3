/** One pass over the stored rows, for all that the rules need to know of each. */
import type { Slices } from "../../base/slices";
import type { ModelSubject } from "../subject";
import { eachExpression } from "./slicing";
import { stored } from "./stored";
import { variableRanges } from "./variable-ranges";

/** The directions in which some row resists a variable. */
export enum Lock {
  Down = 1,
  Up = 2,
}

export interface RowActivity {
  /** By row: the range of its linear terms over the variables' ranges. */
  readonly least: Float64Array;
  readonly most: Float64Array;
  /** By row: the sizes of its coefficients. An empty row has Infinity and 0. */
  readonly smallest: Float64Array;
  readonly largest: Float64Array;
  /** By variable: a sum of `Lock`s. */
  readonly locks: Uint8Array;
}

export function* rowActivity(subject: ModelSubject): Slices<RowActivity> {
  const { rows, variables } = subject.model;
  const { variable: variableOf } = subject.model.terms;
  const { coefficient, rowLower, rowUpper } = yield* subject.shared(stored);
  const { ends } = yield* subject.shared(variableRanges);
  const least = new Float64Array(rows.count);
  const most = new Float64Array(rows.count);
  const smallest = new Float64Array(rows.count);
  const largest = new Float64Array(rows.count);
  const locks = new Uint8Array(variables.count);
  yield* eachExpression(rows, (row) => {
    const ifPositive = (rowLower[row] > -Infinity ? Lock.Down : 0) | (rowUpper[row] < Infinity ? Lock.Up : 0);
    const ifNegative = (rowLower[row] > -Infinity ? Lock.Up : 0) | (rowUpper[row] < Infinity ? Lock.Down : 0);
    let low = 0;
    let high = 0;
    let small = Infinity;
    let large = 0;
    for (let term = rows.firstTerm[row], end = rows.endTerm[row]; term < end; term++) {
      const value = coefficient[term];
      if (value === 0) continue;
      const variable = variableOf[term];
      // Signs are as good as random, so a branch on one would often be mispredicted.
      const negative = +(value < 0);
      low += value * ends[2 * variable + negative];
      high += value * ends[2 * variable + 1 - negative];
      locks[variable] |= ifPositive + negative * (ifNegative - ifPositive);
      const size = Math.abs(value);
      if (size < small) small = size;
      if (size > large) large = size;
    }
    least[row] = low;
    most[row] = high;
    smallest[row] = small;
    largest[row] = large;
  });
  return { least, most, smallest, largest, locks };
}
