import { itScopes } from "../../support/grammar-scopes";

describe("the PTF grammar", () => {
  itScopes("mosek-ptf", [
    [
      "marks a constraint",
      "Constraints\n  need [-inf;2e3] + 4 x-y - 'a#b' # why",
      {
        Constraints: "keyword.control.section",
        need: "entity.name.function.constraint",
        "2e3": "constant.numeric",
        "x-y": "variable.other",
        "'a#b'": "variable.other",
        "# why": "comment.line.number-sign",
      },
    ],
    [
      "marks domains, labels and matrices",
      "Constraints\n  k [RQUAD(2)]\n    top: + <W;Z>",
      { RQUAD: "support.type.domain", top: "entity.name.label", W: "variable.other.constant.matrix" },
    ],
    [
      "marks a setting",
      "MOSEK\n  Parameters\n    MSK_IPAR_LOG = 3",
      { MSK_IPAR_LOG: "variable.other.property", 3: "constant.numeric" },
    ],
    ["marks a head that MOSEK skips", "Integer\n  x", { Integer: "invalid.illegal.section" }],
  ]);
});
