import assert from "node:assert/strict";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { readInPieces } from "../../../server/src/disk/read-in-pieces";
import { NameTable } from "../../../server/src/models/data/name-table";
import { MODEL_SCHEMAS } from "../../../server/src/models/data/recorder";
import { Document } from "../../../server/src/service/document";
import { projectWith } from "../../support/command";
import { openText } from "../../support/marked";

const numbered = (count, part) => Array.from({ length: count }, (_, index) => part(index)).join("");

describe("numbered names", () => {
  it("get the ids that a map would give them, in and out of order", () => {
    const stem = fc.constantFrom("", "x", "x0", "y[", "Aa", "BB", "x1000000000");
    const run = fc.tuple(stem, fc.nat(120), fc.nat(150), fc.constantFrom("", "]", "a"));
    const property = fc.property(fc.array(run, { maxLength: 12 }), (runs) => {
      const table = new NameTable();
      const ids = new Map();
      for (const [start, first, count, end] of runs) {
        for (let number = first; number < first + count; number++) {
          const name = `${start}${number}${end}`;
          assert.equal(table.find(name), ids.get(name) ?? -1);
          if (!ids.has(name)) ids.set(name, ids.size);
          assert.equal(table.internText(name), ids.get(name));
        }
      }
      for (const [name, id] of ids) assert.deepEqual([table.find(name), table.text(id)], [id, name]);
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });
});

describe("a final text", () => {
  const ROWS = 4000;
  const TEXTS = {
    "a.opf": `[constraints]\n${numbered(ROWS, (row) => `[con c${row}] x${row} + 2 x${(row * 7) % ROWS} - y * y <= ${row} [/con]\n`)}[/constraints]\n`,
    "a.ptf": `Task t\nConstraints\n${numbered(ROWS, (row) => `    c${row} [QUAD(2)]\n        + x${row}\n        + 2 y + ${row}\n`)}Variables\n    y\n`,
    // A row that runs past the end of the reader's window is read again.
    "long-row.ptf": `Task t\nConstraints\n${numbered(3, (row) => `    c${row} [1]${numbered(3 * ROWS, (at) => ` + 2 x${at}`)}\n`)}Variables\n    y\n`,
  };

  for (const [file, text] of Object.entries(TEXTS)) {
    it(`gives the model of ${file} that an editor's text gives, also after an edit`, () => {
      const edited = openText(file, text);
      const final = new Document(edited.format, { ...edited.source, isFinal: true });
      const tables = ({ model }) => [...Object.keys(MODEL_SCHEMAS), "variables"].map((name) => model[name]);
      assert.deepEqual([edited.modelSource.chunks.length > 2, final.modelSource.chunks.length], [true, 1]);
      assert.deepEqual(tables(final), tables(edited));
      const start = text.indexOf("2 ", text.length / 2);
      for (const document of [edited, final]) document.edit({ start, end: start, text: "1" });
      assert.deepEqual(tables(final), tables(edited));
    });
  }
});

describe("reading in pieces", () => {
  const read = (content) => readInPieces(projectWith({ file: content }).path("file"), 16);

  it("gives the whole text, with its lines", () => {
    for (const content of [
      "",
      "a",
      "one\r\ntwö 😀\nthree\n\n\uFEFFfour\rfive\n",
      numbered(30, (line) => `${line}\n`) + "end",
    ]) {
      const text = read(content);
      assert.equal(text.toString(), content);
      assert.equal(text.positionAt(content.length).line, content.split(/\r\n|\r|\n/).length - 1);
    }
  });

  it("leaves all but plain UTF-8 with short lines to the general reader", () => {
    const others = [
      "\uFEFFone\n",
      Buffer.from("one\ntwo\n", "utf16le"),
      Buffer.from("one\ntwo\nthree\nfour\nfünf\n", "latin1"),
      gzipSync("one\n"),
      "one\na line of more than sixteen bytes\n",
    ];
    for (const content of others) assert.equal(read(content), undefined);
  });
});
