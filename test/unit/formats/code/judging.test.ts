/** Which places in a program are judged, and by which release. */
import assert from "node:assert/strict";
import { findRelease } from "../../../../server/src/catalogue/catalogue";
import { openText } from "../../../support/marked";

/** `JUDGED` and `GUARDED` stand for a setting in the file's language. */
const GUARDS = [
  ...[
    "risk_aversion > 0",
    "riskAversion > 0",
    "RISK_AVERSION",
    "unit_conversion == 1",
    "meanreversion > 0",
    "mosek_verbose",
    'order == "row_major"',
    'hasattr(args, "threads")',
  ].map((condition) => ["a.py", `if ${condition}:\n    JUDGED`]),
  ...[
    "mosek.Env.getversion() < (9,)",
    "MOSEK_VERSION < 9",
    "solverVersion < 9",
    "mskver < 9",
    "minversion > 8",
    "currentversion < 9",
    "mosek.__version__ < '9'",
    'hasattr(mosek.iparam, "old")',
  ].map((condition) => ["a.py", `if ${condition}:\n    GUARDED\nJUDGED`]),
  ["a.py", "gamma = cfg.risk_aversion\nif gamma > 0:\n    JUDGED"],
  ["a.py", "n = 3  # as in the first version\nif n > 0:\n    JUDGED"],
  ["a.py", "run(n, version=2)\nif n > 0:\n    JUDGED"],
  ["a.py", 'v = info["version"]\nif v < 9:\n    GUARDED'],
  [
    "a.R",
    'f <- function() {\n    if (packageVersion("Rmosek") < "9")\n        stop("too old")\n    n <- 3\n    JUDGED\n}',
  ],
  ["a.R", "if (version < 9) stop()\nJUDGED"],
  ["a.R", "if (version < 9)\nGUARDED\nJUDGED"],
  ["a.R", "if (version < 9) {\nGUARDED\n} else if (a) GUARDED else\nGUARDED\nJUDGED"],
  ["a.c", "if (major < 9) exit(1);\nJUDGED"],
  ["a.c", "if (major < 9)\n  GUARDED\nelse\n  GUARDED\nJUDGED"],
  ["a.c", "if (major < 9)\nfor (;;) if (a) GUARDED else GUARDED\nJUDGED"],
  ["a.c", "if (a)\n  if (major < 9) GUARDED\n  else GUARDED\nelse\n  JUDGED"],
  ["a.c", "void f() {\n  if (major >= 9)\n    return;\n  GUARDED\n}\nJUDGED"],
  ["a.cpp", "switch (major)\n{\ncase 8:\nGUARDED\n}\nJUDGED"],
  ["a.cpp", "if constexpr (kVersion < 9) GUARDED\nJUDGED"],
  ["a.rs", "if major < 9 {\nGUARDED\n} else {\nGUARDED\n}\nJUDGED"],
  ["a.m", "if vnum < 8, error('old'); end % too old\nJUDGED"],
  ["a.m", "if conversion > 1\nJUDGED\nend"],
];
const SETTINGS: Record<string, string> = {
  "a.py": 'd["MSK_IPAR_NAME"] = 1',
  "a.R": "p$iparam$MSK_IPAR_NAME <- 1",
  "a.c": "MSK_putintparam(t, MSK_IPAR_NAME, 1);",
  "a.cpp": "MSK_putintparam(t, MSK_IPAR_NAME, 1);",
  "a.rs": 't.put_param("MSK_IPAR_NAME", "1");',
  "a.m": "p.MSK_IPAR_NAME = 1;",
};

const TABLES = [
  ...['{0: "MSK_OFF", 1: "MSK_ON"}', "[1, 2]", "(1, 2)", "{1, 2}", "dict(low=0)", "range(4)", "np.array([1, 2])"].map(
    (value) => ["a.py", `d = {"MSK_IPAR_X": ${value}}\nd["MSK_IPAR_X"] = ${value}`],
  ),
  ["a.jl", 'Dict("MSK_IPAR_X" => Dict{Int,Int}(0 => 1), "MSK_IPAR_Y" => [1, 2])'],
  ["a.m", "p.MSK_IPAR_X = {'a', 'b'};\np.MSK_IPAR_Y = struct('low', 0);\np.MSK_IPAR_Z = [1 2];"],
  ["a.R", "d <- list(MSK_IPAR_X = list(low = 0), MSK_IPAR_Y = c(1, 2))"],
];
const NO_TABLES = [
  ...["(1)", "levels[0]", "[1, 2][i]", "max(1, 2)", "(f(1, 2))"].map((value) => [
    "a.py",
    `d = {"MSK_IPAR_X": ${value}}`,
  ]),
  ["a.m", "p.MSK_SPAR_X = [folder '/a'];"],
];

const shown = (file: string, text: string, release?: string): string[] =>
  openText(file, text, release ? { release: { release: findRelease(release)!, reason: "" } } : {})
    .findings()
    .filter(({ severity }) => severity !== "hint")
    .map(({ severity, code }) => `${severity} ${code}`);

describe("what is judged in a program", () => {
  for (const [file, marked] of GUARDS) {
    it(`${file}: ${marked.replaceAll("\n", "⏎")}`, () => {
      const text = marked.replace(/JUDGED|GUARDED/g, (word) => SETTINGS[file].replace("NAME", word));
      const { settings, guardedSettings } = openText(file, text);
      const names = [settings, guardedSettings].map((list) =>
        list.map(({ name }) => name.text.slice("MSK_IPAR_".length)),
      );
      assert.deepEqual(names, [marked.match(/JUDGED/g) ?? [], marked.match(/GUARDED/g) ?? []]);
    });
  }

  it("takes no table for a setting", () => {
    for (const [file, text] of TABLES) assert.deepEqual(shown(file, text, "11.2"), [], text);
    for (const [file, text] of NO_TABLES) assert.deepEqual(shown(file, text, "11.2"), ["error unknown-name"], text);
  });

  it("reports what only a beta takes, unless that beta is chosen", () => {
    const beta = findRelease("12.0")!;
    const { name } = [...beta.parameters.values()].find(
      (parameter) => !findRelease("11.2")!.parameters.has(parameter.name),
    )!;
    const samples = [
      ["a.m", "p.MSK_IPAR_OPTIMIZER = 'MSK_OPTIMIZER_CONCURRENT';", "unavailable-constant"],
      ["a.py", "t.putintparam(mosek.iparam.optimizer, mosek.optimizertype.concurrent)", "unavailable-constant"],
      ["mosek.opt", "MSK_IPAR_OPTIMIZER MSK_OPTIMIZER_CONCURRENT", "unavailable-constant"],
      ["a.py", `d = {"${name}": value}`, "unavailable-name"],
    ];
    for (const [file, text, code] of samples) {
      assert.deepEqual([shown(file, text), shown(file, text, "12.0")], [[`error ${code}`], []], text);
    }
  });

  it("says so if only another release than the assumed one takes a number, or a name in Fusion", () => {
    for (const [file, text] of [
      ["a.py", 'd = {"MSK_IPAR_MIO_NODE_SELECTION": 5}'],
      ["a.py", 'M.setSolverParam("logInfeasAna", 1)\nM.setSolverParam("optimizer", "newDualSimplex")'],
      ["mosek.opt", "MSK_IPAR_MIO_NODE_SELECTION 5"],
    ]) {
      assert.ok(shown(file, text).includes("information removed-later"), text);
    }
  });

  it("assumes the newest release for what the default one refuses, in any spelling", () => {
    for (const text of [
      "t.putintparam(mosek.iparam.optimizer, mosek.optimizertype.new_dual_simplex)",
      't.putnaintparam("MSK_IPAR_BI_CLEAN_OPTIMIZER", 8)',
      'M.setSolverParam("optimizer", "newDualSimplex")',
      'M.setSolverParam("semidefiniteTolApprox", 1e-10)',
    ]) {
      assert.equal(openText("a.py", text).release.id, "11.2", text);
    }
    assert.equal(openText("mosek.opt", "MSK_IPAR_BI_CLEAN_OPTIMIZER 8").release.id, "11.2");
  });
});
