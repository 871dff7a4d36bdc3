import assert from "node:assert/strict";
import { once } from "node:events";
import { LanguageClient } from "../../../scripts/language-client";
import { COMMAND, framed } from "../../support/command";
import { PULLING, range, startServer } from "../../support/language-client";

const URI = "untitled:a.par";
const FAULTY = framed("MSK_IPAR_LOG -1");

describe("the life of the language server", () => {
  let server;
  afterEach(() => server.stop());

  const exitCode = async () => {
    const exited = once(server.child, "exit");
    await server.notify("exit");
    return (await exited)[0];
  };

  it("refuses requests and drops notifications before initialize", async () => {
    server = LanguageClient.launch([COMMAND]);
    await server.open(URI, FAULTY);
    for (const method of ["textDocument/hover", "shutdown", "no/such"]) {
      await assert.rejects(server.request(method, {}), { code: -32002 });
    }
    await server.request("initialize", { processId: null, rootUri: null, capabilities: PULLING });
    assert.deepEqual((await server.ask("diagnostic", URI)).items, []);
    await assert.rejects(server.request("no/such", {}), { code: -32601 });
    assert.deepEqual(server.received, []);
  });

  it("refuses a second initialize, and keeps its documents", async () => {
    server = await startServer(PULLING);
    await server.open(URI, FAULTY);
    await assert.rejects(server.request("initialize", { capabilities: {} }), { code: -32600 });
    assert.equal((await server.ask("diagnostic", URI)).items.length, 1);
  });

  it("refuses requests and drops notifications after shutdown, and exits with 0", async () => {
    server = await startServer();
    assert.equal(await server.request("shutdown"), null);
    await server.open(URI, FAULTY);
    for (const method of ["textDocument/hover", "mosek/conversionTargets", "shutdown", "initialize"]) {
      await assert.rejects(server.request(method, {}), { code: -32600 });
    }
    assert.deepEqual([await exitCode(), server.received], [0, []]);
  });

  it("exits with 1 without a shutdown, even before initialize", async () => {
    server = LanguageClient.launch([COMMAND]);
    assert.equal(await exitCode(), 1);
  });

  it("exits when the client goes away", async () => {
    server = await startServer();
    const exited = once(server.child, "exit");
    server.child.stdin.end();
    assert.equal((await exited)[0], 1);
  });

  it("counts a message's length in bytes", async () => {
    server = await startServer(PULLING);
    await server.open(URI, framed("MSK_IPAR_LOG é😀"));
    assert.match((await server.ask("diagnostic", URI)).items[0].message, /é😀/);
  });
});

describe("the editor's settings", () => {
  let server;
  afterEach(() => server.stop());

  const send = (settings) => server.notify("workspace/didChangeConfiguration", { settings });
  const release = async () => (await server.request("mosek/release", { uri: URI })).id;

  it("lie over the initialization options, and never wipe them", async () => {
    server = await startServer(PULLING, { initializationOptions: { release: "11.0" } });
    await server.open(URI, FAULTY);
    for (const settings of [{}, null, { mosek: {} }, { python: { strict: true } }, { mosek: { heuristics: false } }]) {
      await send(settings);
      assert.equal(await release(), "11.0", JSON.stringify(settings));
    }
    await send({ mosek: { release: "9.3" } });
    assert.equal(await release(), "9.3");
    await send({ mosek: {} });
    assert.equal(await release(), "11.0");
  });

  it("are registered for, and asked for again after a change", async () => {
    const workspace = { configuration: true, didChangeConfiguration: { dynamicRegistration: true } };
    server = await startServer({ ...PULLING, workspace });
    const [{ method, registerOptions }] = (await server.take("client/registerCapability")).registrations;
    assert.deepEqual([method, registerOptions], ["workspace/didChangeConfiguration", { section: "mosek" }]);
    await server.open(URI, FAULTY);
    assert.notEqual(await release(), "9.3");
    server.replies.set("workspace/configuration", () => [{ release: "9.3" }]);
    await send(null);
    assert.equal(await release(), "9.3");
  });

  it("do not repeat a warning when they first arrive", async () => {
    server = await startServer(PULLING, { initializationOptions: { release: "7" } });
    await server.open(URI, FAULTY);
    await server.take("window/showMessage");
    await send({});
    await release();
    assert.deepEqual(server.received, []);
  });
});

describe("a request that waits for the settings", () => {
  const MODEL = "untitled:a.opf";
  const position = { line: 0, character: 12 };
  let server, sendSettings;

  beforeEach(async () => {
    server = await startServer({ ...PULLING, workspace: { configuration: true } });
    const settings = new Promise((resolve) => (sendSettings = () => resolve([{}])));
    server.replies.set("workspace/configuration", () => settings);
    await server.open(MODEL, "[variables] x y [/variables]\n[objective min] x + y [/objective]\n");
  });
  afterEach(() => server.stop());

  it("is answered if the text is still the same", async () => {
    const renamed = server.ask("rename", MODEL, { position, newName: "z" });
    await server.request("mosek/conversionTargets", {});
    sendSettings();
    const edits = (await renamed).changes[MODEL];
    assert.deepEqual(
      edits.map((edit) => edit.range),
      [range(0, 12, 0, 13), range(1, 16, 1, 17)],
    );
  });

  it("fails with ContentModified if the text has changed, but findings are those of the latest text", async () => {
    const stale = ["rename", "hover", "completion", "formatting"].map((method) =>
      assert.rejects(server.ask(method, MODEL, { position, newName: "z", options: {} }), { code: -32801 }),
    );
    const findings = server.ask("diagnostic", MODEL);
    await server.change(MODEL, 2, [{ range: range(0, 12), text: "unused " }]);
    sendSettings();
    await Promise.all(stale);
    assert.deepEqual((await findings).items[0].range, range(0, 12, 0, 18));
  });

  it("fails likewise if the document was closed and opened with another text", async () => {
    const stale = assert.rejects(server.ask("rename", MODEL, { position, newName: "z" }), { code: -32801 });
    await server.notify("textDocument/didClose", { textDocument: { uri: MODEL } });
    await server.open(MODEL, "[variables] y x [/variables]\n");
    sendSettings();
    await stale;
  });
});
