import assert from "node:assert/strict";
import { findRelease } from "../../server/src/catalogue/catalogue";
import { meaningOfValue } from "../../server/src/catalogue/history";
import { migrate } from "../../server/src/service/commands/migrate";
import { TIDYINGS } from "../../server/src/service/commands/tidy";
import { applyEdits } from "../../server/src/text/span";
import { RELEASES_WITH_WHEELS, runWithMosek } from "../support/oracle";
import { openContent } from "../support/outcomes";

const ROUNDS = 6;

const PRELUDE = `
import json, random, re, sys, mosek
def names(group): return [name for name in sorted(dir(group)) if isinstance(getattr(group, name), group)]
def numbers(task):
    groups = (("MSK_IPAR_", mosek.iparam, task.getintparam), ("MSK_DPAR_", mosek.dparam, task.getdouparam))
    return {prefix + name.upper(): str(get(getattr(group, name))) for prefix, group, get in groups for name in names(group)}
`;

const SAVE = `${PRELUDE}
random.seed(4)
files = []
for round in range(${ROUNDS}):
    task = mosek.Task()
    task.appendvars(1)
    for group, put, values in ((mosek.iparam, task.putintparam, range(10)), (mosek.dparam, task.putdouparam, (1e-7, 0.25, 2.0, 500.0))):
        for name in names(group) * 3:
            try:
                # With write_async, the OPF writer of 11.0 and later crashes now and then.
                if not name.startswith(("opf_write", "write_async")): put(getattr(group, name), random.choice(values))
            except mosek.Error: pass
    task.putintparam(mosek.iparam.opf_write_parameters, 1)
    for file, write in (("a.par", task.writeparamfile), ("a.opf", task.writedata)):
        write(file)
        files.append({"file": file, "text": open(file).read(), "held": numbers(task)})
print(json.dumps(files))
`;

/** A parameter file may ask MOSEK to read on after an error, so the log counts too. */
const READ = `${PRELUDE}
results = []
for entry in json.load(sys.stdin):
    open(entry["file"], "w").write(entry["text"])
    task, log = mosek.Task(), []
    task.set_Stream(mosek.streamtype.log, log.append)
    if entry["file"].endswith("opf"): task.readdata(entry["file"])
    else: task.readparamfile(entry["file"])
    results.append({"errors": re.findall(r"MOSEK error.*", "".join(log)), "held": numbers(task)})
print(json.dumps(results))
`;

/** With constants by name. The catalogue's test proves their numbers against each wheel. */
function run(code, release, files = []) {
  const { parameters } = findRelease(release);
  const meaning = ([name, number]) => [
    name,
    parameters.get(name).enumeration ? meaningOfValue(Number(number), parameters.get(name)) : number,
  ];
  return JSON.parse(runWithMosek(code, release, JSON.stringify(files))).map((entry) => ({
    ...entry,
    held: Object.fromEntries(Object.entries(entry.held).map(meaning)),
  }));
}

describe("files that MOSEK saved with random values", function () {
  this.timeout(600_000);
  const saved = {};
  before(() => {
    for (const release of RELEASES_WITH_WHEELS) saved[release] = run(SAVE, release);
  });

  for (const to of RELEASES_WITH_WHEELS) {
    it(`mean the same to ${to} after migrating from any release, or have a comment in place of a setting`, () => {
      const cases = RELEASES_WITH_WHEELS.flatMap((from) =>
        saved[from].map(({ file, text, held }) => {
          const { document, steps } = migrate(openContent(file, text, from), findRelease(from), findRelease(to));
          return { from, file, text: document.text.toString(), before: held, steps };
        }),
      );
      run(
        READ,
        to,
        cases.map(({ file, text }) => ({ file, text })),
      ).forEach(({ errors, held }, index) => {
        const { from, file, text, before, steps } = cases[index];
        assert.deepEqual(errors, [], `${file} from ${from}`);
        assert.ok(Object.keys(before).length > 240);
        for (const [name, meaning] of Object.entries(before)) {
          const kind = steps.find(({ setting }) => setting.name.text === name)?.kind;
          const where = `${name} in ${file} from ${from}`;
          if (kind === "lost" || kind === "dropped") {
            assert.match(text, new RegExp(`(% |\\[comment\\] \\[p )${name}\\b.*\\(.*MOSEK.*\\)`), where);
            assert.ok(!(name in held) || !findRelease(to).constant(meaning), where);
          } else {
            const heirs =
              kind === "renamed" ? Object.keys(held).filter((other) => other.endsWith("_SOLVE_FORM")) : [name];
            for (const heir of heirs) assert.equal(held[heir], meaning, where);
          }
        }
      });
    });
  }

  it("mean the same after each source action", () => {
    const cases = saved["11.2"].flatMap(({ file, text, held }) =>
      Object.values(TIDYINGS).flatMap((tidy) => {
        const fix = tidy(openContent(file, text, "11.2"));
        return fix ? [{ file, text: applyEdits(text, fix.edits), held }] : [];
      }),
    );
    assert.equal(cases.length, 5 * ROUNDS);
    assert.deepEqual(
      run(READ, "11.2", cases),
      cases.map(({ held }) => ({ errors: [], held })),
    );
  });
});
