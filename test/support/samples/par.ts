/** Good parameter files, and what people type into them by mistake. */
import { textsWithTypos } from "../random-typos";

export const GOOD_PAR_FILES = [
  "BEGIN MOSEK\n% a quick run\nMSK_IPAR_OPTIMIZER MSK_OPTIMIZER_DUAL_SIMPLEX\nMSK_DPAR_OPTIMIZER_MAX_TIME 45\nEND MOSEK\n",
  "Gap study\r\nBEGIN MOSEK\r\n  MSK_DPAR_MIO_TOL_REL_GAP   0.05 % loose\r\n  MSK_IPAR_NUM_THREADS       12\r\n\r\nEND MOSEK\r\nbye\r\n",
  'BEGIN MOSEK\nMSK_SPAR_STAT_NAME "run one"\nMSK_SPAR_BAS_SOL_FILE_NAME out/größe.bas\nMSK_DPAR_INTPNT_TOL_PFEAS 1.5e-9\nEND MOSEK',
  "BEGIN MOSEK\nMSK_IPAR_PARAM_READ_IGN_ERROR MSK_ON\nMSK_IPAR_LOG 4\nMSK_IPAR_PRESOLVE_USE MSK_OFF\nMSK_DPAR_LOWER_OBJ_CUT -inf\nEND MOSEK\n",
  "BEGIN MOSEK\nMSK_IPAR_PARAM_READ_CASE_NAME 0\nmsk_ipar_bi_max_iterations 2147483647\nMSK_DPAR_MIO_TOL_FEAS 0x1p-12\nMSK_IPAR_SIM_SCALING 1\n",
];

const MISTAKES = [
  " = ",
  " % ",
  " # note",
  " // note",
  "\\",
  '\\"',
  "\0",
  "\f",
  "\v",
  "\u200b",
  "\ufeff",
  "😀",
  "nan",
  "inf",
  "e3",
  ",000",
  "4294967296",
  " MSK_ON",
  " MSK_IPAR_LOG 1",
  "BEGIN MOSEK\n",
  "END MOSEK\n",
  " ".repeat(1000),
  "x".repeat(1000),
  `% ${"é".repeat(505)}`,
];

export function parFilesWithTypos(count, seed) {
  return textsWithTypos(GOOD_PAR_FILES, count, seed, MISTAKES);
}
