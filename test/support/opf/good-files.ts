/** Small OPF files that MOSEK accepts, which together use the whole language, and typos in them. */
import { pick, seededRandom, withRandomTypo } from "../random-typos";

export const GOOD_FILES = [
  `[comment] A tiny bakery, with "rye" and 'wheat'. [/comment]
[problemname] bakery [/problemname]
[hints]
  [hint NUMVAR] 3 [/hint]
  [hint NUMCON] 3 [/hint]
[/hints]
# the goods
[variables disallow_new_variables]
  bread 'rye bun' "cake[1]"
[/variables]
[objective maximize 'gain']
  4 bread + 1.5 'rye bun' - 2e-1 "cake[1]" + 2
[/objective]
[constraints]
  [con flour] 1 <= 2 bread + 'rye bun' <= 9 [/con] # it's ranged
  [con 'oven time'] bread + .5 "cake[1]" >= -3 [/con]
  [con] 7 = 3 bread - 'rye bun' [/con]
[/constraints]
[bounds]
  [b] 0 <= * [/b]
  [b] bread, 'rye bun' <= 30 [/b]
  [b] "cake[1]" free [/b]
[/bounds]
[integer] bread [/integer]
`,
  `[variables] x1 x2 x3 y{1} y{2} y{3} t u v [/variables]
[objective min]
  x1 + 0.5 (2 x1 ^ 2 + x1 * x2 + 3 x3^2) - t
[/objective]
[constraints]
  [con c1] x1 + x2 + 2e+00 x3 = 1e+00 [/con]
  [con c2] 10 >= x1 ^ 2 - 2 (x2 - x3 + 1) >= -10 [/con]
  [con c3] - y{1} + 2y{2} + u + 4 <= 5. [/con]
[/constraints]
[bounds]
  [b] -inf <= x1 <= 1e3 [/b]
  [b] x2 = 2 [/b]
  [b] 1 <= t <= +inf [/b]
  [cone quad 'k1'] x3, x1, x2 [/cone]
  [cone ppow '0.25' k2] y{1},y{2},y{3} [/cone]
  [cone pexp] t, u, v [/cone]
[/bounds]
`,
  `[variables] x y [/variables]
[objective min] x + y [/objective]
[constraints] [con c] x - y >= 1 [/con] [con d] x <= 4 [/con] [/constraints]
[bounds] [cone rquad] x, y [/cone] [/bounds]
[solutions]
  [solution interior status=OPTIMAL]
    # Variable solution
    [var x] sk=SUPBAS lvl=1.5 sl=0 su=0 sn=1e-9 [/var]
    [var 'y'] sk=LOW lvl=0.5 [/var]
    [con c] sk=LOW lvl=1 y=-1 sl=1 su=0 [/con]
  [/solution]
  [solution integer] [var x] lvl=2 [/var] [/solution]
[/solutions]
`,
  `[comment]
  Settings first.
[/comment]
[vendor mosek]
  [parameters]
    [p MSK_IPAR_NUM_THREADS] 3 [/p]
    [p MSK_DPAR_MIO_MAX_TIME] 60.5 [/p] # seconds
    [p MSK_DPAR_INTPNT_TOL_PFEAS] 1e-6 [/p]
    [p 'MSK_IPAR_MIO_ROOT_OPTIMIZER'] MSK_OPTIMIZER_INTPNT [/p]
    [p MSK_DPAR_LOWER_OBJ_CUT] -1.0e+20 [/p]
    [p MSK_IPAR_OPF_WRITE_HINTS] 'MSK_OFF' [/p]
  [/parameters]
[/vendor]
[comment] Then the model. [/comment]
[objective MAX] a + b [/objective]
[constraints] [con] a + 2 b <= 4 [/con] [/constraints]
[integer] a b [/integer]
`,
];

const WORDS = [
  "[",
  "[/",
  "[]",
  "[/]",
  "[b]",
  "[/b]",
  "[con]",
  "[/con]",
  "[comment]",
  "[/comment]",
  "[comment] a [/comment]",
  "[hints]",
  "[vendor x] a [/vendor]",
  "inf",
  " inf ",
  "-inf",
  " free ",
  "<=",
  ">=",
  "==",
  "≤",
  "1e30",
  "1e999",
  "1e-13",
  " 0 ",
  "''",
  "\\",
  "{",
  "$",
  "x[1]",
  "^2",
  "- (",
  "😀",
  " e",
];
const TOKEN = /\[\/?\w+|'[^'\n]*'|"[^"\n]*"|[\w.{}]+|[<>]=|\S/g;

/** Texts with one to three typos each: in characters and lines, or a whole token lost, doubled or put for another. */
export function filesWithTypos(count, seed, goodFiles = GOOD_FILES) {
  const random = seededRandom(seed);
  const withTokenTypo = (text) => {
    const tokens = [...text.matchAll(TOKEN)];
    const [token, other] = [pick(tokens, random), pick(tokens, random)];
    const written = pick(["", other[0], `${token[0]} ${other[0]}`, pick(WORDS, random)], random);
    return text.slice(0, token.index) + written + text.slice(token.index + token[0].length);
  };
  return Array.from({ length: count }, () => {
    let text = pick(goodFiles, random);
    for (let typos = pick([1, 1, 1, 2, 3], random); typos > 0; typos--)
      text = random() < 0.3 ? withTokenTypo(text) : withRandomTypo(text, random, WORDS);
    // A typo can cut a character in two, which no file can hold.
    return text.replace(/\p{Cs}/gu, "");
  });
}
