import assert from "node:assert/strict";
import { commands } from "vscode";
import {
  after,
  apply,
  completionsAfter,
  expectFindings,
  expectText,
  hoverOn,
  moveCursor,
  openExample,
  openNew,
  quickFixes,
} from "../editor";

describe("a PTF file", () => {
  it("shows the inequality of a domain", async () => {
    const document = await openExample("portfolio.ptf");
    assert.equal(document.languageId, "mosek-ptf");
    assert.match(await hoverOn(document, "QUAD"), /0\.1 ≥ √/);
  });

  it("finds the head that MOSEK skips, and mends it", async () => {
    const document = await openNew(
      "a.ptf",
      "Task\nObjective\n    Minimize + x\nVariables\n    x [0;5]\nInteger\n    x\n",
    );
    const [finding] = await expectFindings(document, ["unknown-section"]);
    await apply((await quickFixes(document, finding))[0]);
    await expectFindings(document, []);
  });

  it("completes a domain", async () => {
    assert.ok(
      (await completionsAfter(await openNew("a.ptf", "Task\nConstraints\n    k [RQ]\n"), "[RQ")).includes("RQUAD"),
    );
  });

  it("formats, and indents the line after a domain", async () => {
    const document = await openNew("a.ptf", "Task\nConstraints\n k[ZERO(1)]\n");
    await expectFindings(document, []);
    await hoverOn(document, "ZERO");
    await commands.executeCommand("editor.action.formatDocument");
    await expectText(document, "Task\nConstraints\n    k [ZERO(1)]\n");
    moveCursor(after(document, "(1)]"));
    await commands.executeCommand("type", { text: "\n" });
    await expectText(document, "Task\nConstraints\n    k [ZERO(1)]\n        \n");
  });
});
