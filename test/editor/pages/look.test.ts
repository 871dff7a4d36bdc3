import assert from "node:assert/strict";
import type { Locator } from "playwright-core";
import { goTo, useTheme } from "../../../scripts/editor/actions";
import { framed } from "../../support/command";
import { type User, withUser } from "./user";

const NAME = "MSK_IPAR_OPTIMIZER";
const VALUE = "MSK_OPTIMIZER_INTPNT";
const FILES = {
  "look.par": framed(`${NAME} ${VALUE} % why`, "MSK_IPAR_LOG 1"),
  "mosek.opt": `${NAME} ${VALUE}\nMSK_IPAR_LOG 1\n`,
  "look.opf": `[objective min] 2 flour [/objective]\n[constraints] [con stock] flour >= 1 [/con] [/constraints]
[vendor mosek] [parameters]\n[p ${NAME}] ${VALUE} [/p]\n[/parameters] [/vendor]\n`,
  "look.ptf": `Task t\nObjective\n    Minimize + 2 flour\nConstraints\n    stock [1;+inf] + flour\nVariables\n    flour
MOSEK\n    Parameters\n        ${NAME} = ${VALUE}\n`,
};
const NAVIGATION = ["Go to Definition", "Go to References", "Rename Symbol"];

async function isRed(token: Locator) {
  const colour = await token.evaluate((element) => getComputedStyle(element).color);
  const [red, green, blue] = colour.match(/\d+/g).map(Number);
  return red > 2 * green && red > 2 * blue;
}

describe("what the editor shows", () => {
  let user: User;
  withUser((given) => (user = given));
  const token = (text: string) =>
    user.page.locator(".editor-instance .view-line > span > span", { hasText: text }).first();

  it("draws no name in red, in any default theme", async () => {
    for (const [file, text] of Object.entries(FILES)) {
      await user.open(file, text);
      // The hint comes from the server, and the value is a token of its own once the grammar has run.
      await user.line(/\(default/).waitFor({ timeout: 60_000 });
      await token(VALUE).filter({ hasNotText: NAME }).waitFor();
      for (const theme of ["light", "high-contrast light", "high-contrast dark", "dark"] as const) {
        await useTheme(user.page, theme);
        await user.screenshot(`themes/${file}-${theme}`);
        for (const name of [NAME, VALUE, "flour", "stock"].filter((each) => text.includes(each))) {
          assert.equal(await isRed(token(name)), false, `${name} in ${file}, ${theme}`);
        }
      }
    }
  });

  it("sets an inlay hint off from its value", async () => {
    await user.open("hint.par", framed("MSK_DPAR_MIO_TOL_REL_GAP 5%"));
    await user.line(/5%\s+\(default\s1e-4\)/).waitFor();
  });

  it("has the default and the value in use in a hover, without scrolling", async () => {
    await user.open("hover.par", framed(`${NAME} MSK_OPTIMIZER_PRIMAL_SIMPLEX`));
    await user.line(/\(default/).waitFor();
    await goTo(user.page, 2, 5);
    await user.press("Control+k", "Control+i");
    const hover = user.hover("Set here");
    const facts = hover.locator("p", { hasText: /Default.*MSK_OPTIMIZER_FREE.*Set here.*PRIMAL_SIMPLEX/s });
    const [inner, outer] = [await facts.boundingBox(), await hover.boundingBox()];
    await user.screenshot("hover");
    assert.ok(inner.y >= outer.y && inner.y + inner.height <= outer.y + outer.height);
  });

  it("puts a setting that is typed under END MOSEK inside the frame", async () => {
    await user.open("below.par", framed("MSK_IPAR_LOG 1"));
    await user.press("Control+End");
    await user.type("threads");
    await user.selectedSuggestion("MSK_IPAR_NUM_THREADS").waitFor();
    await user.press("Enter");
    await user.line("NUM_THREADS").waitFor();
    await user.type("4");
    await user.screenshot("under-the-end");
    assert.equal(
      (await user.save("below.par")).trimEnd(),
      framed("MSK_IPAR_LOG 1", "MSK_IPAR_NUM_THREADS 4").trimEnd(),
    );
  });

  it("has navigation in the menu of a model, and not of a parameter file", async () => {
    for (const [file, expected] of [
      ["look.opf", NAVIGATION],
      ["look.par", []],
    ] as const) {
      await user.open(file, FILES[file]);
      await user.line(/\(default/).waitFor();
      await user.press("Shift+F10");
      const entries = user.page.locator(".monaco-menu .action-label");
      await entries.filter({ hasText: "Insert Parameter" }).waitFor();
      await user.screenshot(`menu-${file}`);
      assert.deepEqual(
        (await entries.allTextContents()).filter((entry) => NAVIGATION.includes(entry)),
        expected,
      );
      await user.press("Escape");
    }
  });

  it("edits both tags of an OPF pair at once", async () => {
    await user.open("pair.opf", "[integer] x [/integer]\n");
    await goTo(user.page, 1, 9);
    await user.page.locator(".linked-editing-decoration").first().waitFor();
    await user.type("s");
    await user.line(/\[integers\]\sx\s\[\/integers\]/).waitFor();
  });
});
