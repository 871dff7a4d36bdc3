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
  return new LanguageClient(
    id,
    name,
    { module: context.asAbsolutePath("dist/mosek-lsp.js"), transport: TransportKind.ipc },
    options,
  );
}
