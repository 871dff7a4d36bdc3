import assert from "node:assert/strict";
import { RELEASES, releasesWith } from "../../server/src/catalogue/catalogue";
import { FACTS } from "../../server/src/catalogue/facts";
import { applyEdits } from "../../server/src/text/span";
import { framed } from "../support/command";
import { openText, troubleAfterFix } from "../support/marked";
import { forRelease } from "../support/outcomes";
import { inOpf, savedFile } from "../support/samples/releases";

const shown = (document) => document.findings().filter(({ severity }) => severity !== "hint");

describe("names and constants of other releases", () => {
  it("has fixes that remove the finding and add none, for every name in every release, in both formats", () => {
    for (const name of Object.keys(FACTS.parameters)) {
      for (const release of RELEASES.filter((each) => !each.hasParameter(name))) {
        const [line] = savedFile(releasesWith(name)[0].id, { byName: true })
          .split("\n")
          .filter((each) => each.startsWith(`${name} `));
        for (const [file, text] of [
          ["a.par", framed(line)],
          ...(name.includes("SPAR") ? [] : [["a.opf", inOpf(line)]]),
        ]) {
          const findings = shown(openText(file, text, forRelease(release.id)));
          assert.deepEqual(
            findings.map(({ code }) => code),
            ["unavailable-name"],
            text,
          );
          assert.ok(findings[0].fixes.length >= 2, text);
          for (const { edits } of findings[0].fixes) {
            const fixed = applyEdits(text, edits);
            assert.deepEqual(
              troubleAfterFix(findings, findings[0], openText(file, fixed, forRelease(release.id)).findings()),
              [],
              fixed,
            );
          }
        }
      }
    }
  });
});
