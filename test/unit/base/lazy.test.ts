import assert from "node:assert/strict";
import { withLazyProperty } from "../../../server/src/base/lazy";

describe("a lazy property", () => {
  it("is worked out once, when it is first read", () => {
    let builds = 0;
    const fix = withLazyProperty({ title: "Remove" }, "edits", () => [++builds]);
    assert.equal(builds, 0);
    assert.deepEqual([fix.edits, fix.edits], [[1], [1]]);
  });

  it("is copied and printed like any other", () => {
    const fix = withLazyProperty({ title: "Remove" }, "edits", () => [1]);
    assert.deepEqual({ ...fix }, { title: "Remove", edits: [1] });
    assert.equal(JSON.stringify(fix), '{"title":"Remove","edits":[1]}');
  });
});
