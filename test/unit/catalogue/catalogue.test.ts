import assert from "node:assert/strict";
import {
  defaultRelease,
  findRelease,
  newestStableRelease,
  RELEASE_IDS,
  releasesWith,
  releasesWithConstant,
} from "../../../server/src/catalogue/catalogue";
import { apiConstantName, apiExample, apiName, manualLink, shortName } from "../../../server/src/catalogue/spellings";

const ids = (releases) => releases.map((release) => release.id).join(" ");
const parameter = (name, id = "10.2") => findRelease(id).parameters.get(`MSK_${name}`);

describe("the catalogue's releases", () => {
  it("are in order, each with its number of parameters", () => {
    assert.deepEqual(
      RELEASE_IDS.map((id) => [id, findRelease(id).parameters.size]),
      [
        ["8.1", 267],
        ["9.3", 263],
        ["10.0", 273],
        ["10.1", 277],
        ["10.2", 277],
        ["11.0", 277],
        ["11.1", 277],
        ["11.2", 277],
        ["12.0", 280],
      ],
    );
    assert.ok(findRelease("9.3").order < findRelease("10.0").order);
    assert.equal(ids([defaultRelease(), newestStableRelease()]), "10.2 11.2");
    assert.deepEqual(
      RELEASE_IDS.filter((id) => findRelease(id).beta),
      ["12.0"],
    );
  });

  it("are found by the spellings that people use", () => {
    const spellings = {
      "8.1": ["8", "8.1.0.82"],
      "9.3": ["9", "9.0", "9.2.47", "9.x"],
      "10.2": ["10", "10.2.19", " v10.2 ", "10.2.x"],
      "11.0": ["11.0"],
      "11.2": ["11", "11.X"],
      "12.0": ["12", "12.0b0", "12.0.0b0", "12.0 beta", "12.0-beta"],
    };
    for (const [id, written] of Object.entries(spellings))
      for (const spelling of written) assert.equal(findRelease(spelling)?.id, id, spelling);
  });

  it("are not guessed", () => {
    for (const id of ["", "1", "7", "8.0", "9.4", "10.20", "10.3", "13", "10,2", "ten", "constructor"]) {
      assert.equal(findRelease(id), undefined, id);
    }
  });

  it("are listed for a name", () => {
    assert.equal(ids(releasesWith("MSK_DPAR_MIO_NEAR_TOL_REL_GAP")), "8.1");
    assert.equal(ids(releasesWith("MSK_IPAR_INTPNT_PURIFY")), "9.3 10.0 10.1 10.2");
    assert.equal(ids(releasesWith("MSK_IPAR_MIO_CONSTRUCT_SOL")), "8.1 10.0 10.1 10.2 11.0 11.1 11.2 12.0");
    assert.equal(ids(releasesWithConstant("MSK_OPTIMIZER_NEW_DUAL_SIMPLEX")), "11.0 11.1 11.2");
    assert.equal(ids(releasesWithConstant("MSK_VAR_TYPE_INT")), RELEASE_IDS.join(" "));
    for (const name of ["", "MSK_IPAR_NONE", "constructor", "__proto__"]) {
      assert.deepEqual([...releasesWith(name), ...releasesWithConstant(name)], []);
    }
  });

  it("give the same number different meanings", () => {
    const six = (id) => parameter("IPAR_OPTIMIZER", id).enumeration.constants.find(({ value }) => value === 6).name;
    assert.deepEqual(["8.1", "10.2", "11.2", "12.0"].map(six), [
      "MSK_OPTIMIZER_PRIMAL_SIMPLEX",
      "MSK_OPTIMIZER_PRIMAL_SIMPLEX",
      "MSK_OPTIMIZER_NEW_DUAL_SIMPLEX",
      "MSK_OPTIMIZER_INTPNT",
    ]);
  });
});

describe("the catalogue's parameters", () => {
  const all = [...defaultRelease().parameters.values()];

  it("have the manual's types and groups, in alphabetical order", () => {
    assert.deepEqual(
      ["double", "integer", "string"].map((type) => all.filter((each) => each.type === type).length),
      [62, 190, 25],
    );
    assert.equal(
      new Set(RELEASE_IDS.flatMap((id) => [...findRelease(id).parameters.values()].flatMap(({ groups }) => groups)))
        .size,
      21,
    );
    assert.deepEqual(
      all.map(({ name }) => name),
      all.map(({ name }) => name).sort(),
    );
  });

  it("have a default and limits", () => {
    const facts = ({ default: value, minimum, maximum }) => [value, minimum, maximum];
    assert.deepEqual(facts(parameter("DPAR_INTPNT_TOL_PFEAS")), [1e-8, 0, 1]);
    assert.deepEqual(facts(parameter("DPAR_INTPNT_TOL_PFEAS", "12.0")), [1e-8, 0, Infinity]);
    assert.deepEqual(facts(parameter("DPAR_LOWER_OBJ_CUT", "11.0")), [-Infinity, -Infinity, Infinity]);
    assert.deepEqual(facts(parameter("IPAR_NUM_THREADS")), [0, 0, Infinity]);
    assert.deepEqual(facts(parameter("IPAR_OPTIMIZER")), [2, 0, 6]);
  });

  it("have a default within their limits in every release", () => {
    for (const each of RELEASE_IDS.flatMap((id) => [...findRelease(id).parameters.values()])) {
      if (each.type === "string") assert.equal(typeof each.default, "string", each.name);
      else
        assert.ok(each.minimum <= each.default && each.default <= each.maximum, `${each.name} in ${each.release.id}`);
    }
  });

  it("are marked from the release in which they fell out of use", () => {
    assert.deepEqual(all.filter(({ notInUse }) => notInUse).map(shortName), [
      "CHECK_CONVEXITY_REL_TOL",
      "OPTIMIZER_MAX_TICKS",
      "INTPNT_HOTSTART",
      "INTPNT_PURIFY",
      "LOG_SIM_MINOR",
      "NG",
      "PRESOLVE_LEVEL",
      "SIM_DETECT_PWL",
    ]);
    assert.equal(parameter("DPAR_CHECK_CONVEXITY_REL_TOL", "10.0").notInUse, false);
  });

  it("link to the manual's and the description's related parameters, where the release has them", () => {
    const { seeAlso } = parameter("DPAR_INTPNT_CO_TOL_DFEAS");
    assert.ok(seeAlso.includes("MSK_DPAR_INTPNT_CO_TOL_NEAR_REL") && seeAlso.includes("MSK_DPAR_INTPNT_TOL_DFEAS"));
    for (const { parameters } of RELEASE_IDS.map(findRelease)) {
      assert.deepEqual(
        [...parameters.values()].flatMap((each) => each.seeAlso).filter((name) => !parameters.has(name)),
        [],
      );
    }
  });

  it("share their constants with the release, which knows every other symbolic name too", () => {
    const release = defaultRelease();
    assert.equal(release.constant("MSK_OFF"), parameter("IPAR_LICENSE_WAIT").enumeration.constants[0]);
    const names = [
      "MSK_RES_ERR_PARAM_IS_TOO_LARGE",
      "MSK_MAX_STR_LEN",
      "MSK_IPAR_ANA_SOL_PRINT_VIOLATED",
      "MSK_INFINITY",
      "msk_on",
    ];
    assert.deepEqual(
      names.map((name) => release.constant(name)?.value),
      [1215, 1024, 1, undefined, undefined],
    );
  });
});

describe("the API's spellings", () => {
  it("name parameters and constants", () => {
    const optimizer = parameter("IPAR_OPTIMIZER");
    assert.equal(apiName(parameter("DPAR_MIO_MAX_TIME")), "dparam.mio_max_time");
    assert.equal(
      apiConstantName(defaultRelease().constant("MSK_OPTIMIZER_DUAL_SIMPLEX"), optimizer),
      "optimizertype.dual_simplex",
    );
    assert.equal(apiConstantName(defaultRelease().constant("MSK_OFF"), optimizer), "onoffkey.off");
  });

  it("set the default in an example", () => {
    const names = ["DPAR_MIO_MAX_TIME", "DPAR_INTPNT_TOL_PFEAS", "IPAR_LOG", "IPAR_INTPNT_BASIS", "SPAR_STAT_KEY"];
    assert.deepEqual(
      names.map((name) => apiExample(parameter(name))),
      [
        "task.putdouparam(dparam.mio_max_time, -1.0)",
        "task.putdouparam(dparam.intpnt_tol_pfeas, 1e-8)",
        "task.putintparam(iparam.log, 10)",
        "task.putintparam(iparam.intpnt_basis, basindtype.always)",
        'task.putstrparam(sparam.stat_key, "")',
      ],
    );
  });

  it("link to the manual of the parameter's release", () => {
    assert.equal(
      manualLink(parameter("IPAR_LOG", "11.1")),
      "https://docs.mosek.com/11.1/cmdtools/parameters.html#mosek.iparam.log",
    );
  });
});
