import assert from "node:assert/strict";
import { symlinkSync, truncateSync } from "node:fs";
import { LIMITS } from "../../../../server/src/base/limits";
import { projectWith } from "../../../support/command";
import { PULLING, range, startServer } from "../../../support/language-client";

const BAD = 'd = {"MSK_IPAR_LOG": -1}\n';
const checked = (project, ...paths) =>
  JSON.parse(project.run("check", "--format", "json", ...paths).stdout).files.map(({ path }) =>
    path.replaceAll("\\", "/"),
  );

describe("source code in a folder", () => {
  it("leaves out what git ignores, by nested files too, unless it is named", () => {
    const project = projectWith({
      ".git/HEAD": "",
      ".gitignore": "build/\n*_gen.py\n/top.py\n",
      "top.py": BAD,
      "build/a.py": BAD,
      "src/top.py": BAD,
      "src/a_gen.py": BAD,
      "src/sub/.gitignore": "!b_gen.py\nc.py\n",
      "src/sub/b_gen.py": BAD,
      "src/sub/c.py": BAD,
    });
    assert.deepEqual(checked(project, "."), ["src/sub/b_gen.py", "src/top.py"]);
    assert.deepEqual(checked(project, "src"), ["src/sub/b_gen.py", "src/top.py"]);
    assert.deepEqual(checked(project, "build", "top.py"), ["build/a.py", "top.py"]);
  });

  it("passes quietly over files that are unrelated, unreadable or huge", () => {
    const project = projectWith({
      "a.py": "import os\n",
      "b.py": "import mosek\n",
      "huge.c": "",
      "good.py": 'd = {"MSK_IPAR_LOG": 0}\n',
    });
    truncateSync(project.path("huge.c"), LIMITS.fileBytes + 1);
    symlinkSync("nowhere", project.path("broken.py"));
    const { status, stderr } = project.run("check", ".");
    assert.deepEqual([status, stderr, checked(project, ".")], [0, "", ["good.py"]]);
  });

  it("is not touched by format", () => {
    const project = projectWith({ "a.py": BAD });
    assert.deepEqual([project.run("format", "a.py").status, project.read("a.py")], [0, BAD]);
  });
});

describe("source code in the server", () => {
  const withServer = async (initializeParams, work) => {
    const server = await startServer(PULLING, initializeParams);
    const open = (uri, languageId, text) =>
      server.notify("textDocument/didOpen", { textDocument: { uri, languageId, version: 1, text } });
    const count = async (uri) =>
      (await server.request("textDocument/diagnostic", { textDocument: { uri } })).items.length;
    await work({ server, open, count }).finally(() => server.stop());
  };

  it("knows a language by its id, and else by its suffix, unless it is switched off", () =>
    withServer({ initializationOptions: { languages: { python: false } } }, async ({ open, count }) => {
      const files = [
        ["untitled:1", "bash", "mosek -d MSK_IPAR_LOG -1"],
        ["file:///a.m", "objective-c", "p.MSK_IPAR_LOG = -1;"],
        ["file:///a.py", "python", BAD],
      ];
      for (const file of files) await open(...file);
      assert.deepEqual(await Promise.all(files.map(([uri]) => count(uri))), [1, 1, 0]);
    }));

  it("answers nothing that belongs to the language's own server", () =>
    withServer({}, async ({ server, open }) => {
      const uri = "file:///a.py";
      await open(uri, "python", 'd = {"MSK_IPAR_OPTIMIZER":   6}\n');
      const params = {
        textDocument: { uri },
        position: { line: 0, character: 9 },
        range: range(0, 0, 1, 0),
        options: {},
        newName: "x",
        context: { diagnostics: [], only: ["source"] },
      };
      const methods = [
        "formatting",
        "rangeFormatting",
        "documentSymbol",
        "foldingRange",
        "definition",
        "documentHighlight",
        "prepareRename",
        "inlayHint",
        "codeAction",
        "semanticTokens/full",
      ];
      for (const method of methods) {
        const answer = await server.request(`textDocument/${method}`, params);
        assert.deepEqual(answer?.data ?? answer ?? [], [], method);
      }
    }));
});
