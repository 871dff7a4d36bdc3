import assert from "node:assert/strict";
import { MODEL_RULES } from "../../../../server/src/models/rules";
import { applyEdits } from "../../../../server/src/text/span";
import { assertFindings, openText, opf, troubleAfterFix } from "../../../support/marked";
import { GOOD_FILES } from "../../../support/opf/good-files";

const row = (body) => `[constraints] [con c] ${body} [/con] [/constraints]\n`;
const bound = (body) => `[variables] x y [/variables] [bounds] [b] ${body} [/b] [/bounds]\n`;
const vendor = (body) => `[vendor mosek] ${body} [/vendor]\n`;
const setting = (body) => vendor(`[parameters] ${body} [/parameters]`);
const whole = (text) => `${text}\n`;
const THREADS = "[p MSK_IPAR_NUM_THREADS] 3 [/p]";

/** The code, the frame, the text with the finding's range between ‹ and ›, and the text after the first fix. */
const CASES = [
  ["syntax-error", row, "x ^ ‹3› <= 1"],
  ["syntax-error", row, "‹2e›ggs <= 1", "2 eggs <= 1"],
  ["syntax-error", row, "x <= ‹1e999›"],
  ["syntax-error", bound, "x ‹fre›", "x free"],
  [
    "unclosed-tag",
    whole,
    "‹[variables]› x\n[integer] x [/integer]",
    "[variables] x [/variables]\n[integer] x [/integer]",
  ],
  ["unclosed-tag", whole, "‹[bounds]›\n  [b] x free [/b]", "[bounds]\n  [b] x free [/b]\n[/bounds]"],
  ["unclosed-tag", whole, "‹[comment]› a\n[integer] x [/integer]", "[comment] a\n[/comment]\n[integer] x [/integer]"],
  ["mismatched-tag", whole, "[objective min] x ‹[/con]›", "[objective min] x [/objective]"],
  ["mismatched-tag", whole, "[integer] x ‹[integer]›", "[integer] x [/integer]"],
  ["mismatched-tag", whole, "[integer] x [/integer]\n‹[/bounds]›", "[integer] x [/integer]"],
  ["unknown-tag", whole, "[‹foo›] a [/foo]"],
  [
    "misplaced-tag",
    whole,
    `‹[parameters]› ${THREADS} [/parameters]`,
    `[vendor mosek] [parameters] ${THREADS} [/parameters] [/vendor]`,
  ],
  ["malformed-tag", whole, "‹[objective min› x [/objective]", "[objective min] x [/objective]"],
  ["malformed-tag", whole, "[integer] x ‹[/integer›", "[integer] x [/integer]"],
  ["malformed-tag", whole, "[integer] x ‹[/integer x]›", "[integer] x [/integer]"],
  ["mismatched-tag", whole, "[comment] a ‹[/coment]›", "[comment] a [/comment]"],
  ["tag-arguments", whole, "[objective ‹minimise›] x [/objective]", "[objective minimize] x [/objective]"],
  ["tag-arguments", whole, "‹[objective]› x [/objective]", "[objective minimize] x [/objective]"],
  ["tag-arguments", whole, "[bounds] [cone ‹QUAD›] x [/cone] [/bounds]", "[bounds] [cone quad] x [/cone] [/bounds]"],
  ["tag-arguments", whole, "[bounds] [cone ppow ‹'1.5'›] x, y [/cone] [/bounds]"],
  [
    "needs-quotes",
    whole,
    "[bounds] [cone ppow ‹0.5›] x, y [/cone] [/bounds]",
    "[bounds] [cone ppow '0.5'] x, y [/cone] [/bounds]",
  ],
  [
    "needs-quotes",
    whole,
    "[constraints] [con ‹c[1]›] x = 1 [/con] [/constraints]",
    "[constraints] [con 'c[1]'] x = 1 [/con] [/constraints]",
  ],
  ...["x[1]", "x(1)", "a.b", "größe", "über"].map((name) => [
    "needs-quotes",
    row,
    `2 ‹${name}› <= 1`,
    `2 '${name}' <= 1`,
  ]),
  ["unclosed-quote", row, "‹'›a + b <= 1", "'a' + b <= 1"],
  [
    "unclosed-quote",
    whole,
    "[comment] it‹'›s [/comment]\n[integer] 'a' [/integer]",
    "[comment] it’s [/comment]\n[integer] 'a' [/integer]",
  ],
  [
    "unclosed-quote",
    whole,
    "[comment] it‹'›s [/comment]\n[comment] it's [/comment]",
    "[comment] its [/comment]\n[comment] its [/comment]",
  ],
  ["bracket-in-text", whole, "[comment] see ‹[1]› [/comment]", "[comment] see (1) [/comment]"],
  ["empty-name", whole, "[variables] x ‹''› [/variables]", "[variables] x  [/variables]"],
  ["malformed-comment", whole, "‹% a [note]›", "# a [note]"],
  ["malformed-comment", (text) => text, "‹# a note›", "# a note\n"],
  ["decimal-comma", row, "‹0,5› x <= 1", "0.5 x <= 1"],
  ["wrong-operator", row, "2 ‹*› x <= 1", "2 x <= 1"],
  ["wrong-operator", row, "x ‹+ -› y <= 1", "x - y <= 1"],
  ["wrong-operator", row, "x ‹y› <= 1", "x + y <= 1"],
  ["wrong-operator", row, "x‹**›2 <= 1", "x^2 <= 1"],
  ["wrong-operator", row, "x‹\u00a0›<= 1", "x <= 1"],
  ...[
    ["==", "="],
    ["=<", "<="],
    ["≤", "<="],
    ["> =", ">="],
  ].map(([written, meant]) => ["wrong-operator", row, `x ‹${written}› 1`, `x ${meant} 1`]),
  ["wrong-operator", bound, "x <= ‹Infinity›", "x <= inf"],
  ["list-separator", whole, "[integer] x‹,› y [/integer]", "[integer] x y [/integer]"],
  ["list-separator", bound, "x ‹y› <= 1", "x, y <= 1"],
  ["wrong-relation", row, "x <= ‹2e-1 y - 3›", "x - 2e-1 y + 3 <= 0"],
  ["wrong-relation", row, "1 <= x <= ‹inf›", "1 <= x"],
  ["wrong-relation", row, "‹-inf <= ›x <= 1", "x <= 1"],
  ["wrong-relation", row, "1 <= x ‹>=› 0"],
  ["strict-inequality", row, "x ‹<› 1", "x <= 1"],
  ["parentheses", row, "z ‹- (›x + y) <= 1", "z - 1 (x + y) <= 1"],
  ["parentheses", row, "2 (x + ‹(›y)) <= 1"],
  ["parentheses", row, "2 ‹(›x + y <= 1", "2 (x + y) <= 1"],
  ["misread-infinity", bound, "* ‹free›", "-1e30 <= * <= 1e30"],
  ["misread-infinity", bound, "0 <= * <= ‹inf›", "0 <= * <= 1e30"],
  ["misread-infinity", bound, "x <= ‹-inf›", "x <= inf"],
  ["cone-size", whole, "[bounds] ‹[cone pexp]› x, y [/cone] [/bounds]"],
  ["ignored-text", whole, "[objective min] x [/objective] ‹+ y›", "[objective min] x [/objective] # + y"],
  ["ignored-text", bound, "‹-›x <= 1", "x <= 1"],
  ["ignored-setting", vendor, `‹${THREADS}›`, `[parameters] ${THREADS} [/parameters]`],
  [
    "ignored-setting",
    (body) => `[vendor ${body} [/parameters] [/vendor]\n`,
    `mosk] [parameters] ‹${THREADS}›`,
    `mosek] [parameters] ${THREADS}`,
  ],
  ["ignored-setting", setting, "[p ‹MSK_SPAR_DATA_FILE_NAME›] a [/p]", ""],
  ["misread-value", setting, "[p MSK_IPAR_BI_MAX_ITERATIONS] ‹1e3› [/p]", "[p MSK_IPAR_BI_MAX_ITERATIONS] 1000 [/p]"],
  ["wrong-type", setting, "[p MSK_DPAR_MIO_TOL_REL_GAP] ‹5%› [/p]", "[p MSK_DPAR_MIO_TOL_REL_GAP] 0.05 [/p]"],
  ["wrong-type", setting, "[p MSK_DPAR_LOWER_OBJ_CUT] ‹-inf› [/p]", "[p MSK_DPAR_LOWER_OBJ_CUT] '-inf' [/p]"],
  [
    "undeclared-variable",
    (body) => `[variables] bread [/variables] ${row(body)}`,
    "‹braed› + 2 braed = 1",
    "bread + 2 bread = 1",
  ],
  [
    "second-objective",
    whole,
    "[objective min] x [/objective]\n‹[objective max]› y [/objective]",
    "[objective max] y [/objective]",
  ],
  ["no-relation", (body) => `[constraints]${body}[/constraints]\n`, "[con ‹c›] x [/con]", ""],
  ["overwritten-bound", bound, "2 <= ‹x› [/b]\n[b] 1 <= x"],
  ["repeated-constraint-name", row, "x = 1 [/con] [con ‹c›] y = 1", "x = 1 [/con] [con c_2] y = 1"],
  ["repeated-cone-member", whole, "[bounds] [cone quad] x, ‹x› [/cone] [/bounds]"],
  ["huge-coefficient", row, "‹6e19 x› + 6e19 x = 1"],
];

/** These texts are scraps of models, in which the checks of a whole model find much. Those have tests of their own. */
const tested = new Set(CASES.map(([code]) => code));
const SYNTAX_ONLY = {
  rules: Object.fromEntries(MODEL_RULES.filter(({ code }) => !tested.has(code)).map(({ code }) => [code, "off"])),
};
const findingsIn = (text) => openText("test.opf", text, SYNTAX_ONLY).findings();

describe("the rules for OPF", () => {
  for (const [code, frame, marked, fixed] of CASES) {
    it(`${code}: ${JSON.stringify(marked)}`, () => {
      const text = frame(marked).replace(/[‹›]/g, "");
      const findings = findingsIn(text);
      const span = { start: frame(marked).indexOf("‹"), end: frame(marked).indexOf("›") - 1 };
      assert.deepEqual(
        findings.map((finding) => [finding.code, finding.span]),
        [[code, span]],
      );
      if (fixed === undefined) return;
      const after = applyEdits(text, findings[0].fixes[0].edits);
      assert.equal(after, frame(fixed));
      assert.deepEqual(troubleAfterFix(findings, findings[0], findingsIn(after)), []);
    });
  }

  it("finds nothing in good files, whatever their line ends", () => {
    for (const text of GOOD_FILES) {
      assert.deepEqual(findingsIn(text), []);
      assert.deepEqual(findingsIn(text.replaceAll("\n", "\r\n")), []);
      const codes = findingsIn(text.replaceAll("\n", "\r")).map(({ code }) => code);
      assert.deepEqual(codes, text.includes("#") ? ["lone-carriage-return"] : []);
    }
  });

  it("reports all the faults of a file", () => {
    assertFindings(
      opf`
      [variables] x [/variables]
      [constraints]
        [con a] 2*x + 3*y =< 1 [/con]
      #                 ^ warning undeclared-variable
      #          ^ error wrong-operator
      #                ^ error wrong-operator
      #                   ^^ error wrong-operator
        [con b] x / 2 <= 1 [/con]
      #           ^ error syntax-error
        [con c] x < 1 [/con]
      #           ^ warning strict-inequality
      [/constraints]
    `,
      SYNTAX_ONLY,
    );
  });

  it("renames both tags of a misspelt element", () => {
    const text = "[constraint] [con] x = 1 [/con] [/constraint]\n";
    const [{ fixes }] = findingsIn(text);
    assert.equal(applyEdits(text, fixes[0].edits), text.replaceAll("constraint", "constraints"));
  });

  it("declares a variable, and puts a bound on all variables first", () => {
    const text = "[variables] x [/variables]\n[bounds]\n  [b] 2 <= x [/b]\n  [b] 0 <= * [/b]\n[/bounds]\n";
    const fixed = (source) => applyEdits(source, findingsIn(source)[0].fixes[0].edits);
    assert.equal(
      fixed(text),
      "[variables] x [/variables]\n[bounds]\n  [b] 0 <= * [/b]\n  [b] 2 <= x [/b]\n[/bounds]\n",
    );
    assert.equal(
      fixed("[variables] x [/variables] [integer] 'a b' [/integer]"),
      "[variables] x 'a b' [/variables] [integer] 'a b' [/integer]",
    );
  });
});
