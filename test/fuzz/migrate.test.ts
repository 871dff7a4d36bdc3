import assert from "node:assert/strict";
import { findRelease, RELEASES } from "../../server/src/catalogue/catalogue";
import { migrate } from "../../server/src/service/commands/migrate";
import { openText } from "../support/marked";
import { savedFile } from "../support/samples/releases";

const run = (text, from, to, file = "a.par") => migrate(openText(file, text), findRelease(from), findRelease(to));

describe("migrating", () => {
  it("gives a file without errors between any two releases, and a second run changes nothing", () => {
    for (const from of RELEASES) {
      for (const to of RELEASES) {
        const { document, steps } = run(savedFile(from.id), from.id, to.id);
        assert.ok(document.parsed.mosek.outcome(to).accepted, `${from.id} to ${to.id}`);
        assert.deepEqual(
          steps.filter(({ kind }) => kind === "left" || kind === "lost"),
          [],
        );
        assert.deepEqual(run(document.text.toString(), from.id, to.id).edits, []);
      }
    }
  });
});
