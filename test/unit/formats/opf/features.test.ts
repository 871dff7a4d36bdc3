import assert from "node:assert/strict";
import { LIMITS } from "../../../../server/src/base/limits";
import { opfFormat } from "../../../../server/src/formats/opf";
import { applyEdits, insert, replace } from "../../../../server/src/text/span";
import { Text } from "../../../../server/src/text/text";
import { openText } from "../../../support/marked";
import { GOOD_FILES } from "../../../support/opf/good-files";

function at(marked) {
  const text = marked.replace("¦", "");
  return { text, parsed: openText("test.opf", text).parsed, cursor: marked.indexOf("¦") };
}

function labels(marked) {
  const { parsed, cursor } = at(marked);
  return parsed.editor.complete(cursor).items.map(({ label }) => label);
}

describe("editing OPF", () => {
  it("offers the tags and arguments that are allowed at the cursor", () => {
    assert.deepEqual(labels("[bounds]\n[¦]\n[/bounds]"), ["b", "cone"]);
    assert.deepEqual(labels("[bounds]\n  ¦\n"), ["b", "cone", "[/bounds]"]);
    assert.deepEqual(labels("[constraints] [con] x = 1 [/¦\n[/constraints]"), ["[/con]"]);
    assert.deepEqual(labels("[objective m¦] x [/objective]"), ["minimize", "maximize", "min", "max"]);
    assert.ok(labels("¦").includes("variables"));
    assert.ok(labels("[solutions] [solution basic ¦]").includes("status=OPTIMAL"));
    assert.deepEqual(
      [...labels("# [¦"), ...labels("[comment] a ¦ [/comment]"), ...labels("[objective min] x + ¦ [/objective]")],
      [],
    );
  });

  it("inserts a whole element, over the bracket that the editor closed", () => {
    const { text, parsed, cursor } = at("[constraints] [c¦] [/constraints]");
    const [{ span, snippet }] = parsed.editor.complete(cursor).items;
    assert.equal(applyEdits(text, [replace(span, snippet)]), "[constraints] [con ${1:name}] $0 [/con] [/constraints]");
  });

  it("finds the name and the value of a setting that is being typed", () => {
    for (const typed of ["[p thr¦", "[p thr¦]", "[p thr¦] [/p]"]) {
      const { text, parsed, cursor } = at(`[vendor mosek] [parameters]\n${typed}\n[/parameters] [/vendor]`);
      const { span, withValue } = parsed.settings.slotAt(cursor);
      assert.match(applyEdits(text, [replace(span, withValue("N", "1"))]), /\n\[p N\] 1 \[\/p\]\n/);
    }
    const { parsed, cursor } = at("[vendor mosek] [parameters] [p MSK_IPAR_LOG] ¦ [/p] [/parameters] [/vendor]");
    assert.deepEqual(parsed.settings.slotAt(cursor).setting.value, { start: cursor, end: cursor, text: "" });
  });

  it("puts a new setting where MOSEK reads it", () => {
    for (const marked of [
      "¦",
      "[integer] x¦ [/integer]",
      "[vendor mosek]¦[/vendor]",
      "[vendor other] [/vendor]¦\n",
      `¦${GOOD_FILES[3]}`,
    ]) {
      const { text, parsed, cursor } = at(marked);
      const place = parsed.settings.insertionPointAt(cursor);
      const document = openText(
        "test.opf",
        applyEdits(text, [insert(place.offset, place.statement("MSK_IPAR_LOG", "3"))]),
      );
      assert.deepEqual(document.findings(), []);
      assert.ok(
        [...document.parsed.mosek.outcome(document.release).settings.keys()].some(
          ({ name }) => name === "MSK_IPAR_LOG",
        ),
      );
    }
  });

  it("explains a tag", () => {
    const { parsed, cursor } = at("[bounds] [b] x free [/¦b] [/bounds]");
    assert.match(parsed.editor.hover(cursor).markdown, /^`\[b\]`\n\nBounds on variables/);
    assert.equal(parsed.editor.hover(13), undefined);
  });

  it("outlines and folds the sections", () => {
    const { parsed } = at(GOOD_FILES[0]);
    const outline = parsed.editor.outline();
    assert.deepEqual(
      outline.map(({ name }) => name),
      ["comment", "problemname", "hints", "variables", "objective", "constraints", "bounds", "integer"],
    );
    assert.deepEqual(
      outline[5].children.map(({ name }) => name),
      ["flour", "oven time", "7 = 3 bread - 'rye bun'"],
    );
    const line = (offset) => Text.of(GOOD_FILES[0]).positionAt(offset).line;
    assert.deepEqual(
      parsed.editor.folds().map(({ start, end }) => [line(start), line(end)]),
      [
        [2, 4],
        [7, 8],
        [10, 11],
        [13, 16],
        [18, 21],
      ],
    );
  });

  it("caps the outline, says so, and keeps room for later sections", () => {
    const [constraints, bounds] = at(
      `[constraints]${"[con] x = 1 [/con]".repeat(LIMITS.outlineItems)}[/constraints][bounds][b]x free[/b][/bounds]`,
    ).parsed.editor.outline();
    assert.match(constraints.children.at(-1).name, /^Results limited: \d+ more elements$/);
    assert.equal(bounds.children[0].name, "x free");
  });

  it("knows an e-book", () => {
    for (const text of ['<?xml version="1.0"?>', '\uFEFF\n<package version="3.0">', "<!-- a -->"])
      assert.ok(opfFormat.isForeign(Text.of(text)));
    for (const text of ["", "<= 1", ...GOOD_FILES]) assert.ok(!opfFormat.isForeign(Text.of(text)));
  });
});
