/** The entry for VS Code, on Node and in a browser: connects the editor to the bundled server. */
import type { ExtensionContext, LanguageStatusItem } from "vscode";
import { type BaseLanguageClient, State } from "vscode-languageclient";
import { connect } from "./connect";
import { ParameterBrowser } from "./parameters/browser";
import { showReleaseStatus } from "./releases/status";

let client: BaseLanguageClient | undefined;

/**
 * Starts the extension, and returns what the editor suite looks at. VS Code has no way to read a status item, a tree or
 * the state of a server.
 */
export async function activate(
  context: ExtensionContext,
): Promise<{ releaseStatus: LanguageStatusItem; browser: ParameterBrowser; isServerStarted(): boolean }> {
  client = connect(context);
  const releaseStatus = showReleaseStatus(context, client);
  const browser = new ParameterBrowser(client);
  context.subscriptions.push(...browser.register());
  // An activation for one of our own files ends when their features are there.
  if (client.state === State.Starting) await client.start();
  return { releaseStatus, browser, isServerStarted: () => client?.state !== State.Stopped };
}

export async function deactivate(): Promise<void> {
  if (client?.isRunning()) await client.stop();
}
