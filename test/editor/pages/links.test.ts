import assert from "node:assert/strict";
import { frameWith, goTo, runCommand } from "../../../scripts/editor/actions";
import { framed } from "../../support/command";
import { type User, withUser } from "./user";

describe("links", () => {
  let user: User;
  withUser((given) => (user = given));

  const openFaulty = async () => {
    await user.open("faulty.par", framed("MSK_DPAR_INTPNT_TOL_PFEAS 2", "MSK_DPAR_MIO_TOL_REL_GAP 5%"));
    await user.page.locator(".squiggly-error").first().waitFor({ timeout: 60_000 });
  };

  it("open a finding's rule from the hover", async () => {
    await openFaulty();
    await goTo(user.page, 2, 27);
    await user.press("Control+k", "Control+i");
    await user.hover("maximum").locator("a", { hasText: "out-of-range" }).press("Enter");
    await frameWith(user.page, "h1#out-of-range");
    await user.screenshot("rule-from-hover");
  });

  it("open one rule after another from the Problems panel", async () => {
    await openFaulty();
    await runCommand(user.page, "View: Focus Problems");
    for (const code of ["misread-value", "out-of-range"]) {
      await user.page.locator(".markers-panel a", { hasText: code }).click();
      await frameWith(user.page, `h1#${code}`);
    }
    await user.screenshot("rule-from-problems");
    await runCommand(user.page, "View: Toggle Panel Visibility");
  });

  it("select a hover's related parameter in the browser", async () => {
    await openFaulty();
    await goTo(user.page, 2, 15);
    await user.press("Control+k", "Control+i");
    const link = user.hover("Related").locator('a[data-href^="command:mosek.showParameter"]').first();
    const name = (await link.textContent()).replace(/^MSK_.PAR_/, "");
    await link.click();
    await user.page.locator(".sidebar .monaco-list-row.selected", { hasText: name }).waitFor();
    await user.screenshot("related-parameter");
  });

  it("and pictures are absent from the extension's page, where VS Code could not load them", async () => {
    await runCommand(user.page, "Extensions: Show Installed Extensions");
    await user.page.locator(".extension-list-item", { hasText: "MOSEK" }).first().click();
    const frame = await frameWith(user.page, "text=First steps");
    await user.screenshot("extension-page");
    assert.equal(await frame.locator('img, a[href]:not([href^="#"])').count(), 0);
    await runCommand(user.page, "View: Show Explorer");
  });
});
