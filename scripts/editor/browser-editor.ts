/** VS Code with the packaged extension, in a headless browser that a script drives. */
import { randomUUID } from "node:crypto";
import type { Page } from "playwright-core";
import { confineToLoopback, installChromium, launchChromium } from "./chromium";
import { installCodeServer, startCodeServer } from "./code-server";
import { createProfile, type Profile } from "./profile";

export interface BrowserEditor {
  page: Page;
  profile: Profile;
  /**
   * Loads the workspace, or another folder.
   * Each option is a path, under the name that VS Code's `payload` gives it, such as `openFile`.
   */
  readonly open: (options: Record<string, string>, folder?: string) => Promise<void>;
}

/**
 * Starts the editor, hands it to `use`, and stops it. The calling script may be started again from its top (see
 * `confineToLoopback`), so call this before anything that must happen once.
 */
export async function withBrowserEditor<Result>(
  settings: Record<string, unknown>,
  use: (editor: BrowserEditor) => Promise<Result>,
): Promise<Result> {
  installCodeServer();
  installChromium();
  await confineToLoopback();

  const profile = createProfile(settings);
  const password = randomUUID();
  // Without the driver, VS Code ignores the options that load a test suite.
  const { host, stop } = await startCodeServer(profile, password, ["--vscode-option", "enable-smoke-test-driver"]);
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    await page.request.post(`http://${host}/login`, { form: { password }, maxRedirects: 0 });
    const open = async (options: Record<string, string>, folder = profile.workspace): Promise<void> => {
      const payload = JSON.stringify(
        Object.entries(options).map(([name, path]) => [name, `vscode-remote://${host}${path}`]),
      );
      await page.goto(`http://${host}/?${new URLSearchParams({ folder, payload }).toString()}`, { timeout: 120_000 });
    };
    return await use({ page, profile, open });
  } finally {
    await browser.close();
    await stop();
  }
}
