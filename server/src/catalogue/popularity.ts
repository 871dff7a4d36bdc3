/** Which parameters people set most, from a sample of public code. */
import { shortName } from "./spellings";
import type { Parameter } from "./types";

const MOST_USED = [
  "INTPNT_CO_TOL_REL_GAP",
  "NUM_THREADS",
  "INTPNT_CO_TOL_PFEAS",
  "INTPNT_CO_TOL_DFEAS",
  "OPTIMIZER_MAX_TIME",
  "INTPNT_MAX_ITERATIONS",
  "MIO_TOL_REL_GAP",
  "INTPNT_SOLVE_FORM",
  "INTPNT_TOL_PFEAS",
  "INTPNT_TOL_DFEAS",
  "INTPNT_TOL_REL_GAP",
  "OPTIMIZER",
  "LOG",
  "MIO_MAX_TIME",
  "INTPNT_BASIS",
  "PRESOLVE_USE",
];

/** Rates a parameter: 1 for the most used, falling to 0 for all that are rarely set. */
export function popularity(parameter: Parameter): number {
  const rank = MOST_USED.indexOf(shortName(parameter));
  return rank < 0 ? 0 : 1 - rank / MOST_USED.length;
}
