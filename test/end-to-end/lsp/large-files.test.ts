import assert from "node:assert/strict";
import { LIMITS } from "../../../server/src/base/limits";
import { PULLING, range, startServer } from "../../support/language-client";

const URI = "untitled:large.opf";
const PUBLISH = "textDocument/publishDiagnostics";
const ROWS = Array.from(
  { length: LIMITS.lengthCheckedAtOnce / 20 },
  (_, row) => `[con] x + ${row + 2} y <= 1 [/con]\n`,
).join("");
/** The misspelt variable on line 2 is found only by a check of the whole model. */
const LARGE = `[variables] x y bread [/variables]\n[constraints]\n[con] braed + x <= 1 [/con]\n${ROWS}[/constraints]\n`;
const HEALTHY = LARGE.replace("braed", "bread");
const PADDING = `# ${"-".repeat(1000)}\n`.repeat(LIMITS.lengthAlwaysAwaited / 1000);
const DUPLICATE_ROW = "[con] x + 2 y <= 1 [/con]";

const has =
  (code) =>
  ({ diagnostics, items = diagnostics }) =>
    items.some((found) => found.code === code);

describe("the language server on a large model", () => {
  let server;
  afterEach(() => server.stop());

  it("pushes the syntax findings first, and the model's when they are ready", async () => {
    server = await startServer();
    await server.open(URI, LARGE.replace("x + 2 y", "x + 2*y"));
    const first = await server.take(PUBLISH);
    assert.deepEqual(
      [first.diagnostics.some(({ range }) => range.start.line === 3), has("undeclared-variable")(first)],
      [true, false],
    );
    assert.equal((await server.take(PUBLISH, has("undeclared-variable"))).version, 1);
  });

  it("never publishes a finding for a text that has changed since", async () => {
    server = await startServer();
    await server.open(URI, LARGE);
    await server.take(PUBLISH);
    await server.change(URI, 2, [{ range: range(2, 6, 2, 11), text: "y + breda" }]);
    const { diagnostics } = await server.take(
      PUBLISH,
      (published) => published.version === 2 && has("undeclared-variable")(published),
    );
    assert.deepEqual(
      diagnostics.filter(({ code }) => code === "undeclared-variable").map((found) => found.range),
      [range(2, 10, 2, 15)],
    );
  });

  it("tells a pulling client to ask again when the model is checked", async () => {
    server = await startServer({ ...PULLING, workspace: { diagnostics: { refreshSupport: true } } });
    await server.open(URI, LARGE);
    assert.equal(has("undeclared-variable")(await server.ask("diagnostic", URI)), false);
    await server.take("workspace/diagnostic/refresh");
    assert.equal(has("undeclared-variable")(await server.ask("diagnostic", URI)), true);
  });

  it("gives everything at once to a client that cannot be told so", async () => {
    server = await startServer(PULLING);
    await server.open(URI, LARGE);
    assert.equal(has("undeclared-variable")(await server.ask("diagnostic", URI)), true);
  });

  /** Opens the text, inserts a line, and gives the codes of the next two answers. */
  async function answersAfterInserting(text, line) {
    server = await startServer(PULLING);
    await server.open(URI, text);
    const pull = async () => (await server.ask("diagnostic", URI)).items.map(({ code }) => code);
    await pull();
    await server.change(URI, 2, [{ range: range(3, 0, 3, 0), text: line }]);
    return [await pull(), await pull()];
  }

  it("gives such a client a new syntax error in a huge, healthy model first, and the rest when it asks again", async () => {
    const [first, second] = await answersAfterInserting(HEALTHY + PADDING, `[con] ? [/con] ${DUPLICATE_ROW}`);
    assert.deepEqual([first, second], [["syntax-error"], ["syntax-error", "duplicate-constraint"]]);
  });

  for (const [name, text, line, code] of [
    ["the model is not huge", HEALTHY, `[con] ? [/con] ${DUPLICATE_ROW}`, "duplicate-constraint"],
    [
      "the model can still be read",
      HEALTHY + PADDING,
      `[con] 2*x <= 1 [/con] ${DUPLICATE_ROW}`,
      "duplicate-constraint",
    ],
    ["the model has a warning", LARGE + PADDING, "[con] ? [/con]", "undeclared-variable"],
  ]) {
    it(`gives such a client all findings with a new error if ${name}`, async () => {
      const [first, second] = await answersAfterInserting(text, line);
      assert.deepEqual([first.includes(code), first], [true, second]);
    });
  }

  it("shows progress for a huge file, and ends it", async () => {
    server = await startServer({ window: { workDoneProgress: true } });
    await server.open(URI, LARGE + `# ${"-".repeat(1000)}\n`.repeat(17_000));
    assert.deepEqual((await server.take("$/progress")).value, {
      kind: "begin",
      title: "MOSEK",
      message: "checking untitled:large.opf",
    });
    assert.equal((await server.take("$/progress")).value.kind, "end");
  });
});
