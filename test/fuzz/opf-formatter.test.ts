import assert from "node:assert/strict";
import { openText } from "../support/marked";
import { formatted, respacedFiles } from "../support/opf/editing";
import { filesWithTypos, GOOD_FILES } from "../support/opf/good-files";

describe("formatting OPF", () => {
  it("changes only blanks, and nothing the second time", () => {
    const comments = (text) => text.match(/#.*/g)?.map((comment) => comment.trimEnd());
    const texts = [...GOOD_FILES, ...filesWithTypos(1500, 11), ...respacedFiles(300, 12)].filter(
      (text) => formatted(text) !== undefined,
    );
    assert.ok(texts.length > 500);
    for (const text of texts) {
      const once = formatted(text);
      assert.equal(once.replace(/\s/g, ""), text.replace(/\s/g, ""));
      if (!/['"].*#/.test(text)) assert.deepEqual(comments(once), comments(text));
      assert.deepEqual(openText("a.opf", once).parsed.syntax.format(), [], JSON.stringify(text));
    }
  });
});
