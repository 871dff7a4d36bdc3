/** What the variables' ranges alone prove about each linear row. */
import type { Slices } from "../../base/slices";
import { ExpressionFlag } from "../data/model";
import { isLinear } from "../data/structure";
import type { ModelSubject } from "../subject";
import { rowActivity } from "./row-activity";
import { eachExpression } from "./slicing";
import { stored } from "./stored";
import { exceeds, roundingOf, tolerances } from "./tolerances";
import { variableRanges } from "./variable-ranges";

/** A row counts as implied only if it passes its bound by no more than this, and this share of its size. */
const MOST_EXCESS = 1e-9;
const MOST_RELATIVE_EXCESS = 1e-14;

export enum RowStatus {
  /** Nothing is proved. */
  Open,
  /** The row's own bounds leave no value. */
  Crossed,
  AlwaysAbove,
  AlwaysBelow,
  /** It has a bound, and can never break it. */
  Implied,
}

/** Works out a `RowStatus` for each row. */
export function* rowStatuses(subject: ModelSubject): Slices<Uint8Array> {
  const { rows, terms, complete } = subject.model;
  const { coefficient, rowSize, rowLower, rowUpper } = yield* subject.shared(stored);
  const { ends } = yield* subject.shared(variableRanges);
  const { least, most } = yield* subject.shared(rowActivity);
  const { feasibility } = yield* subject.shared(tolerances);

  /** Adds up the sizes of the parts of the row's least (-1) or most (1) value. */
  const sizeAt = (row: number, direction: number): number => {
    let size = Math.abs(rows.constant[row]);
    for (let term = rows.firstTerm[row]; term < rows.endTerm[row]; term++) {
      const value = coefficient[term];
      if (value !== 0) size += Math.abs(value * ends[2 * terms.variable[term] + Number(value * direction > 0)]);
    }
    return size;
  };
  // The row may miss its bound by the tolerance, and so may each variable.
  const allowance = (row: number, direction: number): number => {
    let weight = 1;
    for (let term = rows.firstTerm[row]; term < rows.endTerm[row]; term++) weight += Math.abs(coefficient[term]);
    return feasibility * weight + roundingOf(sizeAt(row, direction));
  };
  const staysWithin = (row: number, direction: number, bound: number, extreme: number): boolean => {
    if (!Number.isFinite(bound)) return true;
    const excess = direction * (extreme - bound);
    if (!(excess <= MOST_EXCESS)) return false;
    // Only what rounding explains is forgiven, as in 0.1 + 0.2 <= 0.3, and not where rounding could hide a real excess.
    const size = sizeAt(row, direction);
    return excess + Number.EPSILON * size <= Math.min(MOST_EXCESS, MOST_RELATIVE_EXCESS * size);
  };
  const statusOf = (row: number): RowStatus => {
    const lower = rowLower[row];
    const upper = rowUpper[row];
    if (rows.flags[row] & ExpressionFlag.Broken || (lower === -Infinity && upper === Infinity)) return RowStatus.Open;
    if (exceeds(lower, upper, 2 * feasibility + roundingOf(Math.abs(rows.constant[row])))) return RowStatus.Crossed;
    // A syntax error can hide a later and looser bound on a variable.
    if (!isLinear(rows, row) || (!complete && rowSize[row] > 0)) return RowStatus.Open;
    if (least[row] > upper && exceeds(least[row], upper, allowance(row, -1))) return RowStatus.AlwaysAbove;
    if (most[row] < lower && exceeds(lower, most[row], allowance(row, 1))) return RowStatus.AlwaysBelow;
    const isImplied = staysWithin(row, -1, lower, least[row]) && staysWithin(row, 1, upper, most[row]);
    return isImplied ? RowStatus.Implied : RowStatus.Open;
  };

  const found = new Uint8Array(rows.count);
  yield* eachExpression(rows, (row) => {
    found[row] = statusOf(row);
  });
  return found;
}
