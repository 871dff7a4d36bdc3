import assert from "node:assert/strict";
import { commands, TabInputWebview, window } from "vscode";
import { eventually } from "../editor";

describe("the manual", () => {
  it("opens rendered, from the installed extension", async () => {
    await commands.executeCommand("mosek.showManual");
    await eventually(() => {
      const { input, label } = window.tabGroups.activeTabGroup.activeTab;
      assert.ok(input instanceof TabInputWebview);
      assert.match(label, /editor\.md$/);
    });
  });
});
