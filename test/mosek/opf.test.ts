import assert from "node:assert/strict";
import { findRelease } from "../../server/src/catalogue/catalogue";
import { opfDialect } from "../../server/src/formats/opf/dialect";
import { disagreement, errorCodes } from "../support/opf/agreement";
import { filesWithTypos, GOOD_FILES } from "../support/opf/good-files";
import { WRITE_A_MODEL } from "../support/opf/written-by-mosek";
import { runWithMosek, verdicts } from "../support/oracle";

function differences(texts, release) {
  return verdicts(texts, "opf", release).flatMap((verdict, index) => {
    const difference = disagreement(texts[index], verdict, release);
    return difference ? [{ text: texts[index], difference, verdict }] : [];
  });
}

describe("OPF against MOSEK", function () {
  // Each file that makes MOSEK hang costs five seconds.
  this.timeout(600_000);

  for (const [release, count] of [
    ["10.2", 1000],
    ["11.2", 200],
    ["12.0", 200],
  ]) {
    it(`agrees with ${release} on 99.5% of ${count} files with slips, and has an error in each that it refuses`, () => {
      const found = differences(filesWithTypos(count, parseInt(release)), release);
      assert.ok(found.length <= count * 0.005, JSON.stringify(found, null, 1));
      assert.deepEqual(
        found.filter(({ text, verdict }) => !verdict.accepted && errorCodes(text, release).length === 0),
        [],
      );
    });

    it(`agrees with ${release} on good files and on one that it wrote, and finds no error in them`, () => {
      const texts = [...GOOD_FILES, runWithMosek(WRITE_A_MODEL, release)];
      assert.deepEqual(differences(texts, release), []);
      assert.deepEqual(
        texts.flatMap((text) => errorCodes(text, release)),
        [],
      );
    });

    it(`agrees with ${release} on the limits of every parameter, by name and by number`, () => {
      const parameters = [...findRelease(release).parameters.values()].filter(({ type }) => type !== "string");
      const values = [
        (p) => opfDialect.spellValue(p.minimum, p),
        (p) => opfDialect.spellValue(p.maximum, p),
        () => "1",
        () => "-2.5",
        () => "MSK_ON",
      ];
      const texts = values.map(
        (value) =>
          `[vendor mosek] [parameters]\n${parameters.map((p) => `[p ${p.name}] ${value(p)} [/p]\n`).join("")}[/parameters] [/vendor]\n`,
      );
      assert.deepEqual(
        differences(texts, release).map(({ difference }) => difference),
        [],
      );
    });
  }
});
