import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { URI } from "vscode-uri";
import { framed, projectWith } from "../../support/command";
import { PULLING, startServer } from "../../support/language-client";

const PINNED = '{"release": "9.3", "ignore": ["old/"]}';
const PROGRAM = 'd = {"MSK_IPAR_LOG": -1}\n';
const WATCHING = {
  ...PULLING,
  workspace: { didChangeWatchedFiles: { dynamicRegistration: true, relativePatternSupport: true } },
};

describe("the project file in the server", () => {
  let server;
  afterEach(() => server.stop());

  const releaseOf = async (uri) => (await server.request("mosek/release", { uri })).id;
  const watched = () =>
    server.received
      .filter(({ method }) => method === "client/registerCapability")
      .map(({ params }) => params.registrations[0].registerOptions.watchers[0].globPattern);
  const cellOf = (notebook, authority = notebook.authority) => {
    const fragment = `W0s${btoa(notebook.scheme)}`;
    return notebook.with({ scheme: "vscode-notebook-cell", authority, fragment }).toString();
  };

  it("applies to notebook cells, revisions and files that are yet to be saved", async () => {
    const project = projectWith({ "100% ü#/mosek-lsp.json": PINNED });
    const file = (name) => URI.file(project.path(`100% ü#/${name}`));
    const revision = (uri) =>
      uri.with({ scheme: "git", query: JSON.stringify({ path: uri.fsPath, ref: "~" }) }).toString();
    server = await startServer(PULLING);
    for (const uri of [
      cellOf(file("sub/a.ipynb")),
      cellOf(file("a.ipynb").with({ scheme: "vscode-remote" }), "ssh-remote+cluster"),
      file("b.ipynb").with({ scheme: "vscode-notebook-cell", fragment: "ch0000001" }).toString(),
      revision(file("a.py")),
      file("new.py").with({ scheme: "untitled" }).toString(),
    ]) {
      await server.open(uri, PROGRAM, "python");
      assert.deepEqual([await releaseOf(uri), (await server.ask("diagnostic", uri)).items.length], ["9.3", 1], uri);
    }
    for (const uri of [cellOf(file("old/a.ipynb")), revision(file("old/a.py"))]) {
      await server.open(uri, PROGRAM, "python");
      assert.deepEqual((await server.ask("diagnostic", uri)).items, [], uri);
    }
  });

  it("is asked of the client for a cell in a virtual workspace", async () => {
    server = await startServer(PULLING, { initializationOptions: { servesFiles: true } });
    server.replies.set("mosek/readFile", ({ uri }) => (uri === "memfs://team/mosek-lsp.json" ? PINNED : null));
    const uri = cellOf(URI.parse("memfs://team/runs/a.ipynb"));
    await server.open(uri, PROGRAM, "python");
    assert.equal(await releaseOf(uri), "9.3");
  });

  it("is not watched for in the folders above a file, and is found when the file is saved", async () => {
    const project = projectWith({ "work/a.par": "" });
    const uri = pathToFileURL(project.path("work/a.par")).href;
    server = await startServer(WATCHING, { rootUri: pathToFileURL(project.path("work")).href });
    await server.open(uri, framed());
    assert.notEqual(await releaseOf(uri), "9.3");
    assert.deepEqual(watched(), ["**/mosek-lsp.json"]);
    writeFileSync(project.path("work/mosek-lsp.json"), PINNED);
    await server.notify("textDocument/didSave", { textDocument: { uri } });
    assert.deepEqual([await releaseOf(uri), watched()], ["9.3", ["**/mosek-lsp.json"]]);
  });

  it("is watched outside the workspace for as long as a document uses it", async () => {
    const project = projectWith({ "mosek-lsp.json": PINNED });
    const uris = ["deep/er/a.par", "b.par"].map((name) => pathToFileURL(project.path(name)).href);
    server = await startServer(WATCHING);
    for (const uri of uris) await server.open(uri, framed());
    await releaseOf(uris[1]);
    const own = { baseUri: URI.file(project.folder).toString(), pattern: "mosek-lsp.json" };
    assert.deepEqual(watched(), ["**/mosek-lsp.json", own]);
    const { id } = server.received.at(-1).params.registrations[0];
    for (const uri of uris) await server.notify("textDocument/didClose", { textDocument: { uri } });
    assert.deepEqual(
      (await server.take("client/unregisterCapability")).unregisterations.map((each) => each.id),
      [id],
    );
  });
});
