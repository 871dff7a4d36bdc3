import assert from "node:assert/strict";
import { CancellationTokenSource } from "vscode-languageserver";
import { runSliced } from "../../../server/src/lsp/scheduler";

describe("the scheduler", () => {
  /** Work that ends once it has been paused this often. */
  function workUntil(pauses) {
    const work = { pauses: 0, onPause: () => work.pauses++, slices: slices() };
    function* slices() {
      while (work.pauses < pauses) yield;
      return "done";
    }
    return work;
  }

  it("pauses long work, and gives its result", async () => {
    const { slices, onPause } = workUntil(2);
    assert.deepEqual(await runSliced(slices, { onPause }), { result: "done" });
  });

  it("drops work that is cancelled", async () => {
    const work = workUntil(Infinity);
    const source = new CancellationTokenSource();
    const running = runSliced(work.slices, { token: source.token, onPause: work.onPause });
    source.cancel();
    assert.deepEqual([await running, work.pauses], [undefined, 1]);
  });

  it("drops work that has gone stale", async () => {
    const work = workUntil(Infinity);
    const result = await runSliced(work.slices, { isCurrent: () => work.pauses < 3, onPause: work.onPause });
    assert.deepEqual([result, work.pauses], [undefined, 3]);
  });
});
