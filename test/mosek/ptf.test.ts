import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { findRelease } from "../../server/src/catalogue/catalogue";
import { ptfDialect } from "../../server/src/formats/ptf/reader/parameters";
import { applyEdits } from "../../server/src/text/span";
import { openText } from "../support/marked";
import { runWithMosek, verdicts } from "../support/oracle";
import { disagreement, errorCodes } from "../support/ptf/agreement";
import { filesWithTypos, GOOD_FILES, writtenBy } from "../support/ptf/good-files";

const WRITER = readFileSync(join(__dirname, "oracle/write_ptf_models.py"), "utf8");

function differences(texts, release) {
  return verdicts(texts, "ptf", release).flatMap((verdict, index) => {
    const difference = disagreement(texts[index], verdict, release);
    return difference ? [{ text: texts[index], difference, verdict }] : [];
  });
}

describe("PTF against MOSEK", function () {
  this.timeout(600_000);

  for (const [release, count] of [
    ["10.2", 400],
    ["11.2", 1000],
    ["12.0", 400],
  ]) {
    it(`agrees with ${release} on 99% of ${count} files with slips, and has an error in each that it refuses`, () => {
      const found = differences(filesWithTypos(count, parseInt(release)), release);
      assert.ok(found.length <= count * 0.01, JSON.stringify(found, null, 1));
      assert.deepEqual(
        found.filter(({ text, verdict }) => !verdict.accepted && errorCodes(text, release).length === 0),
        [],
      );
    });

    it(`agrees with ${release} on good files and on the fixtures, which it writes`, () => {
      assert.deepEqual(JSON.parse(runWithMosek(WRITER, release)), writtenBy(release));
      assert.deepEqual(differences([...GOOD_FILES, ...Object.values(writtenBy(release))], release), []);
    });

    it(`agrees with ${release} on the values of every parameter`, () => {
      const parameters = [...findRelease(release).parameters.values()].filter(({ type }) => type !== "string");
      const values = [
        (p) => ptfDialect.spellValue(p.minimum, p),
        (p) => ptfDialect.spellValue(p.maximum, p),
        ...["+1", "-2.5", "MSK_ON", "1 "].map((text) => () => text),
      ];
      const texts = values.map(
        (value) => `Task\nMOSEK\n Parameters\n${parameters.map((p) => `  ${p.name} = ${value(p)}\n`).join("")}`,
      );
      assert.deepEqual(
        differences(texts, release).map(({ difference }) => difference),
        [],
      );
    });
  }

  it("reads the same model and settings after formatting", () => {
    const pairs = [...GOOD_FILES, ...Object.values(writtenBy("11.2")), ...filesWithTypos(400, 5)].flatMap((text) => {
      const edits = openText("test.ptf", text).parsed.syntax.format();
      return edits.length > 0 ? [text, applyEdits(text, edits)] : [];
    });
    const held = verdicts(pairs, "ptf", "11.2", { digest: true }).map(({ accepted, digest, settings }) => ({
      accepted,
      digest,
      settings,
    }));
    assert.ok(held.filter(({ digest }) => digest).length > 100);
    for (let index = 0; index < pairs.length; index += 2) assert.deepEqual(held[index + 1], held[index], pairs[index]);
  });
});
