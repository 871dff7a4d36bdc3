import assert from "node:assert/strict";
import { commands, Range, window, workspace } from "vscode";
import { acceptFirstSuggestion, after, eventually, expectText, hoverOn, moveCursor, openNew } from "../editor";

const MODEL = `[variables] flour 'rye bun' [/variables]
[objective min] 2 flour + 'rye bun' [/objective]
[bounds]
  [b] 0 <= flour <= 4 [/b]
[/bounds]
[integer] 'rye bun' [/integer]
`;

describe("the names of a model", () => {
  let document;
  const ask = (command, ...more) =>
    eventually(async () => {
      const answer = await commands.executeCommand(`vscode.${command}`, document.uri, after(document, "2 fl"), ...more);
      assert.ok(answer && answer.length !== 0);
      return answer;
    });

  beforeEach(async () => void (document = await openNew("a.opf", MODEL)));

  it("lead to their declaration and their uses", async () => {
    assert.deepEqual(
      (await ask("executeDefinitionProvider")).map(({ range }) => range.start.line),
      [0],
    );
    assert.deepEqual(
      (await ask("executeReferenceProvider")).map(({ range }) => range.start.line),
      [0, 1, 3],
    );
    assert.equal((await ask("executeDocumentHighlights")).length, 3);
    assert.match(await hoverOn(document, "2 fl"), /0 ≤ flour ≤ 4[^]*coefficient 2/);
  });

  it("are renamed, unless the name is taken", async () => {
    await workspace.applyEdit(await ask("executeDocumentRenameProvider", "wheat flour"));
    await expectText(document, MODEL.replaceAll("flour", "'wheat flour'"));
    const clash = commands.executeCommand(
      "vscode.executeDocumentRenameProvider",
      document.uri,
      after(document, "2 'wh"),
      "rye bun",
    );
    await assert.rejects(async () => clash, /already belongs/);
  });

  it("are completed with their quotes", async () => {
    document = await openNew("b.opf", `${MODEL}[constraints] [con] 3 ry [/con] [/constraints]`);
    await acceptFirstSuggestion(document, "3 ry");
    assert.match(document.getText(), /\[con\] 3 'rye bun' \[\/con\]/);
  });

  it("are found in the workspace's saved files", () =>
    eventually(async () => {
      const symbols = await commands.executeCommand("vscode.executeWorkspaceSymbolProvider", "seating");
      assert.equal(symbols.filter(({ location }) => location.uri.path.endsWith("/workshop.opf")).length, 1);
    }));

  it("are coloured by whether they are integer", () =>
    eventually(async () => {
      const { data } = await commands.executeCommand(
        "vscode.provideDocumentRangeSemanticTokens",
        document.uri,
        new Range(0, 0, 1, 0),
      );
      assert.deepEqual([data[3], data[8]], [0, 1]);
    }));

  it("grow a selection", async () => {
    await ask("executeDefinitionProvider");
    moveCursor(after(document, "2 fl"));
    for (let step = 0; step < 2; step++) await commands.executeCommand("editor.action.smartSelect.expand");
    await eventually(() => assert.equal(document.getText(window.activeTextEditor.selection), "2 flour"));
  });
});

describe("the layout of an OPF file", () => {
  it("is formatted", async () => {
    const document = await openNew("a.opf", MODEL.replace("  [b] 0 <= flour <= 4 ", "[b]0<=flour<=4"));
    await eventually(async () => {
      await commands.executeCommand("editor.action.formatDocument");
      assert.equal(document.getText(), MODEL);
    });
  });
});
