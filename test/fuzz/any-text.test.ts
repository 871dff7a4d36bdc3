import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { complete } from "../../server/src/service/editor/completion";
import { hover } from "../../server/src/service/editor/hover";
import { foldsOf, outlineOf } from "../../server/src/service/editor/structure";
import { formatOfFile } from "../../server/src/service/formats";
import { applyEdits } from "../../server/src/text/span";
import { openText } from "../support/marked";

const SEEDED = { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_COUNT ?? 100) };
const EXAMPLES = readdirSync("examples")
  .filter(formatOfFile)
  .map((file) => [file, readFileSync(`examples/${file}`, "utf8")]);

/** Asks for all that an editor would, at one place, and checks every range that comes back. */
function exercise(file, text, offset) {
  const document = openText(file, text);
  const findings = document.findings();
  const outline = (items) => items.flatMap((item) => [item.span, item.nameSpan, ...outline(item.children ?? [])]);
  const spans = [
    ...findings.flatMap(({ span, fixes, related = [] }) => [
      span,
      ...fixes.flatMap(({ edits }) => edits),
      ...related.map((other) => other.span),
    ]),
    ...complete(document, offset).items.map(({ span }) => span),
    ...outline(outlineOf(document)),
    ...foldsOf(document),
    hover(document, offset)?.span ?? { start: 0, end: 0 },
  ];
  assert.deepEqual(
    spans.filter(({ start, end }) => !(start >= 0 && start <= end && end <= text.length)),
    [],
    JSON.stringify(text),
  );
  document.outcome();
}

function formatted(file, text) {
  const edits = openText(file, text).parsed?.syntax?.format?.();
  return Array.isArray(edits) ? applyEdits(text, edits) : text;
}

describe("what longer runs of these properties have found", () => {
  it("a letter outside ASCII on the right of a relation", () =>
    exercise("a.opf", "[constraints] [con] x <= 𠀀0 [/con] [/constraints]\n", 0));
});

for (const [file, good] of EXAMPLES) {
  describe(`any state of ${file}`, () => {
    const piece = fc.oneof(
      fc.constantFrom(...good.match(/\w+|\s+|[^]/gu), "\r\n", "\r", "😀", "\0", "\uFEFF"),
      fc.fullUnicodeString({ maxLength: 2 }),
    );
    const steps = fc.array(fc.tuple(fc.nat(), fc.nat(12), fc.stringOf(piece, { maxLength: 3 }), fc.boolean()), {
      maxLength: 8,
    });
    const editOf = (text, [at, length, inserted]) => {
      const start = at % (text.length + 1);
      return { start, end: Math.min(text.length, start + length), text: inserted };
    };
    const damaged = steps.map((all) => all.reduce((text, step) => applyEdits(text, [editOf(text, step)]), good));

    it("is read while it is typed, with every range in bounds", () => {
      for (let end = 0; end <= good.length; end++) exercise(file, good.slice(0, end), end);
    });

    it("is read when it is damaged or random, with every range in bounds", () => {
      const texts = fc.oneof(damaged, fc.stringOf(piece, { maxLength: 60, size: "max" }));
      fc.assert(
        fc.property(texts, fc.nat(), (text, at) => exercise(file, text, at % (text.length + 1))),
        SEEDED,
      );
    });

    it("has the findings of a fresh read after any edits", () => {
      fc.assert(
        fc.property(steps, (all) => {
          const document = openText(file, good.replaceAll("\n", "\r\n"));
          document.findings();
          for (const step of all) {
            document.edit(editOf(document.text, step));
            if (step[3]) document.findings();
          }
          assert.deepEqual(document.findings(), openText(file, document.text.toString()).findings());
        }),
        SEEDED,
      );
    });

    it("is the same after formatting once and twice", () => {
      fc.assert(
        fc.property(damaged, (text) => assert.equal(formatted(file, formatted(file, text)), formatted(file, text))),
        SEEDED,
      );
    });
  });
}
