import assert from "node:assert/strict";
import { commands } from "vscode";
import {
  acceptFirstSuggestion,
  apply,
  completionsAfter,
  eventually,
  expectFindings,
  expectText,
  findingsOf,
  hoverOn,
  openExample,
  openNew,
  quickFixes,
} from "../editor";

const opf = (setting: string) =>
  `[variables] x [/variables]\n[objective min] x [/objective] [bounds] [b] 0 <= x [/b] [/bounds]\n[vendor mosek]\n[parameters]\n${setting}\n[/parameters]\n[/vendor]\n`;

describe("an OPF file", () => {
  it("has every mistake of the example marked", async () => {
    const document = await openExample("mistakes.opf");
    assert.equal(document.languageId, "mosek-opf");
    const wrongLines = document
      .getText()
      .split("\n")
      .flatMap((line, number) => (/\[(con|p) /.test(line) ? [number] : []));
    await eventually(() =>
      assert.deepEqual([...new Set(findingsOf(document).map(({ range }) => range.start.line))], wrongLines),
    );
  });

  it("warns of an unbounded variable, and bounds it with a quick fix", async () => {
    const document = await openNew("a.opf", "[objective min] x [/objective]\n");
    const [finding] = await expectFindings(document, ["unbounded-variable"]);
    await apply((await quickFixes(document, finding))[0]);
    await expectFindings(document, []);
  });

  it("explains a setting on hover", async () => {
    assert.match(
      await hoverOn(await openExample("workshop.opf"), "MIO_MAX"),
      /seconds[^]*putdouparam\(dparam\.mio_max_time/,
    );
  });

  it("completes a setting's name and its values", async () => {
    const document = await openNew("a.opf", opf("[p MSK_IPAR_PRESOLVE_USE] MSK_ [/p]\n[p threads] 4 [/p]"));
    assert.deepEqual((await completionsAfter(document, "USE] MSK_")).sort(), [
      "MSK_PRESOLVE_MODE_FREE",
      "MSK_PRESOLVE_MODE_OFF",
      "MSK_PRESOLVE_MODE_ON",
    ]);
    await acceptFirstSuggestion(document, "threads");
    assert.equal(document.lineAt(5).text, "[p MSK_IPAR_NUM_THREADS] 4 [/p]");
  });

  it("completes a tag with its closing tag", async () => {
    const document = await openNew("a.opf", "[variables] x [/variables]\n[bou");
    await acceptFirstSuggestion(document, "[bou");
    assert.match(document.getText(), /\n\[bounds\][^]*\[\/bounds\]\s*$/);
  });

  it("clamps a value with a quick fix", async () => {
    const document = await openNew("a.opf", opf("[p MSK_DPAR_INTPNT_TOL_PFEAS] 2 [/p]"));
    const [finding] = await expectFindings(document, ["out-of-range"]);
    await apply((await quickFixes(document, finding))[0]);
    await expectText(document, opf("[p MSK_DPAR_INTPNT_TOL_PFEAS] 1 [/p]"));
    await expectFindings(document, []);
  });

  it("clamps with the command", async () => {
    const document = await openNew("a.opf", opf("[p MSK_IPAR_NUM_THREADS] -1 [/p]"));
    await commands.executeCommand("mosek.clampAll");
    await expectText(document, opf("[p MSK_IPAR_NUM_THREADS] 0 [/p]"));
  });
});
