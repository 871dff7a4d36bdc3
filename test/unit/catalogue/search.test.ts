import assert from "node:assert/strict";
import { defaultRelease, findRelease } from "../../../server/src/catalogue/catalogue";
import { commonFirst, searchParameters } from "../../../server/src/catalogue/search";
import { apiExample, apiName, shortName } from "../../../server/src/catalogue/spellings";

const found = (query, release = defaultRelease()) => searchParameters(query, release).map(shortName);

describe("searching for parameters", () => {
  const BEST = {
    "time limit": ["OPTIMIZER_MAX_TIME", "MIO_MAX_TIME"],
    "how do I set a timeout?": ["OPTIMIZER_MAX_TIME", "MIO_MAX_TIME"],
    gap: ["INTPNT_CO_TOL_REL_GAP", "MIO_TOL_REL_GAP", "INTPNT_TOL_REL_GAP"],
    relgap: ["INTPNT_CO_TOL_REL_GAP", "MIO_TOL_REL_GAP", "INTPNT_TOL_REL_GAP"],
    cotolrel: ["INTPNT_CO_TOL_REL_GAP"],
    "MIP gap": ["MIO_TOL_REL_GAP", "MIO_TOL_ABS_GAP"],
    threads: ["NUM_THREADS"],
    thraeds: ["NUM_THREADS"],
    thr: ["NUM_THREADS"],
    "how many cores": ["NUM_THREADS"],
    infeasible: ["INFEAS_REPORT_AUTO"],
    "turn off presolve": ["PRESOLVE_USE"],
    "warm start": ["SIM_HOTSTART"],
    crossover: ["INTPNT_BASIS"],
    quiet: ["LOG"],
    MSK_IPAR_LOG: ["LOG", "LOG_ANA_PRO"],
    MSK_DPAR_INTPNT_CO_REL_GAP: ["INTPNT_CO_TOL_REL_GAP"],
    'M.setSolverParam("mioMaxTime", 60)': ["MIO_MAX_TIME"],
    "MSK_putintparam(task, MSK_IPAR_NUM_THREADS, n);": ["NUM_THREADS"],
    "Iparam::PRESOLVE_USE": ["PRESOLVE_USE"],
  };
  for (const [query, best] of Object.entries(BEST)) {
    it(`ranks ${best[0]} first for ${query}`, () => assert.deepEqual(found(query).slice(0, best.length), best));
  }

  it("finds every parameter first by each spelling of its name", () => {
    for (const parameter of defaultRelease().parameters.values()) {
      const short = shortName(parameter);
      const fusion = short.toLowerCase().replace(/_(.)/g, (_, letter) => letter.toUpperCase());
      for (const query of [
        parameter.name,
        parameter.name.toLowerCase(),
        short,
        fusion,
        apiName(parameter),
        apiExample(parameter),
      ]) {
        assert.equal(found(query)[0], short, query);
      }
    }
  });

  it("keeps to the release", () => {
    assert.deepEqual(found("folding"), []);
    assert.ok(found("folding", findRelease("11.0")).includes("FOLDING_USE"));
  });

  it("finds nothing for nonsense, and everything for no query", () => {
    for (const query of ["zzzz", "pizza recipe", "%", "__proto__", "x".repeat(1e6)]) assert.deepEqual(found(query), []);
    for (const query of ["", " ", "MSK_"]) assert.equal(found(query).length, 277);
  });

  it("lists the most used parameters first, then the rest in alphabetical order", () => {
    const listed = commonFirst(defaultRelease());
    assert.deepEqual(
      [0, 1, 15].map((index) => shortName(listed[index])),
      ["INTPNT_CO_TOL_REL_GAP", "NUM_THREADS", "PRESOLVE_USE"],
    );
    const rest = listed.slice(16).map(({ name }) => name);
    assert.deepEqual(rest, rest.toSorted());
    assert.equal(listed.length, 277);
  });
});
