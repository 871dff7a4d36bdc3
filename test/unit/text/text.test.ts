import assert from "node:assert/strict";
import fc from "fast-check";
import { TextDocument } from "vscode-languageserver-textdocument";
import { decode, encode } from "../../../server/src/text/decoding";
import { applyEdits, composeEdits } from "../../../server/src/text/span";
import { Text } from "../../../server/src/text/text";
import { plainText } from "../../../server/src/text/wording/markdown";
import { markdownCode } from "../../../server/src/text/wording/quoting";

const SEEDED = { seed: 1, numRuns: 200 };
const piece = fc.stringOf(fc.constantFrom("a", "\n", "\r", "\r\n", "😀"), { maxLength: 6 });
const drafts = fc.array(fc.tuple(fc.nat(3), fc.nat(3), piece), { maxLength: 5 });

/** Edits in order and apart, each some way after the one before. */
function editsIn(text, steps) {
  let end = -1;
  return steps
    .map(([skip, length, inserted]) => ({ start: (end += 1 + skip), end: (end += length), text: inserted }))
    .filter((edit) => edit.end <= text.length);
}

describe("text", () => {
  it("writes any bytes back as they were read", () => {
    const marks = fc.constantFrom([], [0xef, 0xbb, 0xbf], [0xff, 0xfe], [0xfe, 0xff]);
    fc.assert(
      fc.property(
        marks,
        fc.oneof(
          fc.uint8Array(),
          fc.fullUnicodeString().map((text) => Buffer.from(text, "utf16le")),
        ),
        (mark, rest) => {
          const bytes = Uint8Array.from([...mark, ...rest]);
          const { text, storage } = decode(bytes);
          assert.deepEqual(encode(text, storage), bytes);
        },
      ),
      SEEDED,
    );
  });

  it("recognizes UTF-16 without a mark", () => {
    assert.deepEqual(decode(Buffer.from("BEGIN MOSEK", "utf16le").swap16()), {
      text: "BEGIN MOSEK",
      storage: { encoding: "UTF-16BE", byteOrderMark: false },
    });
  });

  it("converts offsets and positions as LSP's own document does, also outside the text", () => {
    const number = fc.integer({ min: -2, max: 14 });
    fc.assert(
      fc.property(piece, piece, number, number, (head, tail, line, character) => {
        const text = Text.of(head + tail);
        const document = TextDocument.create("", "", 0, head + tail);
        assert.deepEqual(text.positionAt(character), document.positionAt(character));
        assert.equal(text.offsetAt({ line: line >> 1, character }), document.offsetAt({ line: line >> 1, character }));
      }),
      { ...SEEDED, numRuns: 2000 },
    );
  });

  it("gives the positions of an unpaged document after edits at a page's edge", () => {
    const start = `${"x".repeat(65_533)}\r\n`.repeat(3);
    fc.assert(
      fc.property(
        fc.array(fc.tuple(fc.integer({ min: 131_060, max: 131_075 }), fc.nat(6), piece), { maxLength: 4 }),
        (steps) => {
          const edits = steps.map(([at, length, text]) => ({ start: at, end: at + length, text }));
          const paged = edits.reduce((text, edit) => text.edited(edit), Text.of(start));
          const whole = TextDocument.create(
            "",
            "",
            0,
            edits.reduce((text, edit) => applyEdits(text, [edit]), start),
          );
          for (let offset = 131_050; offset < 131_090; offset++)
            assert.deepEqual(paged.positionAt(offset), whole.positionAt(offset));
          assert.equal(paged.toString(), whole.getText());
        },
      ),
      { ...SEEDED, numRuns: 40 },
    );
  });

  it("composes two rounds of edits into one", () => {
    fc.assert(
      fc.property(fc.string({ minLength: 20 }), drafts, drafts, (original, firstSteps, secondSteps) => {
        const first = editsIn(original, firstSteps);
        const between = applyEdits(original, first);
        const second = editsIn(between, secondSteps);
        const result = applyEdits(between, second);
        assert.equal(applyEdits(original, composeEdits(first, second, result)), result);
      }),
      SEEDED,
    );
  });

  it("keeps markup in a code span as text", () => {
    assert.equal(plainText(`**${markdownCode("`**a**` [b](c) \u001b")}**`), "`**a**` [b](c) <U+001B>");
  });
});
