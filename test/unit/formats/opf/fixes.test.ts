import assert from "node:assert/strict";
import { openText } from "../../../support/marked";
import { findingsOf, offered, safelyFixed } from "../../../support/opf/offers";

const FILE = "test.opf";
const row = (body: string): string => `[constraints] [con c] ${body} [/con] [/constraints]\n`;
const whole = (text: string): string => `${text}\n`;
const afterModel = (text: string): string => `${row("bread + x + x1 <= 1")}${text}\n`;
const hinted = (body: string): string => `[objective min] x + y [/objective]\n${body} [/hint] [/hints]\n`;

/** The code, the frame, a text that can mean several things, and what is offered for it, in order. */
const CHOICES: [string, (body: string) => string, string, ...string[]][] = [
  ["wrong-operator", row, "x³ + y <= 1", "'x³' + y <= 1"],
  ["wrong-operator", row, "x² + 'x²' <= 1", "'x²' + 'x²' <= 1", "x^2 + 'x²' <= 1"],
  ["wrong-operator", row, "x +  - y <= 1", "x - y <= 1"],
  ["wrong-operator", row, "x + + y <= 1", "x + y <= 1"],
  ["wrong-operator", row, "x +- y <= 1", "x - y <= 1"],
  ["wrong-operator", row, "x**y <= 1", "x^y <= 1"],
  ["wrong-operator", row, "3e1*x + e1 <= 1", "3e1 x + e1 <= 1"],
  ["wrong-operator", row, "a\u200bb <= 1", "ab <= 1", "a b <= 1"],
  ...["xé", "x₁", "π", "x!", "x.y"].map((name): [string, typeof row, string, string] => [
    "needs-quotes",
    row,
    `${name} + x + y <= 1`,
    `'${name}' + x + y <= 1`,
  ]),
  ["needs-quotes", whole, "[objective min co;st] x [/objective]", "[objective min 'co;st'] x [/objective]"],
  ["needs-quotes", (name) => `[bounds] [cone ppow '0.5' ${name}] x, y, z [/cone] [/bounds]\n`, ".2", "'.2'"],
  ...["<>", "><", "!=", "≠"].map((sign): [string, typeof row, string] => ["wrong-relation", row, `x + y ${sign} 1`]),
  ["wrong-relation", row, "x + 2 inf <= inf", "x + 2 inf"],
  ["strict-inequality", row, "x + y <- 1", "x + y <=- 1"],
  ["strict-inequality", (body) => `${row(body)}[integer] x [/integer]\n`, "x + y < 5", "x + y <= 5"],
  ["decimal-comma", row, "x + y <= 1,5", "x + y <= 1.5"],
  ["decimal-comma", row, "x + y <= 1,000", "x + y <= 1000", "x + y <= 1.000"],
  ["decimal-comma", row, "x + y <= 1.000,5", "x + y <= 1000.5"],
  ["decimal-comma", row, "x + y <= 1'000", "x + y <= 1000"],
  ["decimal-comma", row, "x + y <= 10 000", "x + y <= 10000"],
  ["decimal-comma", row, "x + 1_000 <= 5", "x + 1000 <= 5"],
  ["decimal-comma", afterModel, "[bounds] x <= 1_000 [/bounds]", "[bounds] x <= 1000 [/bounds]"],
  ["malformed-comment", row, "x + 5% y\n <= 1", "x + 5# y\n <= 1"],
  ["malformed-comment", whole, "%[integer] x [/integer]", "#[integer] x [/integer]"],
  ["list-separator", afterModel, "[integer] bre,ad [/integer]", "[integer] bre ad [/integer]"],
  [
    "list-separator",
    afterModel,
    "[bounds] [b] x2 bread <= 1 [/b] [/bounds]",
    "[bounds] [b] x2, bread <= 1 [/b] [/bounds]",
  ],
  ["unknown-tag", whole, "[subject to] [/subject to]", "[constraints] [/constraints]"],
  ["unknown-tag", afterModel, "[binary] x [/binary]", "[integer] x [/integer]"],
  ["stale-hint", hinted, "[hints] [hint NUMVAR] 3", "[hints] [hint NUMVAR] 2"],
  [
    "stale-hint",
    hinted,
    `${row("x + yy >= 1")}[hints] [hint NUMVAR] 2`,
    `${row("x + y >= 1")}[hints] [hint NUMVAR] 2`,
    `${row("x + yy >= 1")}[hints] [hint NUMVAR] 3`,
  ],
  ["name-in-number", row, "3e1 + e1 + x <= 1", "3 e1 + e1 + x <= 1", "3e+1 + e1 + x <= 1"],
  ["name-in-number", row, "2E1x + E1x <= 1", "2 E1x + E1x <= 1", "2E+1 x + E1x <= 1"],
  ["split-name", row, "a-b+y + 'a-b' <= 1", "'a-b'+y + 'a-b' <= 1", "a - b+y + 'a-b' <= 1"],
  ["split-name", row, "x-1 + 'x-1' <= 1", "'x-1' + 'x-1' <= 1", "x - 1 + 'x-1' <= 1"],
  ["split-name", row, "2x + '2x' <= 1", "'2x' + '2x' <= 1", "2 x + '2x' <= 1"],
  ["split-name", row, "x^2 + 'x^2' <= 1", "'x^2' + 'x^2' <= 1", "x ^ 2 + 'x^2' <= 1"],
  ["stray-variable", afterModel, "[integer] X [/integer]", "[integer] x [/integer]"],
  ["stray-variable", afterModel, "[bounds] [b] braed <= 1 [/b] [/bounds]", "[bounds] [b] bread <= 1 [/b] [/bounds]"],
];

const SAFE = [
  ["x² + 2 y² <= 1", "x^2 + 2 y^2 <= 1"],
  ["2×x + y·y <= 1", "2 x + y*y <= 1"],
  ["x + - 3 y < 1", "x - 3 y <= 1"],
  ["1_000 <= 2_000 x + y <= 1_000_000", "1000 <= 2000 x + y <= 1000000"],
  ["x[1] + größe + 2 größe <= 1", "'x[1]' + 'größe' + 2 'größe' <= 1"],
];

const QUIET = [
  ["name-in-number", row("3e1 <= 3e1 x + 3e+1 + 3e2 + e1 <= 3e1")],
  ["name-in-number", "[constraints] [con e1] x + 3e1 <= 1 [/con] [/constraints]\n"],
  ["split-name", row("a - b + 'a-b' + a-bc + ca-b + '1.0' + 1.0 <= 1 # a-b\n")],
  ["decimal-comma", `[variables] _000 [/variables] ${row("2_000 + 2_1 <= 1")}`],
  ["decimal-comma", "[bounds] x <= 1 000 <= y y <= 1'000' free [/bounds]\n"],
  ["stray-variable", `[bounds] [b] x, y <= 1 [/b] [cone quad] y [/cone] [/bounds] ${row("x^2 <= 1")}`],
];

describe("the fixes for OPF", () => {
  for (const [code, frame, body, ...offers] of CHOICES) {
    it(`leave ${JSON.stringify(body)} to the user`, () => {
      assert.deepEqual(offered(FILE, frame(body), code), offers.map(frame));
      assert.equal(safelyFixed(FILE, frame(body)), frame(body));
    });
  }

  for (const [body, fixed] of SAFE) {
    it(`correct ${JSON.stringify(body)}`, () => assert.equal(safelyFixed(FILE, row(body)), row(fixed)));
  }

  for (const [code, text] of QUIET) {
    it(`raise no ${code} in ${JSON.stringify(text)}`, () => assert.deepEqual(findingsOf(FILE, text, code), []));
  }

  it("put the number of a power cone in quotes", () => {
    const cone = (alpha: string): string => `[bounds] [cone ppow ${alpha}] x, y, z [/cone] [/bounds]\n`;
    assert.equal(safelyFixed(FILE, cone("0.5")), cone("'0.5'"));
  });

  it("give one error for <>", () => {
    assert.deepEqual(
      openText(FILE, row("x + y <> 1"))
        .findings()
        .map(({ severity }) => severity),
      ["error"],
    );
  });

  it("warn of a name in a list only if it looks like a typo", () => {
    const severityOf = (name: string) =>
      findingsOf(FILE, afterModel(`[integer] ${name} [/integer]`), "stray-variable")[0].severity;
    assert.deepEqual(["X", "x2", "spare"].map(severityOf), ["warning", "information", "information"]);
  });
});

describe("going over OPF text twice", () => {
  it("notes a directive once", () => {
    const text =
      "[comment] a [b # mosek-lsp: disable=nonsense\n] [/comment]\n" +
      "[constraints] [con c] x <= 1 [con # mosek-lsp: disable=nonsense\n d] x >= 0 [/con] [/constraints]\n";
    const starts = findingsOf(FILE, text, "bad-directive").map(({ span }) => span.start);
    assert.equal(starts.filter((start) => start === text.lastIndexOf("nonsense")).length, 1);
    assert.deepEqual(starts, [...new Set(starts)]);
  });
});

describe("a # inside quotes in OPF", () => {
  it("starts no comment for completion", () => {
    const slotAtCursor = (marked: string) => {
      const text = `[variables] 'a#b' [/variables]\n[objective min] ${marked} [/objective]\n`;
      return openText(FILE, text.replace("¦", "")).parsed.model.nameSlotAt(text.indexOf("¦"))?.typed;
    };
    assert.deepEqual(["'a#¦'", '"a#¦"', "'a#b' # it's ¦"].map(slotAtCursor), ["a#", "a#", undefined]);
  });
});
