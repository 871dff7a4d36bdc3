import assert from "node:assert/strict";
import { isDeepStrictEqual } from "node:util";
import { findRelease } from "../../server/src/catalogue/catalogue";
import { fixAll } from "../../server/src/service/commands/fix";
import { spellGeneric } from "../../server/src/settings/spelling";
import { RELEASES_WITH_WHEELS, runWithMosek, verdicts } from "../support/oracle";
import { errorsOf, openContent, predictedVerdict, recordedCases } from "../support/outcomes";
import { parFilesWithTypos } from "../support/samples/par";

const TYPOS = Number(process.env.FUZZ_COUNT ?? 3000);

function differences(contents, release) {
  return verdicts(contents, "par", release).flatMap(({ accepted, error, settings }, index) => {
    const document = openContent("file.par", contents[index], release);
    const predicted = predictedVerdict(document);
    // The wheel loses the code of an error whose message is not UTF-8.
    const code = error === "message is not UTF-8" ? predicted.error : error;
    const agrees = isDeepStrictEqual(
      JSON.parse(JSON.stringify(predicted)),
      JSON.parse(JSON.stringify({ accepted, error: code, settings })),
    );
    return agrees && (accepted || errorsOf(document).length > 0)
      ? []
      : [{ text: document.text.toString(), predicted, error, settings }];
  });
}

describe("parameter files in the real MOSEK", function () {
  this.timeout(600_000);
  const cases = recordedCases("par");

  for (const release of RELEASES_WITH_WHEELS) {
    it(`${release} does as predicted with the recorded cases and with typing slips`, () => {
      const slipped = parFilesWithTypos(release === "10.2" ? TYPOS : TYPOS / 10, Number(release) * 10);
      assert.deepEqual(differences([...cases.map(({ content }) => content), ...slipped], release).slice(0, 3), []);
    });

    it(`${release} saves a file that has no error or warning`, () => {
      const saved = runWithMosek(
        "import mosek; mosek.Task().writeparamfile('a.par'); print(open('a.par').read())",
        release,
      );
      const document = openContent("saved.par", saved, release);
      assert.equal(document.settings.length, findRelease(release).parameters.size);
      assert.deepEqual(
        document.findings().filter(({ severity }) => severity !== "hint"),
        [],
      );
    });
  }

  it("does as predicted with slips in Latin-1", () => {
    assert.deepEqual(
      differences(
        parFilesWithTypos(TYPOS / 10, 7).map((text) => Buffer.from(text, "latin1")),
        "10.2",
      ).slice(0, 3),
      [],
    );
  });

  it("still gives the recorded verdicts", () => {
    for (const release of Object.keys(cases[0].verdicts)) {
      const essence = ({ accepted, error, settings }) => ({ accepted, error, settings });
      const given = verdicts(
        cases.map(({ content }) => content),
        "par",
        release,
      );
      assert.deepEqual(
        given.map(essence),
        cases.map((recorded) => essence(recorded.verdicts[release])),
      );
    }
  });

  it("takes every clamp, and then holds the limit", () => {
    const limits = [...findRelease("10.2").parameters.values()]
      .filter(({ type }) => type !== "string")
      .flatMap((parameter) =>
        [
          [parameter, parameter.minimum, -1],
          [parameter, parameter.maximum, 1],
        ].filter(([, limit]) => Number.isFinite(limit)),
      );
    const clamped = limits.map(([{ name }, limit, step]) =>
      fixAll(openContent("a.par", `BEGIN MOSEK\n${name} ${limit + step}\n`), ["clamp"]).document.text.toString(),
    );
    const held = verdicts(clamped, "par").map(({ accepted, settings }, index) => {
      const [parameter] = limits[index];
      return accepted && spellGeneric(settings[parameter.name] ?? parameter.default, parameter);
    });
    assert.ok(limits.length > 300);
    assert.deepEqual(
      held,
      limits.map(([parameter, limit]) => spellGeneric(limit, parameter)),
    );
  });
});
