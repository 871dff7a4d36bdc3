/** By how much a model must miss before a check says so. MOSEK lets less pass, and so does rounding. */
import type { Slices } from "../../base/slices";
import { classOf } from "../data/structure";
import type { ModelSubject } from "../subject";

const LEAST_TOLERANCE = 1e-6;
/** This is relative to the numbers involved. It covers the rounding in a sum of millions of terms. */
const ROUNDING = 1e-9;

const FEASIBILITY_PARAMETERS = [
  "MSK_DPAR_BASIS_TOL_X",
  "MSK_DPAR_MIO_TOL_FEAS",
  "MSK_DPAR_PRESOLVE_TOL_X",
  "MSK_DPAR_PRESOLVE_TOL_PRIMAL_INFEAS_PERTURBATION",
  "MSK_DPAR_INTPNT_TOL_PFEAS",
  "MSK_DPAR_INTPNT_QO_TOL_PFEAS",
  "MSK_DPAR_INTPNT_CO_TOL_PFEAS",
];
const OPTIMALITY_PARAMETERS = [
  "MSK_DPAR_BASIS_TOL_S",
  "MSK_DPAR_INTPNT_TOL_DFEAS",
  "MSK_DPAR_INTPNT_QO_TOL_DFEAS",
  "MSK_DPAR_INTPNT_CO_TOL_DFEAS",
];

export interface Tolerances {
  /** MOSEK runs its mixed-integer optimizer, and so heeds integrality. */
  readonly heedsIntegers: boolean;
  /** How far a value may be from a whole number. */
  readonly integrality: number;
  /** How far a variable or a row may be past its bound. */
  readonly feasibility: number;
  /** The largest cost that MOSEK may take for none. */
  readonly cost: number;
}

export function* tolerances(subject: ModelSubject): Slices<Tolerances> {
  const heedsIntegers =
    classOf(subject.model).mixedInteger && !subject.holds("MSK_IPAR_MIO_MODE", "MSK_MIO_MODE_IGNORED");
  yield;
  const feasibility = loosest(subject, FEASIBILITY_PARAMETERS, LEAST_TOLERANCE);
  const integrality = loosest(subject, ["MSK_DPAR_MIO_TOL_ABS_RELAX_INT"], feasibility);
  const cost = loosest(subject, OPTIMALITY_PARAMETERS, LEAST_TOLERANCE);
  return { heedsIntegers, integrality, feasibility: heedsIntegers ? integrality : feasibility, cost };
}

/** Gives the largest value among these parameters, and at least `least`. */
export function loosest(subject: ModelSubject, parameters: readonly string[], least: number): number {
  return Math.max(least, ...parameters.map((name) => subject.numberOf(name) || 0));
}

/** Whether `high` is above `low` by more than the allowance and the rounding of numbers of their size. */
export function exceeds(high: number, low: number, allowance: number): boolean {
  return high - low > allowance + ROUNDING * Math.max(Math.abs(high), Math.abs(low));
}

/** Bounds what rounding can do to a sum whose parts add up to this in size. */
export function roundingOf(size: number): number {
  return ROUNDING * size;
}
