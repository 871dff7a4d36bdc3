import assert from "node:assert/strict";
import fc from "fast-check";
import { OpfFile } from "../../server/src/formats/opf/file";
import { MODEL_SCHEMAS } from "../../server/src/models/data/recorder";
import { PLAIN_STORAGE } from "../../server/src/text/source";
import { Text } from "../../server/src/text/text";
import { openText } from "../support/marked";
import { filesWithTypos, GOOD_FILES } from "../support/opf/good-files";
import { assertSafeFixes, TYPO_FILES } from "../support/typos";

const PIECES = [
  "",
  "'",
  '"',
  "[",
  "]",
  "[/",
  "#",
  "\n",
  "\r\n",
  "\r",
  "😀",
  " ",
  "x",
  "1e",
  "*",
  "[con]",
  "[/con]",
  "[comment]",
  "[/comment]",
  "[bounds]",
  "%",
];

/** All that was read, with names as text, because their numbers depend on the history of edits. */
function snapshot({ model, faults, settings, directiveComments, tree, commentRunsOn }) {
  const texts = (names = []) => Array.from(names, model.nameText);
  const withNames = (table) => ({ ...table, name: texts(table.name), status: texts(table.status) });
  const tables = [...Object.keys(MODEL_SCHEMAS), "variables"].map((name) => withNames(model[name]));
  const below = (parent) =>
    [...tree.childrenOf(parent)].map((element) => [
      element,
      tree.parentOf(element),
      tree.elementAt(element.end),
      tree.countFrom(element),
      below(element),
    ]);
  return {
    tables,
    faults: [...faults.where(() => true)],
    settings,
    directiveComments,
    elements: below(),
    unclosed: [...tree.unclosed()],
    commentRunsOn,
  };
}

function read(text, chunkLength) {
  return OpfFile.read({ text, storage: PLAIN_STORAGE }, chunkLength);
}

describe("OPF properties", () => {
  it("gives the result of a fresh read after any edits, wherever the blocks are cut", () => {
    const whole = `${GOOD_FILES.join("# mosek-lsp: release=11.2\n")}[comment] 😀 [/comment]\n`;
    const edits = fc.array(fc.tuple(fc.noBias(fc.nat()), fc.oneof(fc.nat(2), fc.nat(400)), fc.constantFrom(...PIECES)));
    fc.assert(
      fc.property(
        fc.constantFrom("\n", "\r\n"),
        fc.integer({ min: 1, max: 300 }),
        edits,
        (lineEnd, chunkLength, steps) => {
          let file = read(Text.of(whole.replaceAll("\n", lineEnd)), chunkLength);
          for (const [place, length, text] of steps) {
            const start = place % (file.text.length + 1);
            const edit = { start, end: Math.min(file.text.length, start + length), text };
            file = file.updated({ text: file.text.edited(edit), storage: PLAIN_STORAGE }, edit);
            assert.deepEqual(snapshot(file), snapshot(read(file.text)));
          }
        },
      ),
      { seed: 3, numRuns: 60 },
    );
  });

  it("keeps every range in bounds, for every prefix of a good file and for slips", () => {
    let asserted = 0;
    const prefixes = GOOD_FILES.flatMap((text) => Array.from(text, (_, length) => text.slice(0, length)));
    for (const text of [...prefixes, ...filesWithTypos(500, 5)]) {
      const document = openText("test.opf", text);
      const { parsed } = document;
      if (!parsed) continue;
      const outline = (items) =>
        items.flatMap(({ span, nameSpan, children = [] }) => [span, nameSpan, ...outline(children)]);
      const spans = [
        ...document.findings().flatMap(({ span, fixes }) => [span, ...fixes.flatMap(({ edits }) => edits)]),
        ...outline(parsed.editor.outline()),
        ...parsed.editor.folds(),
        ...parsed.editor.complete(text.length).items.map(({ span }) => span),
      ];
      for (const { start, end } of spans)
        assert.ok(0 <= start && start <= end && end <= text.length, JSON.stringify(text));
      asserted += spans.length;
    }
    assert.ok(asserted > 10_000, `Only ${asserted} spans were tried.`);
  });

  it("has safe fixes that turn a foreign spelling back into the good file", () => {
    const asserted = assertSafeFixes("test.opf", TYPO_FILES.opf);
    assert.ok(asserted > 100, `Only ${asserted} fixes were tried.`);
  });
});
