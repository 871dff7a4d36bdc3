import assert from "node:assert/strict";
import { OpfFile } from "../../server/src/formats/opf/file";
import { PtfFile } from "../../server/src/formats/ptf/file";
import { NONE } from "../../server/src/models/data/model";
import { TermMerger } from "../../server/src/models/data/term-merger";
import { hoverInModel } from "../../server/src/models/symbols/hover";
import { variableFacts } from "../../server/src/models/symbols/variable-facts";
import { PLAIN_STORAGE } from "../../server/src/text/source";
import { Text } from "../../server/src/text/text";
import { filesWithTypos, GOOD_FILES } from "../support/opf/good-files";
import { filesWithTypos as ptfFilesWithTypos } from "../support/ptf/good-files";

const MODEL = `[variables] x n 'y z' [/variables]
[objective max gain] 2 x + 3 x - 0.5 (x ^ 2 + x * w) + 3 [/objective]
[constraints] [con c] 1 <= x - 3 'y z' + 0.1 x + 1 <= 4 [/con] [con x] n + x >= 9 [/con] [/constraints]
[bounds] [b] x <= 5 [/b] [b] 0 <= * [/b] [b] n <= 1 [/b] [b] late <= 1 [/b] [cone ppow '0.25' k] w, x [/cone] [/bounds]
[integer] n [/integer]
[solutions] [solution integer status=OPTIMAL] [var x] lvl=2 [/var] [var 'y z'] lvl=0 [/var] [con c] lvl=7 [/con] [con x] lvl=3 [/con] [/solution] [/solutions]
`;

describe("hovers in a model", () => {
  const TWO_OBJECTIVES =
    "Task\nObjective\n  Minimize + 2 x + 7 y\nObjective\n  Minimize + 3 x\nVariables\n  x [0;1]\n  y [0;1]\n";

  const FORMATS = [
    ["OPF", OpfFile, () => filesWithTypos(300, 3, [MODEL, ...GOOD_FILES])],
    ["PTF", PtfFile, () => [...Array(90).fill(TWO_OBJECTIVES), ...ptfFilesWithTypos(150, 3)]],
  ] as const;
  for (const [format, File, texts] of FORMATS) {
    it(`agrees with the assembled model of ${format}, wherever the blocks are cut`, () => {
      let costs = 0;
      for (const [index, text] of texts().entries()) {
        const [whole, cut] = [undefined, 1 + (index % 90)].map((length) =>
          File.read({ text: Text.of(text), storage: PLAIN_STORAGE }, length),
        );
        const { variables, rows, terms } = cut.model;
        const merged = new TermMerger(cut.model).mergeObjectives();
        const costOf = new Map(
          Array.from({ length: merged.count }, (_, at) => [terms.variable[merged.term[at]], merged.coefficient[at]]),
        );
        costs += costOf.size;
        for (const [at, name] of variables.name.entries()) {
          const { lower, upper, integer, declared, cone, cost } = variableFacts(cut.modelSource, name);
          const expected = [
            variables.lower[at],
            variables.upper[at],
            variables.integer[at] === 1,
            at < variables.declaredCount,
            variables.cone[at] !== NONE,
          ];
          assert.deepEqual([lower, upper, integer, declared, cone !== undefined], expected, text);
          assert.ok(cost === costOf.get(at), text);
        }
        for (const offset of [...variables.start, ...rows.nameStart])
          assert.deepEqual(hoverInModel(cut.modelSource, offset), hoverInModel(whole.modelSource, offset));
      }
      assert.ok(costs > 300, `${costs} costs`);
    });
  }
});
