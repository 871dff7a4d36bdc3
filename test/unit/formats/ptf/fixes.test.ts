import assert from "node:assert/strict";
import { openText } from "../../../support/marked";
import { findingsOf, offered, safelyFixed } from "../../../support/opf/offers";

const FILE = "test.ptf";
const VARIABLES = "Variables\n    x [0;9]\n    y [0;9]\n    e1 [0;9]\n";
const constraint = (body: string): string => `Task\nConstraints\n    ${body}\n${VARIABLES}`;
const secondRow = (body: string): string => constraint(`k [QUAD(2)]\n        + x\n        ${body}`);
const cone = (domain: string): string => constraint(`k [${domain}]\n        + x\n        + y\n        + 1`);
const section = (head: string): string => `Task\n${VARIABLES}${head}\n    x\n`;
const whole = (text: string): string => `Task\n${text}`;

/** The code, the frame, a text that can mean several things, and what is offered for it, in order. */
const CHOICES: [string, (body: string) => string, string, ...string[]][] = [
  ["wrong-operator", secondRow, "second + y", "second: + y", "+ second + y"],
  ["wrong-operator", secondRow, "2+ y", "+ 2+ y"],
  ["wrong-operator", constraint, "c [1]  x + y", "c [1]  + x + y"],
  ["stray-whitespace", constraint, "c [0 5] + x + y", "c [0;5] + x + y", "c [05] + x + y"],
  ["stray-whitespace", section, "\tIntegers", "    Integers"],
  ["syntax-error", constraint, "c [1,000;+inf] + x + y", "c [1000;+inf] + x + y", "c [1.000;+inf] + x + y"],
  ["syntax-error", constraint, "c [0;1,000,000] + x + y", "c [0;1000000] + x + y"],
  ["syntax-error", constraint, "c [1] + 2,500 x + y", "c [1] + 2500 x + y", "c [1] + 2.500 x + y"],
  ["syntax-error", constraint, "c [0,5] + x + y", "c [0;5] + x + y", "c [0.5] + x + y"],
  ["syntax-error", constraint, "k [QUAD(2)] + x + y", "k [QUAD(2)]\n        + x + y"],
  ["syntax-error", (line) => whole(`MOSEK\n Parameters\n  MSK_SPAR_STAT_NAME ${line}\n`), "- run", "= - run"],
  ["syntax-error", section, "Binaries:", "Integers"],
  ["missing-task", (line) => `${line}${VARIABLES}`, "#Task plan\n", "Task\n#Task plan\n"],
  ...[
    ["Subject to", "Constraints"],
    ["s.t.", "Constraints"],
    ["SUCH THAT", "Constraints"],
    ["Bounds", "Variables"],
    ["Binaries", "Integers"],
    ["General", "Integers"],
  ].map(([head, meant]): [string, typeof section, string, string] => ["unknown-section", section, head, meant]),
  ["unknown-section", whole, `${VARIABLES}End\n`, VARIABLES],
  ["unknown-section", (head) => whole(`${head} e\n    Minimize + x\n${VARIABLES}`), "Objectiv", "Objective"],
  ["unknown-section", whole, `max + x\n${VARIABLES}`, `Objective\n    Maximize + x\n${VARIABLES}`],
  ["unknown-section", (line) => whole(`Objective\n    Minimize + end\nVariables\n    x\n${line}\n`), "end", "    end"],
  ["matrix-term", (name) => whole(`Objective\n    Minimize + ${name}\nVariables\n    ${name}\n`), "x[1]", "'x[1]'"],
  ["name-in-number", secondRow, "+ y + 3e1", "+ y + 3 e1", "+ y + 3e+1"],
  ["single-weight", cone, "PPOW(3;0.5)", "PPOW(3,0.5)"],
  ["single-weight", cone, "DPOW(3;0.25)", "DPOW(3,0.25)"],
];

const QUIET = [
  ["name-in-number", secondRow("+ 3e1 y + 3e+1 + 3e2")],
  ["single-weight", cone("PPOW(3;1)")],
  ["single-weight", cone("PPOW(3;0.5,0.5)")],
  ["single-weight", cone("PPOW(3;0.5)").replace("\n", "\n    # Written by MOSEK v11.2.9\n")],
  [
    "needs-quotes",
    whole("Constraints\n    c[1] + x + Z[1,0]\nVariables\n    x[1]\n    y[0;1]\n    v[PEXP]\n    Z[PSD(2)]\n"),
  ],
];

describe("the fixes for PTF", () => {
  for (const [code, frame, body, ...offers] of CHOICES) {
    it(`leave ${JSON.stringify(body)} to the user`, () => {
      assert.deepEqual(offered(FILE, frame(body), code), offers.map(frame));
      assert.equal(safelyFixed(FILE, frame(body)), frame(body));
    });
  }

  for (const [code, text] of QUIET) {
    it(`raise no ${code} in ${JSON.stringify(text)}`, () => assert.deepEqual(findingsOf(FILE, text, code), []));
  }

  it("do not offer to declare a label", () => {
    assert.deepEqual(findingsOf(FILE, secondRow("second + y"), "undeclared-variable"), []);
  });

  it("join the digits of 1_000", () => {
    assert.equal(safelyFixed(FILE, constraint("c [0;1_000] + 2_000 x + y")), constraint("c [0;1000] + 2000 x + y"));
  });

  it("put names with an index in quotes, and say so at each", () => {
    const quoted = whole(
      "Constraints\n    'c[0]' [QUAD(2)]\n        'r[0]': + 'x[0]'\n        + 'x[a,b]' + 'x(1)'\n" +
        "Variables\n    'x[0]' [0;9]\n    'x[a,b]'\n    'x(1)' [0;9]\nIntegers\n    'x[0]'\n",
    );
    const bare = quoted.replaceAll("'", "");
    const errors = openText(FILE, bare)
      .findings()
      .filter(({ severity }) => severity === "error");
    assert.deepEqual(
      errors.map(({ message }) => message.includes("needs quotes")),
      Array(9).fill(true),
    );
    assert.equal(safelyFixed(FILE, bare), quoted);
  });
});
