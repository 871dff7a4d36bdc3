import assert from "node:assert/strict";
import { itScopes, languageConfiguration } from "../../support/grammar-scopes";

const TAG = "entity.name.tag";
const ARGUMENT = "entity.name.function.argument";
const NAME = "variable.other";
const NUMBER = "constant.numeric";

describe("the OPF grammar", () => {
  itScopes("mosek-opf", [
    [
      "marks tags, arguments and terms",
      "[objective max 'gain'] 1.5e-3 x{1} + 2y ^ 2 [/objective] # why",
      {
        objective: TAG,
        max: ARGUMENT,
        gain: "string.quoted.single",
        "1.5e-3": NUMBER,
        "x{1}": NAME,
        2: NUMBER,
        y: NAME,
        "+": "keyword.operator",
        why: "comment.line.number-sign",
      },
    ],
    ["takes upper case and blanks in a tag", "[ VARIABLES ] x [/ VARIABLES ]", { VARIABLES: TAG, x: NAME }],
    [
      "marks a setting",
      "[p MSK_IPAR_OPTIMIZER] MSK_OPTIMIZER_FREE [/p]",
      {
        p: TAG,
        MSK_IPAR_OPTIMIZER: "variable.other.property",
        MSK_OPTIMIZER_FREE: "variable.other.enummember",
      },
    ],
    [
      "keeps brackets and number signs in a quoted name",
      '[variables] "a[1]#b" y [/variables]',
      { "a[1]#b": "string.quoted.double", y: NAME },
    ],
    [
      "reads on after an escaped quote",
      "[variables] 'a\\'b' y [/variables]",
      { "\\'": "constant.character.escape", y: NAME },
    ],
    [
      "closes a comment element after a number sign",
      "[comment] a # b [/comment] [integer] x [/integer]",
      { "a # b": "comment.block", x: NAME },
    ],
    ["carries a comment element over lines", "[comment]\n2 x\n[/comment]", { "2 x": "comment.block", comment: TAG }],
    [
      "marks free and infinity in bounds",
      "[b] x free [/b] [b] -inf <= info [/b]",
      { free: "constant.language", inf: NUMBER, info: NAME },
    ],
    ["takes free as a name elsewhere", "[variables] free [/variables]", { free: NAME }],
    ["recovers from a half-typed tag", "[con\n[bounds] x", { bounds: TAG, x: NAME }],
  ]);

  it("indents after an element that stays open, and back at its end", () => {
    const { increaseIndentPattern, decreaseIndentPattern } = languageConfiguration("mosek-opf").indentationRules;
    const matching = ({ pattern, flags }) =>
      ["[constraints]", "[con a] x <= 1 [/con]", "  [/CONSTRAINTS]", "[objective max] x"].filter((line) =>
        new RegExp(pattern, flags).test(line),
      );
    assert.deepEqual(matching(increaseIndentPattern), ["[constraints]", "[objective max] x"]);
    assert.deepEqual(matching(decreaseIndentPattern), ["  [/CONSTRAINTS]"]);
  });
});
