import assert from "node:assert/strict";
import { commands, TabInputWebview, window } from "vscode";
import { eventually, openExample } from "../editor";

const panels = () =>
  window.tabGroups.all.flatMap(({ tabs }) => tabs).filter(({ input }) => input instanceof TabInputWebview);

describe("the model overview", () => {
  it("opens beside its file, once for each file", async () => {
    const { uri } = await openExample("workshop.opf");
    await commands.executeCommand("mosek.showOverview");
    await commands.executeCommand("mosek.showOverview", uri);
    await eventually(() =>
      assert.deepEqual(
        panels().map(({ label, group }) => [label, group.viewColumn]),
        [["Overview of workshop.opf", 2]],
      ),
    );
  });
});
