/** The faults of syntax that several formats have. Each format finds and words them in its own way, under one code. */
import type { Rule } from "../../findings/finding";

function shared(code: string, explanation: string, suffix: string, text: string): Rule {
  return { code, severity: "error", explanation, example: { file: `example.${suffix}`, text: `${text}\n` } };
}

function row(text: string): string {
  return `[constraints]\n  [con c] ${text} [/con]\n[/constraints]`;
}

export const SYNTAX = {
  syntaxError: shared(
    "syntax-error",
    "Something stands where the format has no use for it. " +
      "MOSEK refuses the file, mostly with nothing but an error code and a position.",
    "opf",
    row("x ^ 3 <= 1"),
  ),
  unclosedQuote: shared(
    "unclosed-quote",
    "A quote has no partner. In OPF, MOSEK pairs quotes even in `[comment]`, where a lone apostrophe makes it hang " +
      "or skip a part of the file.",
    "opf",
    "[comment] it's a test [/comment]",
  ),
  needsQuotes: shared(
    "needs-quotes",
    "In OPF a bare name has only ASCII letters, digits, `_`, `{` and `}`, and starts with a letter or `_`. " +
      "Any other name, and the number of a power cone, needs quotes. " +
      "So does a name with an index, such as `x[0]`, in PTF.",
    "opf",
    "[variables] x[1] x[2] [/variables]",
  ),
  wrongOperator: shared(
    "wrong-operator",
    "There is one way to write each thing: " +
      "`2 x`, one sign for each term, and in OPF `^`, `<=`, `>=`, `=`, `inf` and `free`, all in ASCII. " +
      "In PTF the first term has a sign too. MOSEK refuses the others.",
    "opf",
    row("2*x + - y == 1"),
  ),
  nameInNumber: {
    ...shared(
      "name-in-number",
      "MOSEK reads the term `3e1` as the number 30, even if `e1` is a variable. " +
        "Write `3 e1` for the product, or `3e+1` for the number.",
      "opf",
      row("3e1 + 2 e1 + x <= 1"),
    ),
    severity: "warning",
  },
  coneSize: shared(
    "cone-size",
    "An exponential cone has exactly 3 members, a rotated quadratic cone at least 2, and `SVECPSD` those of a " +
      "triangle. MOSEK refuses the file otherwise.",
    "opf",
    "[bounds] [cone pexp] x, y [/cone] [/bounds]",
  ),
  misreadInfinity: shared(
    "misread-infinity",
    "MOSEK ignores the sign of `inf` in a bound. " +
      "With OPF's `*` it stores 0, 1 or -1 for an infinite bound, so `* free` fixes all variables at 0. " +
      "For PTF's `[inf]` it stores an arbitrary number.",
    "opf",
    "[variables] x y [/variables]\n[bounds] [b] * free [/b] [/bounds]",
  ),
  ignoredSetting: shared(
    "ignored-setting",
    "In OPF, MOSEK takes a `[p]` only from `[parameters]` in `[vendor mosek]`, and only for an integer or double " +
      "parameter. " +
      "In PTF, settings stand under `Parameters` in the section `MOSEK`. It drops any other without a word.",
    "opf",
    "[vendor mosek]\n  [p MSK_IPAR_NUM_THREADS] 3 [/p]\n[/vendor]",
  ),
  strayWhitespace: shared(
    "stray-whitespace",
    "Only the plain blank separates words in a parameter file and in PTF: " +
      "a tab, a no-break space or an invisible character does not. " +
      "PTF also takes no blank in some brackets, and drops a setting that has a blank or a carriage return after " +
      "its value.",
    "par",
    "BEGIN MOSEK\nMSK_IPAR_NUM_THREADS\t3\nEND MOSEK",
  ),
} as const;
