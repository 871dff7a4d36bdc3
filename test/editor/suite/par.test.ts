import assert from "node:assert/strict";
import { commands, DiagnosticSeverity, type DocumentSymbol, extensions, Range, window } from "vscode";
import { extensionId } from "../../../scripts/project";
import {
  acceptFirstSuggestion,
  after,
  apply,
  completionsAfter,
  eventually,
  expectFindings,
  expectText,
  findingsOf,
  hoverOn,
  openExample,
  openNew,
  par,
  quickFixes,
  withSetting,
} from "../editor";

describe("a .par file", () => {
  it("starts the installed extension, which marks every mistake of the example", async () => {
    const document = await openExample("mistakes.par");
    assert.equal(document.languageId, "mosek-par");
    const settingLines = document
      .getText()
      .split("\n")
      .flatMap((line, number) => (line.startsWith("MSK_") ? [number] : []));
    await eventually(() =>
      assert.deepEqual([...new Set(findingsOf(document).map(({ range }) => range.start.line))], settingLines),
    );
    assert.match(extensions.getExtension(extensionId).extensionPath, /extensions[\\/]mosek-lsp\./);
  });

  it("explains a name and a bare number on hover", async () => {
    const document = await openNew("a.par", par("MSK_DPAR_MIO_MAX_TIME 300", "MSK_IPAR_PRESOLVE_USE 2"));
    assert.match(await hoverOn(document, "MIO_MAX"), /seconds[^]*putdouparam\(dparam\.mio_max_time/);
    assert.match(await hoverOn(document, "USE 2"), /PRESOLVE\\?_MODE\\?_FREE/);
  });

  it("completes a name from a part of it, with its default", async () => {
    const document = await openNew("a.par", par("threads"));
    await acceptFirstSuggestion(document, "threads");
    assert.match(document.lineAt(1).text, /^MSK_IPAR_NUM_THREADS +0$/);
  });

  it("finds a name by words that are run together", async () => {
    const document = await openNew("a.par", par("relgap"));
    await acceptFirstSuggestion(document, "relgap");
    assert.match(document.lineAt(1).text, /^MSK_DPAR_\w+_REL_GAP /);
  });

  it("completes the values of that parameter only", async () => {
    const document = await openNew("a.par", par("MSK_IPAR_PRESOLVE_USE "));
    assert.deepEqual((await completionsAfter(document, "USE ")).sort(), [
      "MSK_PRESOLVE_MODE_FREE",
      "MSK_PRESOLVE_MODE_OFF",
      "MSK_PRESOLVE_MODE_ON",
    ]);
  });

  it("completes the frame in an empty file", async () => {
    const document = await openNew("a.par", "");
    await acceptFirstSuggestion(document, "");
    assert.match(document.getText(), /^BEGIN MOSEK\s+END MOSEK\s*$/);
  });

  it("marks a value out of range as it is typed, and offers the clamp first", async () => {
    const document = await openNew("a.par", par("MSK_DPAR_INTPNT_TOL_PFEAS 1"));
    await window.activeTextEditor.edit((edit) => edit.insert(after(document, "PFEAS 1"), "5"));
    const [finding] = await expectFindings(document, ["out-of-range"]);
    assert.deepEqual(finding.range, new Range(1, 26, 1, 28));
    const [clamp] = await quickFixes(document, finding);
    assert.deepEqual([clamp.title, clamp.isPreferred], ["Set to the maximum, 1", true]);
    await apply(clamp);
    await expectText(document, par("MSK_DPAR_INTPNT_TOL_PFEAS 1"));
    await expectFindings(document, []);
  });

  it("applies the safe fixes with Fix All, and no clamp", async () => {
    const document = await openNew("a.par", par("MSK_IPAR_LOG\t0", "MSK_DPAR_INTPNT_TOL_PFEAS 2"));
    await eventually(() => assert.equal(findingsOf(document).length, 2));
    await eventually(async () => {
      await commands.executeCommand("editor.action.fixAll");
      assert.equal(document.getText(), par("MSK_IPAR_LOG 0", "MSK_DPAR_INTPNT_TOL_PFEAS 2"));
    });
  });

  it("is formatted and outlined", async () => {
    const document = await openNew("a.par", par("MSK_IPAR_LOG 0", "MSK_IPAR_NUM_THREADS    4"));
    await hoverOn(document, "LOG");
    await commands.executeCommand("editor.action.formatDocument");
    await expectText(document, par("MSK_IPAR_LOG         0", "MSK_IPAR_NUM_THREADS 4"));
    const symbols = await commands.executeCommand<DocumentSymbol[]>(
      "vscode.executeDocumentSymbolProvider",
      document.uri,
    );
    const names = symbols.flatMap((symbol) => [symbol, ...symbol.children]).map(({ name }) => name);
    assert.deepEqual(
      names.filter((name) => name.startsWith("MSK_")),
      ["MSK_IPAR_LOG", "MSK_IPAR_NUM_THREADS"],
    );
  });

  it("follows the setting for a rule's severity at once", async () => {
    const document = await openNew("a.par", par("MSK_DPAR_INTPNT_TOL_PFEAS 2"));
    const expectSeverities = (...severities) =>
      eventually(() =>
        assert.deepEqual(
          findingsOf(document).map(({ severity }) => severity),
          severities,
        ),
      );
    await expectSeverities(DiagnosticSeverity.Error);
    await withSetting("mosek.rules", { "out-of-range": "warning" }, () => expectSeverities(DiagnosticSeverity.Warning));
    await withSetting("mosek.rules", { "out-of-range": "off" }, () => expectSeverities());
    await expectSeverities(DiagnosticSeverity.Error);
  });
});
