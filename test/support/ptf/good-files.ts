/** PTF files that MOSEK takes as they are meant, and the same with typing typos. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { textsWithTypos } from "../random-typos";

export const RELEASES = ["10.2", "11.2", "12.0"];

/** By name. `test/mosek/oracle/write_ptf_models.py` prints them. */
export function writtenBy(release) {
  return JSON.parse(readFileSync(join(__dirname, `../../fixtures/ptf/written-by-${release}.json`), "utf8"));
}

export const TYPED = `Task 'by hand'
Objective cost
  Minimize + t + 2 'n[0]'
     - 0.5 u + < + Weight - 2 Unit ; Z > + 1
Constraints
  # What is needed
  need [3;+inf] + u + 'n[0]'
  [-inf;8.5] + 1e1 u - t   # no name
  trace [1]
     + <Unit;Z>

  ball [SOC(2)]
     top: + t
     + u
       - 1
  power [PPOW(3,0.25)]
     + t
     + 1
     + u
  sign [POSITIVE(1)] + t + 2
  pick [OR]
     [AND]
        [ZERO(1)]
           + u
        [NEGATIVE(1)] + t - 9
     [4] + u
Variables
  t
  u [0;5]
  'n[0]' [0;]
  Z [PSD(2)]
  pair [QUAD(2)]
     a [0;3]
     b
Integers
  'n[0]' u
SymmetricMatrixes
  Weight SYMMAT(2) (0,0,1)
     (1,0,-3)
  Unit SYMMAT(2) (0,0,1) (1,1,1)
MOSEK
  Parameters
     MSK_IPAR_NUM_THREADS = 3
     MSK_DPAR_MIO_MAX_TIME = 1e3
     MSK_IPAR_PRESOLVE_USE = MSK_PRESOLVE_MODE_OFF
     MSK_SPAR_STAT_NAME = first run
`;

export const EXAMPLE = readFileSync(join(__dirname, "../../../examples/portfolio.ptf"), "utf8");

/** Without the comments of the writer, where a typo would test little. */
export const GOOD_FILES = [
  TYPED,
  EXAMPLE,
  ...Object.entries(writtenBy("10.2"))
    .filter(([name]) => !["parameters", "empty"].includes(name))
    .map(([, text]) => text.replace(/^ +#.*\n/gm, "")),
];

export function filesWithTypos(count, seed) {
  return textsWithTypos([TYPED, TYPED, TYPED, EXAMPLE, ...GOOD_FILES], count, seed, [
    "@",
    "    ",
    "\n    ",
    "inf",
    "|",
    "\\",
  ]);
}
