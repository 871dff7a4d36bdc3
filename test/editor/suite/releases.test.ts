import assert from "node:assert/strict";
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import {
  type CodeAction,
  commands,
  extensions,
  type InlayHint,
  Range,
  TabInputTextDiff,
  Uri,
  window,
  workspace,
} from "vscode";
import { apply, eventually, expectFindings, expectText, findingsOf, openNew, par, withSetting } from "../editor";

const WHOLE = new Range(0, 0, 5, 0);
const WRITE_AGAIN_MS = 3000;

const expectStatus = (text: string, detail: RegExp) =>
  eventually(() => {
    const { releaseStatus } = extensions.getExtension("mosek-lsp.mosek-lsp").exports;
    assert.equal(releaseStatus.text, text);
    assert.match(releaseStatus.detail, detail);
  });

describe("releases", () => {
  it("the status item shows the release and why, and changes it", async () => {
    const document = await openNew("a.par", par("MSK_IPAR_LOG 1"));
    await expectStatus("MOSEK 10.2", /by default/);
    await withSetting("mosek.release", "11.0", () => expectStatus("MOSEK 11.0", /mosek\.release/));
    await commands.executeCommand("mosek.selectRelease", { release: "12.0", place: "comment" });
    await expectText(document, par("% mosek-lsp: release=12.0", "MSK_IPAR_LOG 1"));
    await expectStatus("MOSEK 12.0 beta", /comment/);
  });

  it("a project file counts from when it is created until it is deleted, and has its schema", async () => {
    const document = await openNew("a.par", par("MSK_DPAR_PRESOLVE_TOL_AIJ 1e-9"));
    const path = join(document.uri.fsPath, "../mosek-lsp.json");
    await expectFindings(document, ["removed-later"]);
    // The editor's watcher may not have reached the new folder yet.
    // The client passes events on only after 250 ms without one.
    await eventually(async () => {
      writeFileSync(path, '{"release": "11.2"}');
      await eventually(() => assert.equal(findingsOf(document)[0].severity, 0), WRITE_AGAIN_MS);
    });
    await expectStatus("MOSEK 11.2", /mosek-lsp\.json/);
    await commands.executeCommand("mosek.selectRelease", { release: "11.0", place: "project" });
    await expectStatus("MOSEK 11.0", /mosek-lsp\.json/);
    const editor = await window.showTextDocument(Uri.file(path));
    await editor.edit((edit) => edit.insert(editor.document.positionAt(1), '"relase": 1, '));
    await eventually(() => assert.match(findingsOf(editor.document)[0].message, /relase/));
    await commands.executeCommand("workbench.action.revertAndCloseActiveEditor");
    rmSync(path);
    await window.showTextDocument(document);
    await expectFindings(document, ["removed-later"]);
  });

  it("Migrate shows a preview, and changes the file only when that is applied", async () => {
    const before = par("MSK_IPAR_OPTIMIZER 6");
    const after = par("% mosek-lsp: release=11.2", "MSK_IPAR_OPTIMIZER MSK_OPTIMIZER_PRIMAL_SIMPLEX");
    const document = await openNew("a.par", before);
    await expectFindings(document, ["renumbered-constant"]);
    await commands.executeCommand("mosek.migrate", { from: "10.2", to: "11.2" });
    const { input } = await eventually(() => {
      assert.ok(window.tabGroups.activeTabGroup.activeTab.input instanceof TabInputTextDiff);
      return window.tabGroups.activeTabGroup.activeTab;
    });
    assert.deepEqual(
      [document.getText(), (await workspace.openTextDocument(input.modified)).getText()],
      [before, after],
    );
    await commands.executeCommand("mosek.applyMigration");
    await expectText(document, after);
  });

  it("a source action removes the defaults", async () => {
    const document = await openNew("a.par", par("MSK_IPAR_LOG 10", "MSK_IPAR_NUM_THREADS 2"));
    await expectFindings(document, ["default-value"]);
    await apply(
      await eventually(async () => {
        const actions = await commands.executeCommand<CodeAction[]>(
          "vscode.executeCodeActionProvider",
          document.uri,
          WHOLE,
          "source.removeDefaults",
          5,
        );
        assert.equal(actions.length, 1);
        return actions[0];
      }),
    );
    await expectText(document, par("MSK_IPAR_NUM_THREADS 2"));
  });

  it("inlay hints give the constant and the default", async () => {
    const document = await openNew("a.par", par("MSK_IPAR_OPTIMIZER 6"));
    await eventually(async () => {
      const hints = await commands.executeCommand<InlayHint[]>(
        "vscode.executeInlayHintProvider",
        document.uri,
        document.validateRange(WHOLE),
      );
      assert.deepEqual(
        hints.map(({ label }) => label),
        [" = MSK_OPTIMIZER_PRIMAL_SIMPLEX", " (default MSK_OPTIMIZER_FREE)"],
      );
    });
  });
});
