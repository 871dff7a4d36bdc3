import assert from "node:assert/strict";
import fc from "fast-check";
import { fixAll } from "../../server/src/service/commands/fix";
import { applyEdits } from "../../server/src/text/span";
import { openText, troubleAfterFix } from "../support/marked";
import { errorsOf, forRelease, predictedVerdict } from "../support/outcomes";
import { textsWithTypos } from "../support/random-typos";
import { GOOD_PAR_FILES, parFilesWithTypos } from "../support/samples/par";

const open = (text) => openText("slip.par", text, forRelease("10.2"));
const COUNT = Number(process.env.FUZZ_COUNT ?? 600);

/** Asserts that the property holds for each text, and that there are enough texts for that to mean something. */
function assertForAll(texts, holds, atLeast) {
  assert.deepEqual(texts.filter((text) => !holds(text, open(text))).slice(0, 5), []);
  assert.ok(texts.length >= atLeast, `Only ${texts.length} texts were asserted on.`);
}

const isQuiet = (document) =>
  document.findings().every(({ severity }) => severity !== "error" && severity !== "warning");

describe("parameter files with typing slips", () => {
  const texts = parFilesWithTypos(COUNT, 1);

  it("leave the good files without an error or a warning", () => {
    assertForAll(GOOD_PAR_FILES, (_, document) => document.findings().every(({ severity }) => severity === "hint"), 5);
  });

  it("have an error whenever MOSEK refuses them", () => {
    const refused = texts.filter((text) => !predictedVerdict(open(text)).accepted);
    assertForAll(refused, (_, document) => errorsOf(document).length > 0, COUNT / 3);
  });

  it("give MOSEK every setting that they show, unless there is an error or a warning", () => {
    assertForAll(
      texts.filter((text) => isQuiet(open(text))),
      (_, document) => {
        const shown = document.settings.map(({ name, value }) => `${name.text} ${value.text}\n`).join("");
        return (
          JSON.stringify(predictedVerdict(open(`BEGIN MOSEK\n${shown}`))) === JSON.stringify(predictedVerdict(document))
        );
      },
      COUNT / 8,
    );
  });

  it("lose a finding and gain none by any fix for one slip", () => {
    // Another value for one of the reader's own switches rightly changes the findings below it.
    const fixes = textsWithTypos(
      GOOD_PAR_FILES.filter((text) => !text.includes("PARAM_READ")),
      COUNT,
      2,
    ).flatMap((text) => {
      const findings = open(text).findings();
      if (findings.filter(({ severity }) => severity !== "hint").length > 1 || /\r(?!\n)/.test(text)) return [];
      return findings.flatMap((finding) =>
        finding.fixes.map(({ title, edits }) => ({
          text,
          title,
          trouble: troubleAfterFix(findings, finding, open(applyEdits(text, edits)).findings()),
        })),
      );
    });
    assert.deepEqual(fixes.filter(({ trouble }) => trouble.length > 0).slice(0, 5), []);
    assert.ok(fixes.length >= COUNT / 3, `Only ${fixes.length} fixes were asserted on.`);
  });

  it("are left with nothing safe to fix by fixing all, whose edits give its text", () => {
    const fixable = texts.filter((text) => fixAll(open(text), ["safe", "clamp"]).applied.length > 0);
    assertForAll(
      fixable,
      (text, document) => {
        const fixed = fixAll(document, ["safe", "clamp"]);
        return (
          applyEdits(text, fixed.edits) === fixed.document.text.toString() &&
          fixAll(fixed.document, ["safe", "clamp"]).applied.length === 0
        );
      },
      COUNT / 8,
    );
  });

  it("mean the same to MOSEK after formatting, and formatting again changes nothing", () => {
    assertForAll(
      texts.filter((text) => open(text).parsed?.syntax?.format().length > 0),
      (text, document) => {
        const formatted = open(applyEdits(text, document.parsed.syntax.format()));
        const same = JSON.stringify(predictedVerdict(formatted)) === JSON.stringify(predictedVerdict(document));
        return same && (formatted.parsed?.syntax?.format() ?? []).length === 0;
      },
      COUNT / 2,
    );
  });
});

describe("a parameter file whose lines are added and removed", () => {
  // Each of these changes what becomes of other lines.
  const line = fc.constantFrom(
    "BEGIN MOSEK",
    "begin mosek",
    "END MOSEK",
    "END MOSK",
    "a title",
    "\uFEFFBEGIN MOSEK",
    "% mosek-lsp: release=9.3",
    "MSK_IPAR_PARAM_READ_CASE_NAME 0",
    "MSK_IPAR_PARAM_READ_IGN_ERROR 1",
    "MSK_IPAR_FOLDING_USE 1",
    "msk_ipar_log 10",
    "MSK_IPAR_LOG 10",
    "MSK_IPAR_LOG 0; MSK_IPAR_LOG_SIM 2",
    "MSK_IPAR_LOG -1",
  );

  it("reads a byte-order mark as text once a line stands before it", () => {
    const document = open("\uFEFFBEGIN MOSEK\nMSK_IPAR_LOG 3\nEND MOSEK\n");
    document.findings();
    document.edit({ start: 0, end: 0, text: "% a note\n" });
    assert.deepEqual(
      errorsOf(document).map(({ code }) => code),
      ["malformed-frame"],
    );
  });

  it("has the findings of a fresh read after each edit", () => {
    const steps = fc.array(fc.tuple(fc.nat(), fc.option(line, { freq: 4 })), { maxLength: 14, size: "max" });
    const property = fc.property(steps, (all) => {
      const document = open("BEGIN MOSEK\nMSK_IPAR_LOG_SIM 3\nEND MOSEK\n");
      for (const [place, added] of all) {
        document.findings();
        const { start, end } = document.text.lineAt(place % (document.text.length + 1));
        document.edit(added ? { start, end: start, text: `${added}\n` } : { start, end, text: "" });
        assert.deepEqual(document.findings(), open(document.text.toString()).findings());
      }
    });
    fc.assert(property, { seed: 1, numRuns: COUNT / 3 });
  });
});
