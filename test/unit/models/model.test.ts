import assert from "node:assert/strict";
import fc from "fast-check";
import { assembleInSlices, assembleModel } from "../../../server/src/models/data/assemble";
import { CONE_TYPES, NONE, Role } from "../../../server/src/models/data/model";
import { NameTable } from "../../../server/src/models/data/name-table";
import { TermMerger } from "../../../server/src/models/data/term-merger";
import { occurrenceAt, occurrencesOfSymbol } from "../../../server/src/models/symbols/occurrences";
import { DecimalReader } from "../../../server/src/text/decimal";
import { openText } from "../../support/marked";

const TEXT = `[variables] x 'y z' [/variables]
[objective max] 2 x - 0.5 (x ^ 2 - 4 x * w) + 3 [/objective]
[constraints] [con c] 1 <= x - 3 'y z' + 2 x + 1 <= 4 [/con] [/constraints]
[bounds] [b] x <= 5 [/b] [b] 0 <= * [/b] [b] late >= 1 [/b] [b] 'y z' free [/b] [cone ppow '0.25'] w, later [/cone] [/bounds]
[integer] x [/integer]
[hints] [hint NUMVAR] 7 [/hint] [/hints]
[solutions] [solution integer status=OPTIMAL] [var x] lvl=-2 [/var] [con c] sk=BAS [/con] [/solution] [/solutions]
`;

describe("the model", () => {
  const model = () => openText("test.opf", TEXT).model;

  it("is assembled afresh after a throw, also for a caller that was waiting", () => {
    const source = openText("test.opf", TEXT).parsed.model.source();
    let isFailing = true;
    const names = Object.create(source.names, {
      count: { get: () => (isFailing ? assert.fail("Out of memory") : source.names.count) },
    });
    const failing = { ...source, names };
    const waiting = assembleInSlices(failing);
    waiting.next();
    assert.throws(() => assembleModel(failing), /Out of memory/);
    isFailing = false;
    const steps = Array.from({ length: 1000 }, () => waiting.next());
    assert.equal(steps.find(({ value }) => value)?.value["variables"].count, 5);
  });

  it("has the variables with their final bounds", () => {
    const { variables, nameText } = model();
    assert.deepEqual(Array.from(variables.name, nameText), ["x", "y z", "w", "late", "later"]);
    assert.equal(variables.declaredCount, 2);
    assert.deepEqual([...variables.lower], [0, -Infinity, 0, 1, -Infinity]);
    assert.deepEqual([...variables.upper], [5, Infinity, Infinity, Infinity, Infinity]);
    assert.deepEqual(
      [[...variables.integer], [...variables.cone]],
      [
        [1, 0, 0, 0, 0],
        [NONE, NONE, 0, NONE, 0],
      ],
    );
  });

  it("has the expressions, cones, hints and solutions", () => {
    const { objectives, rows, products, cones, hints, values, solutions, sense, nameText } = model();
    assert.deepEqual(
      [sense, objectives.constant[0], rows.lower[0], rows.constant[0], rows.upper[0]],
      ["maximize", 3, 1, 1, 4],
    );
    assert.deepEqual(
      [[...products.left], [...products.right], [...products.coefficient]],
      [
        [0, 0],
        [0, 2],
        [-0.5, 2],
      ],
    );
    const { count, coefficient } = new TermMerger(model()).mergeObjectives().mergeRow(0);
    assert.deepEqual([...coefficient.subarray(0, count)], [3, -3]);
    assert.deepEqual(
      [CONE_TYPES[cones.type[0]], cones.alpha[0], nameText(hints.name[0]), hints.value[0]],
      ["ppow", 0.25, "NUMVAR", 7],
    );
    assert.deepEqual([nameText(solutions.status[0]), [...values.level]], ["OPTIMAL", [-2, NaN]]);
  });

  it("finds every occurrence of a name", () => {
    const source = openText("test.opf", TEXT).parsed.model.source();
    const roles = (written) =>
      occurrencesOfSymbol(source, occurrenceAt(source, TEXT.indexOf(written))).map(
        ({ start, end, role }) => `${TEXT.slice(start, end)} ${Role[role]}`,
      );
    assert.deepEqual(roles("'y z' +"), ["'y z' Declaration", "'y z' Term", "'y z' Bound"]);
    assert.deepEqual(roles("w,"), ["w Product", "w Cone"]);
    assert.deepEqual(roles("c] sk"), ["c Declaration", "c Solution"]);
    assert.equal(occurrenceAt(source, 3), undefined);
  });

  it("keeps names apart that differ only in how their digits are grouped", () => {
    const names = Array.from({ length: 3000 }, (_, index) => [
      `x${index}`,
      `x0${index}`,
      `${index}x`,
      `é${index % 50}_${Math.floor(index / 50)}`,
    ]).flat();
    const table = new NameTable();
    assert.deepEqual(
      names.map((name) => table.internText(name)),
      [...names.keys()],
    );
    assert.deepEqual(
      names.map((name) => table.text(table.find(name))),
      names,
    );
  });

  it("reads a number to the same double as JavaScript", () => {
    const reader = new DecimalReader();
    const digits = fc.stringMatching(/^(\d{1,12}\.\d{0,12}|\d{12,20}(\.\d{0,5})?|0?\.0{5,25}\d{1,9})(e[+-]?\d{1,2})?$/);
    const shortest = fc.noBias(fc.integer({ min: 1 })).map((number) => String(1e6 / number));
    fc.assert(
      fc.property(
        fc.oneof(digits, shortest, fc.constantFrom("9007199254740993", "4503599627370496.5", "1e999")),
        (text) => {
          assert.equal(reader.read(new TextEncoder().encode(`${text} `), 0), text.length);
          assert.equal(reader.value, Number(text));
        },
      ),
      { seed: 1, numRuns: 5000 },
    );
  });
});
