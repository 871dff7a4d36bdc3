import assert from "node:assert/strict";
import { findRelease } from "../../server/src/catalogue/catalogue";
import { RECIPES } from "../../server/src/settings/editor/recipes";
import { runWithMosek } from "../support/oracle";

/** Python for a small task with the given settings, and the list that collects its log. */
const TASK = `
import json, mosek, resource
resource.setrlimit(resource.RLIMIT_FSIZE, (2**20, 2**20))
def make(**settings):
    task, log = mosek.Task(), []
    task.set_Stream(mosek.streamtype.log, log.append)
    task.appendvars(1)
    task.appendcons(1)
    task.putvarbound(0, mosek.boundkey.ra, 0, 5)
    task.putconbound(0, mosek.boundkey.up, 0, 4)
    task.putaij(0, 0, 1)
    for name, value in settings.items():
        task.putparam(name, str(value))
    return task, log
def written(suffix, **settings):
    task, _ = make(MSK_IPAR_OPF_WRITE_HEADER=0, **settings)
    task.putvartype(0, mosek.variabletype.type_int)
    task.writedata("a." + suffix)
    return open("a." + suffix).read()
`;

/** Whether MOSEK acts on a value that equals the threshold, by the threshold's name. */
const ACTS_AT_THRESHOLD = `
coefficient = lambda task, value: task.putaij(0, 0, value)
bound = lambda task, value: task.putvarbound(0, mosek.boundkey.ra, 0, value)
cost = lambda task, value: task.putcj(0, value)
matrix = lambda task, value: task.appendsparsesymmat(1, [0], [0], [value])
def outcome(put, value):
    task, log = make()
    try:
        put(task, value)
    except mosek.Error:
        return "refused"
    return bool(log), task.getvarbound(0)[0]
result = {}
for name, put in dict(tol_aij_huge=coefficient, tol_aij_large=coefficient, tol_bound_inf=bound, tol_bound_wrn=bound,
                      tol_cj_large=cost, tol_c_huge=cost, sym_mat_tol_huge=matrix, sym_mat_tol_large=matrix).items():
    threshold = make()[0].getdouparam(getattr(mosek.dparam, "data_" + name))
    result["MSK_DPAR_DATA_" + name.upper()] = outcome(put, threshold) != outcome(put, 0.99 * threshold)
`;

const ask = (code: string, release: string) =>
  JSON.parse(runWithMosek(`${TASK}${code}\nprint(json.dumps(result))`, release));

describe("the descriptions that depart from the manual, in the real MOSEK", () => {
  for (const release of ["10.2", "11.2", "12.0"]) {
    it(`${release} warns and analyzes with the log off, and the recipe for a quiet log stops the warnings`, () => {
      const quiet = RECIPES.find(({ id }) => id === "quiet-the-log")!.ingredients.map(
        ({ name, value }) => `${name}=${value}`,
      );
      const { warnings, quietWarnings, analysis, cutAnalysis } = ask(
        `
def length(act, **settings):
    task, log = make(**settings)
    act(task)
    return len("".join(log))
warn = lambda task: task.putaij(0, 0, 1e12)
analyze = lambda task: task.analyzeproblem(mosek.streamtype.log)
result = dict(warnings=length(warn, MSK_IPAR_LOG=0), quietWarnings=length(warn, ${quiet.join(", ")}),
              analysis=length(analyze, MSK_IPAR_LOG=0), cutAnalysis=length(analyze, MSK_IPAR_LOG=0, MSK_IPAR_LOG_ANA_PRO=0))`,
        release,
      );
      assert.ok(warnings > 0);
      assert.equal(quietWarnings, 0);
      assert.ok(analysis > cutAnalysis);
    });

    it(`${release} acts at a threshold exactly where the summary says so`, () => {
      const thresholds = Object.entries(ask(ACTS_AT_THRESHOLD, release));
      assert.equal(thresholds.length, 8);
      for (const [name, acts] of thresholds) {
        assert.equal(findRelease(release)!.parameter(name)!.prose.summary.includes("at or above"), acts, name);
      }
    });

    it(`${release} writes integrality to MPS as a bound type`, () => {
      const [off, on] = ask(`result = [written("mps", MSK_IPAR_WRITE_MPS_INT=value) for value in (0, 1)]`, release);
      assert.match(on, / UI /);
      assert.doesNotMatch(off, / UI |MARKER/);
    });
  }

  it("10.2 writes the same files whatever WRITE_DATA_PARAM and WRITE_GENERIC_NAMES_IO are", () => {
    const alike = ask(
      `
def file(suffix, value):
    return written(suffix, MSK_IPAR_WRITE_GENERIC_NAMES=1, MSK_IPAR_WRITE_DATA_PARAM=value, MSK_IPAR_WRITE_GENERIC_NAMES_IO=value)
result = [file(suffix, 0) == file(suffix, 1) for suffix in ("mps", "lp", "opf", "ptf")]`,
      "10.2",
    );
    assert.deepEqual(alike, [true, true, true, true]);
  });
});
