import assert from "node:assert/strict";
import { verdicts } from "../support/oracle";
import { type FixedTypo, fixedTypos, TYPO_FILES } from "../support/typos";

/**
 * Other ways to write what OPF or PTF has. A typo that happens to write one of these spells another model as plainly
 * as `-` for `+` does, and no fix can know better. Whatever else a fix makes of a typo is a guess.
 */
const OTHER_NOTATIONS: Record<string, readonly [RegExp, string][]> = {
  opf: [
    [/==/g, "="],
    [/=([<>])/g, "$1="],
    [/([<>]) =/g, "$1="],
    [/([<>])(?![=<>])/g, "$1="],
    [/−/g, "-"],
    [/(?<=\w)²/g, "^2"],
    [/[×·]/g, "*"],
    [/(?<![\w^])([\d.]+) *\* *(?=[a-z'"(])/g, "$1 "],
    [/\+ -/g, "-"],
    [/- -/g, "+"],
    [/[\u00a0\u200b]/g, " "],
    [/(?<![\w.])0,(?=\d)/g, "0."],
  ],
  ptf: [
    [/−/g, "-"],
    [/(?<=\S *)\t|\u00a0/g, " "],
    [/(?<![\w.])([\d.]+) *\* *(?=[a-z'])/g, "$1 "],
    [/ +(?=\]|$)/gm, ""],
    [/(?<![\w.])0,(?=\d+ *[;\]a-z])/g, "0."],
    [/^(?=Objective|Variables|Constraints)/, "Task\n"],
    // The first sign of an expression, or of a row on a line of its own.
    [/(?<=(?:imize|\]|:) ?)(?=[\w.<]|'\w)/g, "+ "],
    [/^( +)(?=[\d.]+ |[a-z] *(?:[-+] |$)(?![^]*\nConstraints)(?=[^]*\nVariables))/gm, "$1+ "],
  ],
};

function respelt(text: string, suffix: string): string {
  return OTHER_NOTATIONS[suffix].reduce((result, [pattern, usual]) => result.replace(pattern, usual), text);
}

/** Returns a function that gives the model and the settings that MOSEK holds after each of these texts. */
function heldByMosek(texts: readonly string[], suffix: string): (text: string) => string | undefined {
  const distinct = [...new Set(texts)];
  const held = verdicts(distinct, suffix, "11.2", { digest: true }).map(({ digest, settings }) =>
    digest ? JSON.stringify([digest, settings]) : undefined,
  );
  return (text) => held[distinct.indexOf(text)];
}

describe("safe fixes in model files, against MOSEK", function () {
  this.timeout(1_800_000);
  const count = Number(process.env.MOSEK_LSP_RUNS ?? 6000);

  for (const [suffix, goodTexts] of Object.entries(TYPO_FILES)) {
    it(`turn one typo in a good .${suffix} file into that file, or leave a finding`, () => {
      const fixedOnes = fixedTypos(`test.${suffix}`, goodTexts, count, 12);
      const quiet = fixedOnes.filter(({ hasFinding }) => !hasFinding);
      const controls = goodTexts.flatMap((good) => [good, respelt(good, suffix)]);
      const held = heldByMosek([...controls, ...quiet.map(({ fixed }) => fixed)], suffix);
      assert.deepEqual(
        goodTexts.filter((good) => !held(good) || held(respelt(good, suffix)) !== held(good)),
        [],
      );
      const changed = quiet.filter(({ good, fixed }) => held(fixed) !== held(good));

      const written = heldByMosek(
        changed.map(({ typo }) => respelt(typo, suffix)),
        suffix,
      );
      const isAsWritten = ({ typo, fixed }: FixedTypo): boolean =>
        held(fixed) !== undefined && held(fixed) === written(respelt(typo, suffix));
      assert.deepEqual(
        changed.filter((typo) => !isAsWritten(typo)).map(({ typo, titles }) => ({ typo, titles })),
        [],
      );

      const restored = quiet.length - changed.length;
      assert.ok(restored > count / 100, `Only ${restored} typos were restored.`);
      assert.ok(changed.length < restored / 5, `${changed.length} typos were let off as other notations.`);
    });
  }
});
