import assert from "node:assert/strict";
import { RELEASE_IDS } from "../../../../server/src/catalogue/catalogue";
import { hover } from "../../../../server/src/service/editor/hover";
import { insertParameter } from "../../../../server/src/service/editor/insert-parameter";
import { browseParameters, describeRow, locateRow } from "../../../../server/src/service/editor/parameter-browser";
import { open, openText, par } from "../../../support/marked";
import { optionsFor } from "../../../support/samples/recipes";

const browse = (document) => browseParameters(document, document.findings());
const marks = (document) => browse(document)[0].rows.map(({ label, mark }) => `${label} ${mark}`);

function located(document, name) {
  const span = locateRow(document, name, document.findings());
  return span && document.text.slice(span.start, span.end);
}

describe("the parameter browser", () => {
  const { document } = open(par`
    MSK_IPAR_LOG 10
    MSK_IPAR_OPTIMIZER 4
    MSK_DPAR_INTPNT_TOL_PFEAS 2
    MSK_DPAR_INTPNT_TOL_DFEAS 1e-6
    MSK_DPAR_MIO_TOL_REL_GAP 5%
    MSK_IPAR_NUM_THREAD 4
  `);

  it("lists every parameter of the release in the manual's 21 groups, or in one for the rest", () => {
    for (const release of RELEASE_IDS) {
      const empty = openText("a.par", "", optionsFor(release));
      const groups = browse(empty).filter(({ isOfFile }) => !isOfFile);
      assert.deepEqual([groups.length, groups.at(-1).name], [22, "Other"]);
      assert.deepEqual(
        new Set(groups.flatMap(({ rows }) => rows.map(({ name }) => name))),
        new Set(empty.release.parameters.keys()),
      );
    }
  });

  it("marks what the file sets, changes and gets wrong, and sums that up on each group", () => {
    assert.deepEqual(marks(document), [
      "LOG set",
      "OPTIMIZER changed",
      "INTPNT_TOL_PFEAS wrong",
      "INTPNT_TOL_DFEAS changed",
      "MIO_TOL_REL_GAP wrong",
      "MSK_IPAR_NUM_THREAD wrong",
    ]);
    const sums = Object.fromEntries(browse(document).map(({ name, mark, note }) => [name, [mark, note]]));
    assert.deepEqual(
      [sums["Interior-point method"], sums.Logging, sums.Analysis],
      [
        ["wrong", "1 wrong, 1 changed"],
        ["set", "1 set"],
        [undefined, ""],
      ],
    );
  });

  it("gives the value, the default and the range", () => {
    const note = (name) =>
      browse(document)
        .flatMap(({ rows }) => rows)
        .find((row) => row.name === name).note;
    assert.equal(note("MSK_DPAR_INTPNT_TOL_PFEAS"), "= 2 · default 1e-8 · from 0 to 1");
    assert.equal(note("MSK_IPAR_INFEAS_REPORT_AUTO"), "default OFF · OFF, ON");
    assert.match(note("MSK_IPAR_OPTIMIZER"), /^= INTPNT · default FREE · /);
    assert.equal(note("MSK_IPAR_NUM_THREAD"), "not in MOSEK 10.2");
  });

  it("has the hover text and the findings for a tooltip", () => {
    assert.equal(describeRow(document, "MSK_IPAR_LOG"), hover(document, 14).markdown);
    assert.match(describeRow(document, "MSK_IPAR_NUM_THREADS"), /threads/);
    assert.match(browse(document)[0].rows[2].problems[0], /above the maximum/);
  });

  it("reveals the value, an unknown name, and of repeats the wrong one", () => {
    assert.deepEqual(
      ["MSK_IPAR_OPTIMIZER", "MSK_IPAR_NUM_THREAD", "MSK_IPAR_NUM_THREADS"].map((name) => located(document, name)),
      ["4", "MSK_IPAR_NUM_THREAD", undefined],
    );
    assert.equal(
      located(openText("a.par", "BEGIN MOSEK\nMSK_IPAR_LOG -1\nMSK_IPAR_LOG 3\nEND MOSEK\n"), "MSK_IPAR_LOG"),
      "-1",
    );
  });

  it("calls a setting wrong that MOSEK passes over or cannot split", () => {
    assert.deepEqual(marks(openText("a.par", "BEGIN MOSEK\nMSK_IPAR_LOG\t0\nEND MOSEK\nMSK_IPAR_NUM_THREADS 2\n")), [
      "LOG wrong",
      "NUM_THREADS wrong",
    ]);
  });

  it("marks settings in models and in source code", () => {
    assert.deepEqual(
      marks(
        openText(
          "a.opf",
          "[vendor mosek][parameters][p MSK_IPAR_LOG] -1 [/p][p MSK_IPAR_NUM_THREADS] 2 [/p][/parameters][/vendor]",
        ),
      ),
      ["LOG wrong", "NUM_THREADS changed"],
    );
    assert.deepEqual(marks(openText("a.ptf", "Task t\nMOSEK\n    Parameters\n        MSK_IPAR_LOG = 1\n")), [
      "LOG changed",
    ]);
    const program =
      "import mosek\nt.putintparam(mosek.iparam.log, level)\nt.putintparam(mosek.iparam.num_threads, -2)\n";
    assert.deepEqual(marks(openText("a.py", program)), ["LOG set", "NUM_THREADS wrong"]);
  });

  it("inserts a name in source code only where it fits and replaces no setting", () => {
    const inserted = (line, name) => {
      const { document: program, text, cursor } = open({ file: "a.py", marked: `import mosek\n${line}` });
      const insertion = insertParameter(program, cursor, name);
      return (
        insertion && (text.slice(0, insertion.offset) + insertion.snippet + text.slice(insertion.end)).split("\n")[1]
      );
    };
    assert.equal(
      inserted("t.putintparam(mosek.iparam.nu¦)", "MSK_IPAR_NUM_THREADS"),
      "t.putintparam(mosek.iparam.num_threads)",
    );
    assert.equal(inserted("t.putintparam(mosek.iparam.nu¦)", "MSK_DPAR_MIO_MAX_TIME"), undefined);
    assert.equal(inserted("t.putintparam(mosek.iparam.lo¦g, 1)", "MSK_IPAR_NUM_THREADS"), undefined);
    assert.equal(inserted("x = ¦", "MSK_IPAR_NUM_THREADS"), undefined);
  });
});
