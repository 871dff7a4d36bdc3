import assert from "node:assert/strict";
import { commands, TabInputWebview, window } from "vscode";
import { eventually } from "../editor";

const expectRendered = (page: string) => eventually(() => {
  const { input, label } = window.tabGroups.activeTabGroup.activeTab;
  assert.ok(input instanceof TabInputWebview);
  assert.ok(label.endsWith(page), label);
});

describe("the manual", () => {
  it("opens rendered, from the installed extension", async () => {
    await commands.executeCommand("mosek.showManual");
    await expectRendered("editor.md");
  });

  it("opens at the page of the rules", async () => {
    await commands.executeCommand("mosek.showRule", "out-of-range");
    await expectRendered("rules.md");
  });
});
