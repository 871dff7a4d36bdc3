import assert from "node:assert/strict";
import { defaultRelease } from "../../../server/src/catalogue/catalogue";
import { shortName } from "../../../server/src/catalogue/spellings";
import { suggestConstants, suggestParameters } from "../../../server/src/catalogue/suggest";
import { nearest } from "../../../server/src/text/wording/nearest";
import { pick, seededRandom } from "../../support/random-typos";

const release = defaultRelease();
const forName = (written) =>
  suggestParameters(written, release).map(({ item, reason }) => `${reason} ${shortName(item)}`);
const forValue = (name, written) =>
  suggestConstants(written, release.parameters.get(`MSK_IPAR_${name}`)).map(
    ({ item, reason }) => `${reason} ${item.name}`,
  );

describe("suggestions for a parameter's name", () => {
  it("give the one certain answer alone", () => {
    for (const written of ["msk_ipar_num_threads", "MSK_iPAR_Num_Threads"])
      assert.deepEqual(forName(written), ["case NUM_THREADS"]);
    for (const written of ["MSK_DPAR_NUM_THREADS", "msk_spar_num_threads"])
      assert.deepEqual(forName(written), ["prefix NUM_THREADS"]);
    const short = ["NUM_THREADS", "MSK_NUM_THREADS", "IPAR_NUM_THREADS"];
    for (const written of [...short, "mosek.iparam.num_threads", "numThreads", "param.MSK_IPAR_NUM_THREADS"]) {
      assert.deepEqual(forName(written), ["spelling NUM_THREADS"], written);
    }
    assert.deepEqual(forName("PARAM_READ_CASE_NAME"), ["spelling PARAM_READ_CASE_NAME"]);
  });

  const GUESSES = {
    MSK_DPAR_INTPNT_CO_REL_GAP: "INTPNT_CO_TOL_REL_GAP",
    MSK_DPAR_MIO_REL_GAP: "MIO_TOL_REL_GAP",
    MSK_DPAR_MIO_REL_GAP_TOL: "MIO_TOL_REL_GAP",
    MSK_IPAR_MAX_NUM_THREADS: "NUM_THREADS",
    MSK_IPAR_NUMTHREADS: "NUM_THREADS",
    MSK_IPAR_INTPNT_MAX_ITER: "INTPNT_MAX_ITERATIONS",
    MSK_DPAR_TIME_LIMIT: "OPTIMIZER_MAX_TIME",
    MSK_IAPR_LOG: "LOG",
    MSK_IPAR_LGO: "LOG",
    MIPGap: "MIO_TOL_REL_GAP",
  };
  for (const [written, meant] of Object.entries(GUESSES)) {
    it(`guess ${meant} for ${written}`, () => assert.equal(forName(written)[0], `similar ${meant}`));
  }

  it("are at most three", () => assert.equal(forName("MSK_IPAR_MAX_ITER").length, 3));

  it("are none where nothing is close, or nothing is wrong", () => {
    for (const written of [
      "",
      "no",
      "BEGIN",
      "MSK_IPAR_",
      "MSK_IPAR_FOO",
      "MSK_IPAR_NO_SUCH_PARAMETER",
      "LOG_".repeat(1e6),
      "MSK_IPAR_LOG",
    ]) {
      assert.deepEqual(forName(written), [], written.slice(0, 40));
    }
  });
});

describe("suggestions for a constant", () => {
  const ANSWERS = [
    ["OPTIMIZER", ["msk_optimizer_intpnt"], "case MSK_OPTIMIZER_INTPNT"],
    [
      "OPTIMIZER",
      ["DUAL_SIMPLEX", "dualSimplex", "mosek.optimizertype.dual_simplex", "MSK_DUAL_SIMPLEX"],
      "spelling MSK_OPTIMIZER_DUAL_SIMPLEX",
    ],
    [
      "OPTIMIZER",
      ["MSK_OPTIMIZER_DUAL", "MSK_OPTIMIZER_SIMPLEX_DUAL", "MSK_OPTIMISER_DUAL_SIMPLEX"],
      "similar MSK_OPTIMIZER_DUAL_SIMPLEX",
    ],
    ["PRESOLVE_USE", ["on", "True", "yes", "MSK_ON", "presolvemode.on.value"], "spelling MSK_PRESOLVE_MODE_ON"],
    ["LICENSE_WAIT", ["OFF", "false", "no", "onoffkey.off"], "spelling MSK_OFF"],
    ["LICENSE_WAIT", ["MSK_OF", "MSK_PRESOLVE_MODE_OFF"], "similar MSK_OFF"],
    ["LICENSE_WAIT", ["MSK_NO"], "similar MSK_ON"],
    ["INTPNT_BASIS", ["off", "MSK_OFF", "MSK_BI_NONE"], "similar MSK_BI_NEVER"],
    ["INTPNT_SOLVE_FORM", ["mosek.solve.primal"], "spelling MSK_SOLVE_PRIMAL"],
    [
      "OPTIMIZER",
      ["", "3.0", "MSK_OPTIMIZER_", "MSK_OPTIMIZER_FOO", "MSK_MIO_NODE_SELECTION_FIRST", "MSK_OPTIMIZER_FREE"],
      undefined,
    ],
    ["NUM_THREADS", ["on"], undefined],
  ];
  for (const [name, spellings, answer] of ANSWERS) {
    it(`give ${answer ?? "nothing"} for ${name}`, () => {
      for (const written of spellings) assert.equal(forValue(name, written)[0], answer, written);
    });
  }
});

describe("the first suggestion after a seeded slip", () => {
  const LETTERS = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ_"];
  const WORDS = [...release.parameters.values()].flatMap((parameter) => shortName(parameter).split("_"));
  // By kind: what to change, how, and the share of first suggestions that must be the name that was meant.
  // The last word is never the missing one: nothing tells what MSK_OPTIMIZER was meant to be.
  const TYPOS = {
    "a missing letter": [/./g, () => "", 0.98],
    "an extra letter": [/./g, (found, random) => found + pick(LETTERS, random), 0.98],
    "a wrong letter": [/./g, (_, random) => pick(LETTERS, random), 0.98],
    "swapped letters": [/../g, (found) => found[1] + found[0], 0.98],
    "an extra word": [/(?<=_.*)_|$/g, (found, random) => `_${pick(WORDS, random)}${found}`, 0.98],
    "swapped words": [/(?<=_.*_)[^_]+_[^_]+/g, (found) => found.split("_").reverse().join("_"), 0.98],
    "a missing word": [/(?<=_.*)_[^_]+(?=_)/g, () => "", 0.9],
  };

  function shareRight(cases, [pattern, typo], seed) {
    const random = seededRandom(seed);
    const outcomes = [];
    while (outcomes.length < 300) {
      const { name, suggest } = pick(cases, random);
      const match = pick([...name.matchAll(pattern)], random);
      if (!match) continue;
      const written = name.slice(0, match.index) + typo(match[0], random) + name.slice(match.index + match[0].length);
      if (!release.constant(written)) outcomes.push(suggest(written)[0]?.item.name === name);
    }
    return outcomes.filter(Boolean).length / outcomes.length;
  }

  const names = [...release.parameters.keys()].map((name) => ({
    name,
    suggest: (written) => suggestParameters(written, release),
  }));
  const oneForEachEnumeration = new Map(
    [...release.parameters.values()].map((parameter) => [parameter.enumeration, parameter]),
  );
  const constants = [...oneForEachEnumeration].flatMap(([enumeration, parameter]) =>
    (enumeration?.constants ?? []).map(({ name }) => ({
      name,
      suggest: (written) => suggestConstants(written, parameter),
    })),
  );

  for (const [kind, typo] of Object.entries(TYPOS)) {
    it(`is right for at least ${typo[2] * 100}% of names and constants with ${kind}`, () => {
      const shares = [shareRight(names, typo, 1), shareRight(constants, typo, 2)];
      assert.ok(
        shares.every((share) => share >= typo[2]),
        `names, constants: ${shares}`,
      );
    });
  }
});

describe("the nearest names", () => {
  const TAGS = ["constraints", "con", "cone", "bounds", "b", "objective"];

  it("are ranked, and forgive case and swapped letters", () => {
    assert.deepEqual(nearest("cones", TAGS), ["cone"]);
    assert.deepEqual(nearest("CON", TAGS), ["con", "cone"]);
    assert.deepEqual(nearest("bonuds", new Set(TAGS)), ["bounds"]);
  });

  it("are only close ones, and at most three", () => {
    for (const written of ["", "x", "variables", "bounds", "b".repeat(1e6)])
      assert.deepEqual(nearest(written, TAGS), []);
    assert.deepEqual(nearest("x9", ["x1", "x2", "x2", "x3", "x4"]), ["x1", "x2", "x3"]);
  });
});
