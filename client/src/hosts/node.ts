/** `#host` for VS Code on Node: the server is a process. */
import type { ExtensionContext } from "vscode";
import {
  type BaseLanguageClient,
  LanguageClient,
  type LanguageClientOptions,
  TransportKind,
} from "vscode-languageclient/node";

export function createClient(
  context: ExtensionContext,
  id: string,
  name: string,
  options: LanguageClientOptions,
): BaseLanguageClient {
  const run = { module: context.asAbsolutePath("dist/mosek-lsp.js"), transport: TransportKind.ipc };
  // The library takes `debug` when the extension runs under a debugger. .vscode/launch.json attaches to this port.
  const debug = { ...run, options: { execArgv: ["--nolazy", "--inspect=127.0.0.1:6009"] } };
  return new LanguageClient(id, name, { run, debug }, options);
}
