/** Runs inside VS Code's extension host: hands the test files that lie beside it to mocha. */
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { format } from "node:util";
import Mocha from "mocha";
import { commands, env, window } from "vscode";
import Reporter from "../../scripts/reporter";
import { REPORT_MARK } from "./report-mark";

export async function run() {
  if (env.remoteName) Mocha.reporters.Base.consoleLog = (...args) => console.log(REPORT_MARK + format(...args));
  const mocha = new Mocha({
    reporter: Reporter,
    timeout: 90_000,
    slow: 10_000,
    failZero: true,
    color: false,
    rootHooks: { afterEach: closeEditors },
  });
  for (const file of readdirSync(__dirname)
    .filter((name) => name.endsWith(".test.js"))
    .sort())
    mocha.addFile(join(__dirname, file));
  const failures = await new Promise((resolve) => mocha.run(resolve));
  if (failures) throw new Error("The editor suite failed.");
}

/** Reverts as it closes, because a question about unsaved changes would wait for ever. */
async function closeEditors() {
  for (let left = window.tabGroups.all.flatMap(({ tabs }) => tabs).length; left > 0; left--) {
    await commands.executeCommand("workbench.action.revertAndCloseActiveEditor");
  }
}
