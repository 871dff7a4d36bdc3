import assert from "node:assert/strict";
import { findRelease } from "../../../../server/src/catalogue/catalogue";
import { migrate } from "../../../../server/src/service/commands/migrate";
import { TIDYINGS } from "../../../../server/src/service/commands/tidy";
import { complete } from "../../../../server/src/service/editor/completion";
import { hover } from "../../../../server/src/service/editor/hover";
import { inlayHints } from "../../../../server/src/service/editor/inlay-hints";
import { insertParameter } from "../../../../server/src/service/editor/insert-parameter";
import { foldsOf, outlineOf } from "../../../../server/src/service/editor/structure";
import { applyEdits } from "../../../../server/src/text/span";
import { open, openText } from "../../../support/marked";

/** The file, the text with the cursor, and the text after the first completion. */
const COMPLETIONS = [
  ["a.py", 'd = {"MSK_IPAR_NUM_TH¦"}', 'd = {"MSK_IPAR_NUM_THREADS"}'],
  ["a.py", 'p.solve(mosek_params={"threads¦\nx = 1', 'p.solve(mosek_params={"MSK_IPAR_NUM_THREADS\nx = 1'],
  ["a.py", 'd = {"MSK_IPAR_INTPNT_SOLVE_FORM": "¦"}', 'd = {"MSK_IPAR_INTPNT_SOLVE_FORM": "MSK_SOLVE_FREE"}'],
  ["a.py", 'd = {"MSK_IPAR_INTPNT_SOLVE_FORM": ¦}', 'd = {"MSK_IPAR_INTPNT_SOLVE_FORM": "MSK_SOLVE_FREE"}'],
  ["a.py", "task.putintparam(mosek.iparam.¦)", "task.putintparam(mosek.iparam.num_threads)"],
  ["a.py", "x = mosek.dparam.mio_max_t¦", "x = mosek.dparam.mio_max_time"],
  [
    "a.py",
    "task.putintparam(mosek.iparam.optimizer, mosek.¦\nrun()",
    "task.putintparam(mosek.iparam.optimizer, mosek.optimizertype.free\nrun()",
  ],
  ["a.py", 'M.setSolverParam("numTh¦")', 'M.setSolverParam("numThreads")'],
  ["a.py", 'M.setSolverParam("presolveUse", "¦', 'M.setSolverParam("presolveUse", "free'],
  [
    "a.jl",
    'using Mosek\nset_attribute(m, "MSK_IPAR_OPTIMIZER", ¦)',
    'using Mosek\nset_attribute(m, "MSK_IPAR_OPTIMIZER", Mosek.MSK_OPTIMIZER_FREE)',
  ],
  ["a.m", "param.MSK_IPAR_NUM_T¦", "param.MSK_IPAR_NUM_THREADS"],
  ["a.m", "sdpsettings('mosek.threads¦')", "sdpsettings('mosek.MSK_IPAR_NUM_THREADS')"],
  ["a.c", "MSK_putdouparam(t, MSK_¦);", "MSK_putdouparam(t, MSK_DPAR_INTPNT_CO_TOL_REL_GAP);"],
  ["a.R", "# mosek\nprob$iparam <- list(NUM_T¦)", "# mosek\nprob$iparam <- list(NUM_THREADS)"],
  ["a.rs", "t.put_int_param(mosek::Iparam::NUM_T¦)", "t.put_int_param(mosek::Iparam::NUM_THREADS)"],
  ["a.sh", "mosek -d MSK_IPAR_NUM_T¦", "mosek -d MSK_IPAR_NUM_THREADS"],
  ["a.sh", "mosek -d MSK_IPAR_OPTIMIZER MSK_¦ a.mps", "mosek -d MSK_IPAR_OPTIMIZER MSK_OPTIMIZER_FREE a.mps"],
  ["mosek.opt", "MSK_IPAR_OPTIMIZER = ¦", "MSK_IPAR_OPTIMIZER = MSK_OPTIMIZER_FREE"],
];

describe("editing source code", () => {
  for (const [file, marked, completed] of COMPLETIONS) {
    it(`completes ${marked.replaceAll("\n", "⏎")}`, () => {
      const { document, text, cursor } = open({ file, marked });
      const [item] = complete(document, cursor).items;
      assert.equal(item && applyEdits(text, [{ ...item.span, text: item.snippet }]), completed);
    });
  }

  it("offers nothing elsewhere", () => {
    for (const marked of [
      "import mosek\nx = ¦",
      "# MSK_IPAR_¦",
      'import mosek\nprint("a¦")',
      'd = {"MSK_IPAR_LOG": 1}\nf(x, ¦)',
      'd = {"MSK_IPAR_LOG": a + ¦}',
    ]) {
      const { document, cursor } = open({ file: "a.py", marked });
      assert.deepEqual(complete(document, cursor).items, [], marked);
    }
  });

  it("explains a name wherever it stands, and a value where it is set", () => {
    const markdownAt = (marked) => {
      const { document, cursor } = open({ file: "a.py", marked });
      return hover(document, cursor)?.markdown;
    };
    assert.match(markdownAt("# see MSK_IPAR_NUM_TH¦READS"), /MSK_IPAR_NUM_THREADS/);
    assert.match(markdownAt("t.getdouparam(mosek.dparam.mio_near_t¦ol_rel_gap)"), /MSK_DPAR_MIO_NEAR_TOL_REL_GAP/);
    assert.match(markdownAt('if version > 9:\n  M.setSolverParam("num¦Threads", 1)'), /MSK_IPAR_NUM_THREADS/);
    assert.match(markdownAt('M.setSolverParam("optimizer", "dual¦Simplex")'), /MSK_OPTIMIZER_DUAL_SIMPLEX/);
    assert.equal(markdownAt("import mo¦sek"), undefined);
  });

  it("offers a program nothing that moves, adds or removes a statement", () => {
    const text =
      'd = {\n"MSK_IPAR_OPTIMIZER": 6,\n"MSK_IPAR_LOG": 10,\n"MSK_DPAR_PRESOLVE_TOL_AIJ": 1e-10,\n"MSK_IPAR_PRESOLVE_LEVEL": 1,\n"MSK_IPAR_LOG": 10,\n}\n';
    const document = openText("a.py", text);
    assert.deepEqual(
      Object.values(TIDYINGS).flatMap((tidy) => tidy(document) ?? []),
      [],
    );
    assert.deepEqual(
      [inlayHints(document, { start: 0, end: text.length }), outlineOf(document), foldsOf(document)],
      [[], [], []],
    );
    assert.deepEqual(
      [document.parsed.syntax.format, insertParameter(document, 0, "MSK_IPAR_NUM_THREADS")],
      [undefined, undefined],
    );
    const values = document.settings.map(({ value }) => value.start);
    assert.deepEqual(
      document
        .findings()
        .flatMap(({ fixes }) => fixes)
        .flatMap(({ edits }) => edits)
        .filter(({ start }) => !values.includes(start)),
      [],
    );
    const migrated = migrate(document, findRelease("10.2"), findRelease("11.2"), { pin: true });
    assert.equal(migrated.document.text.toString().replace("# mosek-lsp: release=11.2\n", ""), text.replace("6", "8"));
    assert.equal(migrated.document.release.id, "11.2");
  });
});
