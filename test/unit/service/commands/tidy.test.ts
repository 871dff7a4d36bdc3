import assert from "node:assert/strict";
import fc from "fast-check";
import { TIDYINGS } from "../../../../server/src/service/commands/tidy";
import { inlayHints } from "../../../../server/src/service/editor/inlay-hints";
import { applyEdits } from "../../../../server/src/text/span";
import { framed } from "../../../support/command";
import { openText } from "../../../support/marked";
import { predictedVerdict } from "../../../support/outcomes";
import { inOpf, savedFile } from "../../../support/samples/releases";

const tidied = (action, text, file = "a.par") => applyEdits(text, TIDYINGS[action](openText(file, text))?.edits ?? []);

describe("source actions", () => {
  it("shrink a saved file to what matters", () => {
    const saved = savedFile("10.2").replace("MSK_IPAR_OPTIMIZER 2", "MSK_IPAR_OPTIMIZER 6");
    assert.equal(
      tidied("useConstants", tidied("removeDefaults", saved)),
      framed("MSK_IPAR_OPTIMIZER MSK_OPTIMIZER_PRIMAL_SIMPLEX"),
    );
    assert.equal(
      tidied("removeDefaults", inOpf("MSK_IPAR_LOG 10", "MSK_IPAR_NUM_THREADS 2"), "a.opf"),
      inOpf("MSK_IPAR_NUM_THREADS 2"),
    );
  });

  it("keep a default that takes back another value, or that is a slip", () => {
    const text = framed("MSK_IPAR_LOG 1", "MSK_IPAR_LOG 10", "MSK_IPAR_NUM_THREADS", "MSK_DPAR_MIO_TOL_ABS_GAP 0.5.");
    assert.equal(tidied("removeDefaults", text), text);
  });

  it("sort with comments attached, and leave the file's heading", () => {
    const heading = ["% heading", "", "% mosek-lsp: release=10.2"];
    const [presolve, cuts, seed] = [
      ["% off", "MSK_IPAR_PRESOLVE_USE 0 % slow"],
      ["% cuts", "MSK_IPAR_MIO_CUT_GMI 0"],
      ["MSK_IPAR_MIO_SEED 1"],
    ];
    for (const lineEnd of ["\n", "\r\n"]) {
      const lines = (...all) => framed(...all).replaceAll("\n", lineEnd);
      assert.equal(
        tidied("sortSettings", lines(...heading, ...presolve, ...seed, "", ...cuts)),
        lines(...heading, ...cuts, ...seed, "", ...presolve),
      );
    }
    assert.equal(
      tidied("sortSettings", inOpf("MSK_IPAR_MIO_SEED 1", "MSK_IPAR_MIO_CUT_GMI MSK_OFF"), "a.opf"),
      inOpf("MSK_IPAR_MIO_CUT_GMI MSK_OFF", "MSK_IPAR_MIO_SEED 1"),
    );
  });

  it("never change what MOSEK holds, lose no comment, and are done after one run", () => {
    const line = fc.constantFrom(
      "MSK_IPAR_LOG 10",
      "MSK_IPAR_LOG 3 % note",
      "MSK_IPAR_OPTIMIZER 6",
      "MSK_IPAR_OPTIMIZER 2 % note",
      "% note",
      "",
      "msk_ipar_mio_seed 7",
      "MSK_IPAR_PARAM_READ_CASE_NAME 0",
      "MSK_IPAR_PARAM_READ_CASE_NAME 1",
      "MSK_IPAR_PARAM_READ_IGN_ERROR 1",
      "MSK_DPAR_INTPNT_TOL_PFEAS 2",
      "  MSK_SPAR_STAT_NAME a b",
      "END MOSEK",
    );
    fc.assert(
      fc.property(fc.array(line, { maxLength: 9 }), fc.constantFrom(...Object.keys(TIDYINGS)), (lines, action) => {
        const before = framed(...lines);
        const verdict = predictedVerdict(openText("a.par", before));
        const after = tidied(action, before);
        if (verdict.accepted) assert.deepEqual(predictedVerdict(openText("a.par", after)), verdict);
        assert.equal(after.split("% note").length, before.split("% note").length);
        assert.equal(tidied(action, after), after);
      }),
      { seed: 4, numRuns: 1500 },
    );
  });
});

describe("inlay hints and fading", () => {
  const text = framed(
    "MSK_IPAR_OPTIMIZER 6",
    "MSK_DPAR_MIO_TOL_REL_GAP 0.01",
    "MSK_IPAR_LOG 10",
    "MSK_IPAR_NUM_THREADS x",
  );
  const document = openText("a.par", text);

  it("give the constant beside a number, and the default beside a changed value", () => {
    assert.deepEqual(
      inlayHints(document, { start: 0, end: text.length }).map(
        ({ offset, label }) => `${text.slice(offset - 1, offset)} ${label}`,
      ),
      ["6 = MSK_OPTIMIZER_PRIMAL_SIMPLEX", "6 (default MSK_OPTIMIZER_FREE)", "1 (default 1e-4)"],
    );
    assert.deepEqual(inlayHints(document, { start: 0, end: 5 }), []);
  });

  it("fade a long run of defaults as one", () => {
    const saved = savedFile("10.2").replace("MSK_IPAR_OPTIMIZER 2", "MSK_IPAR_OPTIMIZER 6");
    const findings = openText("a.par", saved)
      .findings()
      .filter(({ code }) => code === "default-value");
    assert.ok(findings.length < 5);
    assert.equal(
      applyEdits(
        saved,
        findings.flatMap(({ fixes }) => fixes[0].edits),
      ),
      framed("MSK_IPAR_OPTIMIZER 6"),
    );
  });

  it("fade a default", () => {
    assert.deepEqual(
      document
        .findings()
        .filter(({ faded }) => faded)
        .map(({ span }) => text.slice(span.start, span.end)),
      ["MSK_IPAR_LOG 10"],
    );
  });
});
