import assert from "node:assert/strict";
import { itScopes, languageConfiguration } from "../../support/grammar-scopes";

const NAME = "variable.other.property";
const SKIPPED = "comment.block.skipped";
const COMMENT = "comment.line.percentage";
const framed = (line) => `BEGIN MOSEK\n${line}\nEND MOSEK`;

describe("the .par grammar", () => {
  itScopes("mosek-par", [
    [
      "marks the frame, a name and a constant",
      framed("  MSK_IPAR_OPTIMIZER MSK_OPTIMIZER_INTPNT % why"),
      {
        "BEGIN MOSEK": "keyword.control.frame",
        "END MOSEK": "keyword.control.frame",
        MSK_IPAR_OPTIMIZER: NAME,
        MSK_OPTIMIZER_INTPNT: "variable.other.enummember",
        why: COMMENT,
      },
    ],
    ...["3", "+3", "3.", ".5", "1E+3", "-INFINITY", "inf", "0x1.8p3"].map((number) => [
      `takes ${number} as a number`,
      framed(`MSK_DPAR_X ${number}`),
      { [number]: "constant.numeric" },
    ]),
    ...["0,5", "1d-3", "60s", "on"].map((value) => [
      `leaves ${value} plain`,
      framed(`MSK_DPAR_X ${value}`),
      { [value]: "" },
    ]),
    ["ends a number at a percent sign", framed("MSK_DPAR_X 5%of it"), { 5: "constant.numeric", "of it": COMMENT }],
    ["keeps blanks and digits in a string", framed("MSK_SPAR_X run 12.sol"), { "run 12.sol": "string.unquoted" }],
    ["starts a comment between quotes", framed('MSK_SPAR_X "a%b"'), { '"a': "string.unquoted", 'b"': COMMENT }],
    ["knows no other comment sign", framed("# note"), { "# note": "" }],
    ["shows text before the frame as skipped", `MSK_IPAR_LOG 1\n${framed("")}`, { "MSK_IPAR_LOG 1": SKIPPED }],
    ["shows a second block as skipped", `${framed("")}\n${framed("MSK_IPAR_LOG 1")}`, { "MSK_IPAR_LOG 1": SKIPPED }],
    ...[" BEGIN MOSEK", "begin mosek", "BEGIN  MOSEK"].map((line) => [
      `opens no frame with "${line}"`,
      `${line}\nMSK_IPAR_LOG 1`,
      { "MSK_IPAR_LOG 1": SKIPPED },
    ]),
    ["reads on after an indented END MOSEK", framed(" END MOSEK\nMSK_IPAR_LOG 1"), { MSK_IPAR_LOG: NAME }],
  ]);

  it("takes a signed number with an exponent as one word", () => {
    const { wordPattern } = languageConfiguration("mosek-par");
    assert.deepEqual("MSK_DPAR_X2 -1.5e-8 60s".match(new RegExp(wordPattern, "g")), ["MSK_DPAR_X2", "-1.5e-8", "60s"]);
  });
});
