import assert from "node:assert/strict";
import fc from "fast-check";
import { PtfFile } from "../../server/src/formats/ptf/file";
import { MODEL_SCHEMAS } from "../../server/src/models/data/recorder";
import { complete } from "../../server/src/service/editor/completion";
import { hover } from "../../server/src/service/editor/hover";
import { PLAIN_STORAGE } from "../../server/src/text/source";
import { applyEdits } from "../../server/src/text/span";
import { Text } from "../../server/src/text/text";
import { openText } from "../support/marked";
import { errorsOf } from "../support/outcomes";
import { filesWithTypos, GOOD_FILES, TYPED } from "../support/ptf/good-files";
import { assertSafeFixes, TYPO_FILES } from "../support/typos";

const PIECES = [
  "",
  " ",
  "\n",
  "\r\n",
  "\t",
  "\n    ",
  "+",
  "'",
  "#",
  "[",
  "]",
  "x",
  "2",
  "😀",
  "\nVariables\n",
  "\nObjective\n",
  " [OR]\n",
  "# mosek-lsp: disable=a\n",
];
const sourceOf = (text) => ({ text, storage: PLAIN_STORAGE });

function snapshot({ model, faults, settings, directiveComments, tree }) {
  const texts = (names = []) => Array.from(names, model.nameText);
  const tables = [...Object.keys(MODEL_SCHEMAS), "variables"].map((name) => ({
    ...model[name],
    name: texts(model[name].name),
    status: texts(model[name].status),
  }));
  const written = settings.map(({ name, value, span, skipped }) => ({ name, value, span, skipped }));
  return {
    tables,
    faults: [...faults.where(() => true)],
    written,
    directiveComments,
    statements: tree.statements,
    declarationsComplete: model.declarationsComplete,
  };
}

describe("properties of PTF", function () {
  this.timeout(60_000);

  it("reads after any edits, in blocks of any length, as it reads afresh in one", () => {
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(12), fc.constantFrom(...PIECES)), { maxLength: 5 });
    fc.assert(
      fc.property(
        fc.constantFrom(...GOOD_FILES),
        fc.integer({ min: 8, max: 200 }),
        edits,
        (start, chunkLength, changes) => {
          let file = PtfFile.read(sourceOf(Text.of(start)), chunkLength);
          for (const [place, length, text] of changes) {
            const offset = place % (file.text.length + 1);
            const edit = { start: offset, end: Math.min(file.text.length, offset + length), text };
            file = file.updated(sourceOf(file.text.edited(edit)), edit);
          }
          assert.deepEqual(snapshot(file), snapshot(PtfFile.read(sourceOf(Text.of(file.text.toString())))));
        },
      ),
      { seed: 7, numRuns: Number(process.env.MOSEK_LSP_RUNS ?? 200) },
    );
  });

  it("answers for prefixes and slips without a throw, and with spans in bounds", () => {
    let asserted = 0;
    const prefixes = Array.from({ length: TYPED.length / 5 }, (_, index) => TYPED.slice(0, 5 * index));
    for (const text of [...prefixes, ...filesWithTypos(150, 8)]) {
      const document = openText("test.ptf", text);
      const { parsed } = document;
      const spans = [
        ...document.findings().flatMap(({ span, fixes }) => [span, ...fixes.flatMap(({ edits }) => edits)]),
        ...parsed.editor.folds(),
        ...parsed.editor.outline().map(({ span }) => span),
        ...[text.length >> 1, text.length].flatMap((offset) =>
          [hover(document, offset), ...complete(document, offset).items].flatMap((item) => item?.span ?? []),
        ),
      ];
      assert.deepEqual(
        spans.filter(({ start, end }) => !(start >= 0 && start <= end && end <= text.length)),
        [],
        text,
      );
      asserted += spans.length;
    }
    assert.ok(asserted > 3000, `Only ${asserted} spans were tried.`);
  });

  it("has safe fixes that turn a foreign spelling back into the good file", () => {
    const asserted = assertSafeFixes("test.ptf", TYPO_FILES.ptf);
    assert.ok(asserted > 60, `Only ${asserted} fixes were tried.`);
  });

  it("formats twice as once, and changes no error", () => {
    let asserted = 0;
    for (const text of [...GOOD_FILES, ...filesWithTypos(200, 9)]) {
      const document = openText("test.ptf", text);
      const edits = document.parsed.syntax.format();
      if (edits.declined) continue;
      const after = openText("test.ptf", applyEdits(text, edits));
      assert.deepEqual(after.parsed.syntax.format(), [], text);
      assert.deepEqual(
        errorsOf(after).map(({ code }) => code),
        errorsOf(document).map(({ code }) => code),
        text,
      );
      asserted++;
    }
    assert.ok(asserted > 50, `Only ${asserted} files were formatted.`);
  });

  for (const [what, text, code] of [
    [
      "deep indents",
      `Task\nConstraints\n${Array.from({ length: 2000 }, (_, depth) => `${" ".repeat(depth + 1)}[OR]\n`).join("")}`,
      "syntax-error",
    ],
    [
      "a line of 40,000 terms",
      `Task\nObjective\n Minimize${Array.from({ length: 40_000 }, (_, index) => ` + x${index}`).join("")}\n`,
      "undeclared-variable",
    ],
    ["a name of 10 MB", `Task\nIntegers\n ${"x".repeat(1e7)}\n`, "undeclared-variable"],
    ["an unclosed quote", `Task\nVariables\n '${"x ".repeat(1e6)}`, "unclosed-quote"],
  ])
    it(`copes with ${what}`, () => assert.equal(errorsOf(openText("test.ptf", text))[0].code, code));
});
