import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { TextDocument } from "vscode-languageserver-textdocument";
import { isFromPage } from "../../../client/src/overview/messages";
import { examplesPath } from "../../../scripts/project";
import { LIMITS } from "../../../server/src/base/limits";
import { range, startServer } from "../../support/language-client";

const example = (name) => readFileSync(join(examplesPath, name), "utf8");
const opf = (...rows) => `[constraints]\n${rows.map((row) => `[con] ${row} [/con]\n`).join("")}[/constraints]\n`;
const banded = (count) =>
  opf().replace(
    "\n",
    `\n${Array.from({ length: count }, (_, row) => `[con] x${row} + 20 x${row + 1} <= 1 [/con]\n`).join("")}`,
  );
const total = (parts) => parts.reduce((sum, { count }) => sum + count, 0);
const barsOf = ({ histograms }, title) => histograms.find((each) => each.title === title).bars;
const factOf = ({ facts }, label) => facts.find((each) => each.label === label).text;

describe("the overview of a model", () => {
  let server;
  let files = 0;
  before(async () => void (server = await startServer()));
  after(() => server.stop());

  async function overviewOf(text, suffix = "opf") {
    const uri = `untitled:${files++}.${suffix}`;
    await server.open(uri, text);
    const { overview, declined } = await server.request("mosek/overview", { uri });
    const document = TextDocument.create(uri, "", 1, text);
    return declined ?? { ...overview, written: ({ place }) => document.getText(overview.places[place]) };
  }

  it("has each entry of a small model, with its names and its place", async () => {
    const overview = await overviewOf(example("workshop.opf"));
    const { rows, columns, cells, rowPlaces } = overview.pattern;
    assert.deepEqual(
      [factOf(overview, "Class"), factOf(overview, "Size")],
      ["mixed-integer LP, to maximize", "3 variables, 3 constraints"],
    );
    assert.deepEqual(
      [rows.names, columns.names],
      [
        ["timber", "hours", "seating"],
        ["chairs", "tables", "wall shelves"],
      ],
    );
    assert.deepEqual(
      cells.map(({ coefficient }) => coefficient),
      ["2", "9", "1.5", "3", "8", "1", "1", "-4"],
    );
    assert.deepEqual([cells[7].text, overview.written(cells[7])], ["-4 tables in seating", "- 4 tables"]);
    assert.deepEqual(
      rowPlaces.map((place) => overview.places[place].start.line),
      [9, 10, 11],
    );
    assert.deepEqual(
      barsOf(overview, "Costs").map(({ from, count, first }) => [from, count, overview.written(first)]),
      [
        [1, 2, "30 chairs"],
        [2, 1, "+ 110 tables"],
      ],
    );
    assert.equal(overview.written(barsOf(overview, "Variable bounds")[0].first), "[b] 'wall shelves' <= 40 [/b]");
  });

  it("shows what MOSEK stores", async () => {
    const overview = await overviewOf(opf("x + 2 x + y - y + 1e-13 z + 5 = 105", "x <= 1e16"));
    assert.deepEqual(
      overview.pattern.cells.map(({ text }) => text),
      ["3 x in constraint 1", "1 x in constraint 2"],
    );
    assert.deepEqual(
      barsOf(overview, "Constraint bounds").map(({ count, first }) => [count, first.text]),
      [[1, "constraint 1 = 100"]],
    );
  });

  it("counts a number in its own power of ten, and joins powers where there are many", async () => {
    const near = barsOf(await overviewOf(opf("999.9999999999999 x - 1000 y + 1e-5 z <= 1")), "Coefficients");
    assert.deepEqual(
      near.filter(({ count }) => count > 0).map(({ from, to }) => [from, to]),
      [
        [-5, -4],
        [2, 3],
        [3, 4],
      ],
    );
    const wide = barsOf(await overviewOf(opf("x >= 5e-324", "x >= 1.7e308", "x >= 1")), "Constraint bounds");
    assert.deepEqual([wide.length, total(wide)], [LIMITS.histogramBars, 3]);
  });

  it("marks quadratic terms and the members of cones", async () => {
    const { pattern } = await overviewOf(`${opf("2 x + x * y <= 1")}[bounds] [cone quad k] x, y [/cone] [/bounds]`);
    assert.deepEqual(
      pattern.cells.map(({ text }) => text),
      ["2 x in constraint 1", "y in a quadratic term of constraint 1", "x as a member of k", "y as a member of k"],
    );
  });

  it("has the rows of conic constraints and disjunctions", async () => {
    const overview = await overviewOf(example("portfolio.ptf"), "ptf");
    assert.equal(factOf(overview, "Size"), "3 variables, 1 constraint, 1 conic constraint, 1 disjunction");
    assert.deepEqual(overview.pattern.rows.names, [
      "budget",
      "risk, row 1",
      "risk, row 2",
      "risk, row 3",
      "risk, row 4",
      "all_or_nothing, row 1",
      "all_or_nothing, row 2",
    ]);
    assert.deepEqual(
      [total(barsOf(overview, "Coefficients")), total(barsOf(overview, "Conic and disjunctive rows"))],
      [3, 6],
    );
  });

  it("gives a matrix variable one column", async () => {
    const text =
      "Task t\nConstraints\n    a [1] + x\n    b [1] + < M ; Z > + x\n    c [1] + < M ; Z >\n" +
      "Variables\n    x\n    Z [PSD(2)]\nSymmetricMatrixes\n    M SYMMAT(2) (0,0,1)\n";
    const { pattern, written } = await overviewOf(text, "ptf");
    assert.deepEqual(pattern.columns.names, ["x", "Z"]);
    assert.deepEqual(
      pattern.cells.filter(({ column }) => column === 1).map((cell) => [cell.row, written(cell)]),
      [
        [1, "+ < M ; Z >"],
        [2, "+ < M ; Z >"],
      ],
    );
  });

  it("bins a large model, and loses no entry", async () => {
    const overview = await overviewOf(banded(20_001));
    const { rows, columns, cells } = overview.pattern;
    assert.deepEqual(
      [rows.names.length, columns.names.length, total(cells)],
      [LIMITS.patternBins, LIMITS.patternBins, 40_002],
    );
    assert.deepEqual(
      cells.filter(({ row, column }) => column !== row && column !== row + 1),
      [],
    );
    assert.deepEqual(
      barsOf(overview, "Coefficients").map(({ count }) => count),
      [20_001, 20_001],
    );
  });

  it("gives up for a file that changes meanwhile", async () => {
    const uri = "untitled:changing.opf";
    await server.open(uri, banded(200_000));
    await server.request("mosek/release", { uri });
    const overtaken = server.request("mosek/overview", { uri });
    await server.request("mosek/release", { uri });
    await server.change(uri, 2, [{ range: range(1, 0, 200_000, 0), text: "" }]);
    assert.equal(await overtaken, null);
    const { version, overview } = await server.request("mosek/overview", { uri });
    assert.deepEqual([version, overview.pattern.rows.count], [2, 1]);
  });

  it("says why there is none", async () => {
    assert.equal(await overviewOf(""), "The model is empty.");
    assert.match(await overviewOf(opf("x + <= 1")), /syntax error/);
    assert.match(await overviewOf("BEGIN MOSEK\nEND MOSEK\n", "par"), /no MOSEK model/);
    assert.match((await server.request("mosek/overview", { uri: "untitled:closed.opf" })).declined, /no MOSEK model/);
    assert.equal((await overviewOf("[variables] x [/variables]")).pattern, undefined);
  });

  it("takes only well-formed messages from its page", () => {
    const good = [{ type: "ready" }, { type: "reveal", stamp: 1, place: 0 }];
    const bad = [
      null,
      undefined,
      "ready",
      {},
      { type: "reveal" },
      { type: "reveal", stamp: 1, place: "length" },
      { type: "reveal", stamp: "1", place: 0 },
    ];
    assert.deepEqual([...good, ...bad].filter(isFromPage), good);
  });
});
