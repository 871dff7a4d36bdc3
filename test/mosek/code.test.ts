import assert from "node:assert/strict";
import Ajv from "ajv";
import jtaskSchema from "../../schema/jtask.schema.json";
import { findRelease } from "../../server/src/catalogue/catalogue";
import { convert } from "../../server/src/service/commands/convert";
import { TARGETS } from "../../server/src/service/commands/convert-targets";
import { openText } from "../support/marked";
import { RELEASES_WITH_WHEELS, runWithMosek, verdicts } from "../support/oracle";
import { AWKWARD_TEXTS, everySetting, forRelease, withText } from "../support/samples/conversions";

/**
 * Runs each snippet on a new task or model, and gives what differs from the defaults, or null if it raises.
 * A dictionary is passed on as cvxpy does.
 */
const RUNNER = `
import json, sys, mosek, mosek.fusion
GETTERS = {"iparam": lambda t, p: t.getintparam(p), "dparam": lambda t, p: t.getdouparam(p), "sparam": lambda t, p: t.getstrparam(p)[1]}
def held(task):
    return {f"MSK_{kind[0].upper()}PAR_{name.upper()}": get(task, member) for kind, get in GETTERS.items()
            for name, member in vars(getattr(mosek, kind)).items() if isinstance(member, getattr(mosek, kind))}
def run(code):
    with mosek.fusion.Model() as M:
        task = M.getTask() if "M." in code else mosek.Task()
        names = {"mosek": mosek, "M": M, "task": task, "mosek_params": {}}
        try:
            exec(code, names)
            for name, value in names["mosek_params"].items():
                (task.putparam if isinstance(value, str) else task.putnadouparam if "_DPAR_" in name else task.putnaintparam)(name, value)
        except Exception:
            return None
        return {name: str(value) if value in (float("inf"), -float("inf")) else value for name, value in held(task).items()}
print(json.dumps([run(code) for code in json.load(sys.stdin)]))
`;
const run = (snippets, release) => JSON.parse(runWithMosek(RUNNER, release, JSON.stringify(snippets)));
const asJson = (value) => (Math.abs(value) === Infinity ? String(value).replace("Infinity", "inf") : value);

const VALUES = [
  "2",
  "2.0",
  "2.5",
  "-7",
  "1e3",
  "True",
  'float("inf")',
  '"2"',
  '" 2 "',
  '"2.0"',
  '"2 s"',
  '"5%"',
  '"x"',
  '"on"',
  '"MSK_ON"',
  '"dualSimplex"',
  '"MSK_OPTIMIZER_INTPNT"',
  "mosek.optimizertype.intpnt",
  "mosek.optimizertype.none",
];
const FORMS = [
  ["num_threads", "numThreads", "I", "int"],
  ["optimizer", "optimizer", "I", "int"],
  ["mio_max_time", "mioMaxTime", "D", "dou"],
  ["data_file_name", "dataFileName", "S", "str"],
].flatMap(([member, camel, letter, word]) => [
  (value) => `task.put${word}param(mosek.${letter.toLowerCase()}param.${member}, ${value})`,
  (value) => `task.putna${word}param("MSK_${letter}PAR_${member.toUpperCase()}", ${value})`,
  (value) => `task.putparam("MSK_${letter}PAR_${member.toUpperCase()}", ${value})`,
  (value) => `mosek_params = {"MSK_${letter}PAR_${member.toUpperCase()}": ${value}}`,
  (value) => `M.setSolverParam("${camel}", ${value})`,
]);

describe("source code and the real MOSEK", function () {
  this.timeout(120_000);

  for (const release of RELEASES_WITH_WHEELS) {
    it(`${release} holds the settings of each Python target, and Fusion knows no other`, () => {
      const { document, values } = everySetting(release);
      const conversions = ["cvxpy", "python", "fusion"].map((id) => convert(document, TARGETS[id]));
      const omittedBy = ({ omissions }) => omissions.map((omission) => omission.split(" ")[0]);
      run(
        conversions.map(({ text }) => text),
        release,
      ).forEach((held, index) => {
        const carried = Object.entries(values).filter(([name]) => !omittedBy(conversions[index]).includes(name));
        assert.deepEqual(
          carried.map(([name]) => [name, held?.[name]]),
          carried.map(([name, value]) => [name, asJson(value)]),
        );
      });
      const { dialect, statement } = TARGETS.fusion;
      const refused = omittedBy(conversions[2])
        .map((name) => findRelease(release).parameters.get(name))
        .map((parameter) =>
          statement(dialect.spellName(parameter), dialect.spellValue(parameter.default, parameter), parameter),
        );
      assert.deepEqual(run(refused, release).filter(Boolean), []);
    });
  }

  for (const release of ["10.2", "11.2"]) {
    it(`${release} raises for a literal exactly where there is an error`, () => {
      const snippets = FORMS.flatMap((form) => VALUES.map(form));
      const results = run(snippets, release);
      const wrong = snippets.filter((snippet, index) => {
        const hasError = openText("a.py", snippet, forRelease(release))
          .findings()
          .some(({ severity }) => severity === "error");
        // A constant for a parameter that has none could be a variable.
        return hasError
          ? results[index] !== null
          : results[index] === null && !/, mosek\.o|: mosek\.o|inf/.test(snippet);
      });
      assert.deepEqual(wrong, []);
    });

    it(`${release} gets any text as it is`, () => {
      const snippets = ["cvxpy", "python", "fusion"].flatMap((id) =>
        AWKWARD_TEXTS.map((text) => convert(withText(text), TARGETS[id]).text),
      );
      assert.deepEqual(
        run(snippets, release).map((held) => held.MSK_SPAR_DATA_FILE_NAME),
        [...AWKWARD_TEXTS, ...AWKWARD_TEXTS, ...AWKWARD_TEXTS],
      );
    });
  }

  it("collapses two keys with the same number in every wheel", () => {
    const code = "import mosek; print(len({mosek.iparam.ana_sol_basis: 1, mosek.dparam.ana_sol_infeas_tol: 2}))";
    assert.deepEqual(
      RELEASES_WITH_WHEELS.filter((release) => runWithMosek(code, release).trim() !== "1"),
      [],
    );
  });

  describe("the schema of .jtask files", () => {
    const isValid = new Ajv({ strict: false }).compile(jtaskSchema);

    it("takes what each release writes", () => {
      for (const release of RELEASES_WITH_WHEELS) {
        const written = runWithMosek(
          'import mosek; mosek.Task().writedata("a.jtask"); print(open("a.jtask").read())',
          release,
        );
        assert.ok(isValid(JSON.parse(written)), `${release}: ${JSON.stringify(isValid.errors)}`);
      }
    });

    it("takes a setting exactly if 11.2 does", () => {
      const values = [1, "1", 2.5, -7, true, "ON", "MSK_ON", "OPTIMIZER_INTPNT", "INTPNT"];
      const names = [
        ["iparam", "NUM_THREADS"],
        ["iparam", "OPTIMIZER"],
        ["iparam", "LICENSE_WAIT"],
        ["iparam", "MSK_IPAR_LOG"],
        ["dparam", "INTPNT_TOL_PFEAS"],
        ["dparam", "LOG"],
      ];
      const tasks = names.flatMap(([type, name]) =>
        values.map((value) => ({ "Task/parameters": { [type]: { [name]: value } } })),
      );
      const taken = verdicts(
        tasks.map((task) => JSON.stringify(task)),
        "jtask",
        "11.2",
      ).map(({ settings }) => Object.keys(settings).length > 0);
      assert.deepEqual(
        tasks.filter((task, index) => isValid(task) !== taken[index]).map((task) => JSON.stringify(task)),
        [],
      );
    });
  });
});
