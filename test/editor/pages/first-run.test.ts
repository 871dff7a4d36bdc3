import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { goTo, runCommand, useTheme } from "../../../scripts/editor/actions";
import { verdicts } from "../../support/oracle";
import { type User, withUser } from "./user";

const TIME = "MSK_DPAR_OPTIMIZER_MAX_TIME";
const TOLERANCE = "MSK_DPAR_INTPNT_CO_TOL_REL_GAP";

for (const theme of ["light", "dark"] as const) {
  describe(`a new user's first parameter file, in the ${theme} theme`, () => {
    let user: User;
    withUser((given) => (user = given));

    it("is written by keys alone, and the real MOSEK holds both settings", async () => {
      const { page } = user;
      const screenshot = (step: string) => user.screenshot(`first-run/${theme}-${step}`);
      await useTheme(page, theme);

      await runCommand(page, "Create: New File");
      await page.getByPlaceholder("Select File Type").waitFor();
      await user.type("a.par");
      await page.locator(".quick-input-list .focused", { hasText: "Create New File (a.par)" }).waitFor();
      await user.press("Enter");
      await page.locator(".quick-input-list .monaco-list-row", { hasText: ".." }).waitFor();
      await user.press("Enter");
      await user.editorOf("a.par").waitFor();
      assert.equal(readFileSync(user.path("a.par"), "utf8"), "");
      await screenshot("1-empty");

      // The user does not wait for the server, and no key asks for the list.
      await user.type("time");
      await user.selectedSuggestion(TIME).waitFor({ timeout: 60_000 });
      await screenshot("2-suggestions");

      await user.press("Enter");
      await user.line("END MOSEK").waitFor();
      await user.type("60");
      await user.line(/60.*default/).waitFor();
      await screenshot("3-taken");

      await goTo(page, 2, 15);
      await user.press("Control+k", "Control+i");
      await user.hover(/default:?\s*-1/i).waitFor();
      await screenshot("4-hover");

      await user.press("Escape", "End", "Enter");
      await user.type("tol");
      await user.selectedSuggestion(TOLERANCE).waitFor();
      await user.press("Enter");
      // The default is faded. The error on the half-typed name is then gone, so the next error is the value's.
      await user.line(TOLERANCE).locator(".squiggly-inline-unnecessary").first().waitFor();
      await user.type("2");
      await user.line(/GAP\s2/).waitFor();
      await page.locator(".squiggly-error").waitFor();
      await page.locator('.monaco-editor [class*="lightbulb"]:visible').first().waitFor();
      await screenshot("5-out-of-range");

      await user.press("Control+.");
      await page.locator(".action-widget .focused", { hasText: "Set to the maximum, 1" }).waitFor();
      await screenshot("6-quick-fixes");

      await user.press("Enter");
      await user.line(/GAP\s1(?!e)/).waitFor();
      await page.locator(".squiggly-error").waitFor({ state: "detached" });
      const saved = await user.save("a.par");
      await screenshot("7-saved");

      const [{ accepted, settings }] = verdicts([saved], "par");
      assert.deepEqual({ accepted, settings }, { accepted: true, settings: { [TIME]: 60, [TOLERANCE]: 1 } });
    });
  });
}
