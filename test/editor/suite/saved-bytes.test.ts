import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { Disposable, EventEmitter, FileType, Uri, window, workspace } from "vscode";
import { after, apply, eventually, expectFindings, findingsOf, openNew, par, quickFixes } from "../editor";

const ENCODINGS = {
  "a byte-order mark": { encode: (text: string) => Buffer.from(`\uFEFF${text}`), message: /byte-order mark/ },
  "UTF-16": { encode: (text: string) => Buffer.from(`\uFEFF${text}`, "utf16le"), message: /UTF-16/ },
};

describe("what the editor hides of a saved file", () => {
  for (const [name, { encode, message }] of Object.entries(ENCODINGS)) {
    for (const unsaved of ["", "5"]) {
      it(`${name} is found and removed for good${unsaved && ", keeping unsaved changes"}`, async () => {
        const document = await openNew("a.par", encode(par("MSK_IPAR_LOG 1")));
        const type = (text: string) =>
          window.activeTextEditor.edit((edit) => edit.insert(after(document, "LOG 1"), text));
        const saved = () => readFileSync(document.uri.fsPath, "latin1");
        if (unsaved) await type(unsaved);
        await eventually(() =>
          assert.match(
            findingsOf(document)
              .map((finding) => finding.message)
              .join(),
            message,
          ),
        );
        await apply((await quickFixes(document, findingsOf(document)[0]))[0]);
        await expectFindings(document, []);
        assert.equal(saved(), par(`MSK_IPAR_LOG 1${unsaved}`));

        // The editor must have forgotten the old encoding too.
        await type("2");
        assert.ok(await document.save());
        assert.equal(saved(), par(`MSK_IPAR_LOG 12${unsaved}`));
      });
    }
  }

  it("a byte-order mark is found and removed on a virtual file system too", async () => {
    let saved = ENCODINGS["a byte-order mark"].encode(par("MSK_IPAR_LOG 1"));
    const refuse = () => assert.fail("Only the file is read and written.");
    workspace.registerFileSystemProvider("virtual", {
      onDidChangeFile: new EventEmitter<never>().event,
      watch: () => Disposable.from(),
      stat: ({ path }) => ({
        type: path === "/a.par" ? FileType.File : FileType.Directory,
        ctime: 0,
        mtime: 0,
        size: saved.length,
      }),
      readFile: () => saved,
      writeFile: (_, bytes) => void (saved = Buffer.from(bytes)),
      readDirectory: () => [],
      createDirectory: refuse,
      delete: refuse,
      rename: refuse,
    });
    const { document } = await window.showTextDocument(Uri.parse("virtual:/a.par"));
    await eventually(() =>
      assert.match(
        findingsOf(document)
          .map((finding) => finding.message)
          .join(),
        /byte-order mark/,
      ),
    );
    await apply((await quickFixes(document, findingsOf(document)[0]))[0]);
    await expectFindings(document, []);
    assert.equal(saved.toString("latin1"), par("MSK_IPAR_LOG 1"));
  });

  it("an encoding that the user chose is dropped with the fix", async () => {
    const document = await openNew("a.par", ENCODINGS["UTF-16"].encode(par("MSK_IPAR_LOG 1")));
    await workspace.openTextDocument(document.uri, { encoding: "utf8" });
    await workspace.openTextDocument(document.uri, { encoding: "utf16le" });
    const finding = await eventually(
      () => findingsOf(document).find(({ message }) => /UTF-16/.test(message)) ?? assert.fail("No finding"),
    );
    await apply((await quickFixes(document, finding))[0]);
    await expectFindings(document, []);
    assert.deepEqual([document.encoding, document.getText()], ["utf8", par("MSK_IPAR_LOG 1")]);
  });
});
