import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { PLAIN_STORAGE } from "../../../../server/src/text/source";
import { disagreement, errorCodes } from "../../../support/opf/agreement";

const CASES = readFileSync(join(__dirname, "../../../fixtures/verdicts/opf.jsonl"), "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));
const STORAGES = { "utf-16le-bom": { encoding: "UTF-16LE", byteOrderMark: true } };
/** MOSEK drops or changes what these codes point at, and logs nothing. */
const SILENT_LOSSES = [
  "misread-value",
  "ignored-setting",
  "ignored-text",
  "unknown-constraint",
  "misread-infinity",
  "utf-16",
];

describe("OPF against the recorded verdicts", () => {
  for (const release of ["10.2", "11.2", "12.0"]) {
    it(`agrees with MOSEK ${release}, and has an error wherever it refuses`, () => {
      const differences = CASES.flatMap(({ name, text, encoding, verdicts }) => {
        const difference = disagreement(text, verdicts[release], release, STORAGES[encoding] ?? PLAIN_STORAGE);
        return difference ? [`${name}: ${difference}`] : [];
      });
      assert.deepEqual(differences, []);
    });

    it(`has an error in a file that MOSEK ${release} accepts only where something is dropped`, () => {
      const wrong = CASES.filter(({ text, verdicts }) => {
        const { accepted, logged = [] } = verdicts[release];
        const codes = errorCodes(text, release);
        if (!accepted) return false;
        return logged.some((code) => code >= 1000)
          ? codes.length === 0
          : codes.some((code) => !SILENT_LOSSES.includes(code));
      });
      assert.deepEqual(
        wrong.map(({ name }) => name),
        [],
      );
    });
  }
});
