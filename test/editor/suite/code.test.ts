import assert from "node:assert/strict";
import {
  commands,
  env,
  NotebookCellData,
  NotebookCellKind,
  NotebookData,
  Position,
  Selection,
  window,
  workspace,
  WorkspaceEdit,
} from "vscode";
import {
  acceptFirstSuggestion,
  apply,
  eventually,
  expectFindings,
  expectText,
  findingsOf,
  hoverOn,
  openExample,
  openNew,
  quickFixes,
  withSetting,
} from "../editor";

const BAD = 'options = {"MSK_DPAR_INTPNT_TOL_PFEAS": 2}\n';

async function append(document, text: string) {
  const edit = new WorkspaceEdit();
  edit.insert(document.uri, document.positionAt(document.getText().length), text);
  assert.ok(await workspace.applyEdit(edit));
}

describe("source code", () => {
  it("gets findings, hover and a fix in Python, and keeps its language", async () => {
    const document = await openNew("a.py", BAD);
    const [finding] = await expectFindings(document, ["out-of-range"]);
    assert.match(await hoverOn(document, "MSK_DPAR_INTPNT"), /MSK_DPAR_INTPNT_TOL_PFEAS/);
    await apply((await quickFixes(document, finding))[0]);
    await expectText(document, BAD.replace("2", "1"));
    await expectFindings(document, []);
    assert.equal(document.languageId, "python");
  });

  it("is offered no formatter, outline, rename or colours", async () => {
    const document = await openExample("solve.py");
    const { uri } = document;
    const [{ range }] = await expectFindings(document, ["unknown-name", "wrong-type", "unknown-constant"]);
    assert.equal(await commands.executeCommand("vscode.provideDocumentSemanticTokensLegend", uri), undefined);
    assert.equal(await commands.executeCommand("vscode.executeFormatDocumentProvider", uri), undefined);
    assert.equal(await commands.executeCommand("vscode.executeDocumentSymbolProvider", uri), undefined);
    assert.equal(
      (await commands.executeCommand<WorkspaceEdit>("vscode.executeDocumentRenameProvider", uri, range.start, "x"))
        .size,
      0,
    );
  });

  it("is served from its first mention of MOSEK, with completion", async () => {
    const document = await openNew("a.py", "x = 1\n");
    await append(document, 'M.setSolverParam("numTh", -1)\n');
    await acceptFirstSuggestion(document, "numTh");
    await expectText(document, 'x = 1\nM.setSolverParam("numThreads", -1)\n');
    await expectFindings(document, ["out-of-range"]);
  });

  it("is checked in a MATLAB file, whatever the editor takes it for", async () => {
    await expectFindings(await openNew("a.m", "param.MSK_IPAR_LOG = -1;\n"), ["out-of-range"]);
  });

  it("is checked in a notebook's cell", async () => {
    const cells = ["x = 1", BAD].map((text) => new NotebookCellData(NotebookCellKind.Code, text, "python"));
    const { document } = (await workspace.openNotebookDocument("jupyter-notebook", new NotebookData(cells))).cellAt(1);
    await expectFindings(document, ["out-of-range"]);
    assert.match(await hoverOn(document, "MSK_DPAR_INTPNT"), /MSK_DPAR_INTPNT_TOL_PFEAS/);
    await append(document, 'options["MSK_IPAR_LOGG"] = 0\n');
    await expectFindings(document, ["out-of-range", "unknown-name"]);
  });

  it("follows mosek.languages, and a restart of the server", async () => {
    const document = await openNew("a.py", BAD);
    await expectFindings(document, ["out-of-range"]);
    await withSetting("mosek.languages", { python: false }, () => expectFindings(document, []));
    await expectFindings(document, ["out-of-range"]);
    await commands.executeCommand("mosek.restartServer");
    await append(document, 'options["MSK_IPAR_LOGG"] = 0\n');
    await expectFindings(document, ["out-of-range", "unknown-name"]);
    assert.match(await hoverOn(document, "MSK_DPAR_INTPNT"), /MSK_DPAR_INTPNT_TOL_PFEAS/);
  });

  it("has its selected settings copied in another form", async () => {
    await openNew("a.py", 'a = {"MSK_IPAR_LOG": 0}\nb = {"MSK_IPAR_NUM_THREADS": 2}\n');
    window.activeTextEditor.selection = new Selection(new Position(1, 0), new Position(2, 0));
    await commands.executeCommand("mosek.copySettingsAs", "fusion");
    assert.equal(await env.clipboard.readText(), 'M.setSolverParam("numThreads", 2)\n');
  });
});

describe("other files with settings", () => {
  it("checks a GAMS option file", async () => {
    const document = await openNew("mosek.op2", "* note\nMSK_IPAR_LOG = -1\n");
    await expectFindings(document, ["out-of-range"]);
    assert.equal(document.languageId, "mosek-gams");
  });

  it("checks the parameters of a .jtask file by their schema", async () => {
    const document = await openNew("a.jtask", '{"Task/parameters": {"iparam": {"NUM_THREAD": 1}}}');
    await eventually(() => assert.match(findingsOf(document)[0]?.message ?? "", /NUM_THREAD/));
  });
});
