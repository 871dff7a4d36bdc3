import assert from "node:assert/strict";
import { mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { commands, DiagnosticSeverity, type TextDocument, Uri, window, workspace } from "vscode";
import { eventually, expectFindings, par } from "../editor";

/** Saves a file beside a project file that makes `out-of-range` a warning. */
function saveInProject(name: string, text: string) {
  const folder = mkdtempSync(join(workspace.workspaceFolders[0].uri.fsPath, "case-"));
  writeFileSync(join(folder, "mosek-lsp.json"), '{"rules": {"out-of-range": "warning"}}');
  writeFileSync(join(folder, name), text);
  return Uri.file(join(folder, name));
}

const expectWarning = (document: TextDocument) =>
  eventually(async () => {
    const [{ severity }] = await expectFindings(document, ["out-of-range"]);
    assert.equal(severity, DiagnosticSeverity.Warning);
  });

describe("the project file", () => {
  it("applies to a notebook's cells", async () => {
    const cell = {
      cell_type: "code",
      metadata: {},
      outputs: [],
      execution_count: null,
      source: ['d = {"MSK_IPAR_LOG": -1}'],
    };
    const content = { nbformat: 4, nbformat_minor: 2, metadata: { language_info: { name: "python" } }, cells: [cell] };
    const notebook = await workspace.openNotebookDocument(saveInProject("a.ipynb", JSON.stringify(content)));
    await window.showNotebookDocument(notebook);
    await expectWarning(notebook.cellAt(0).document);
  });

  it("applies to the git side of a diff", async () => {
    const file = saveInProject("a.par", par("MSK_IPAR_LOG 1"));
    // The suite's profile has Git switched off. This is the form of its URIs.
    const old = file.with({ scheme: "git", query: JSON.stringify({ path: file.fsPath, ref: "HEAD" }) });
    const provider = workspace.registerTextDocumentContentProvider("git", {
      provideTextDocumentContent: () => par("MSK_IPAR_LOG -1"),
    });
    try {
      await commands.executeCommand("vscode.diff", old, file);
      await expectWarning(await workspace.openTextDocument(old));
    } finally {
      provider.dispose();
    }
  });
});
