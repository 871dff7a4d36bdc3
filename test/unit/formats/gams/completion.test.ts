import assert from "node:assert/strict";
import { complete } from "../../../../server/src/service";
import { openText } from "../../../support/marked";

describe("a GAMS option file", () => {
  it("completes a name on its first line, after a byte-order mark", () => {
    const text = "\uFEFFMSK_IPAR_NUM_THR";
    const [{ label, span }] = complete(openText("mosek.opt", text), text.length).items;
    assert.deepEqual([label, span.start], ["MSK_IPAR_NUM_THREADS", 1]);
  });
});
