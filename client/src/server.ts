/** Talks to the server: the requests and notifications that it adds to LSP, and the data that goes with them. */
import { type Disposable, type Uri, WorkspaceEdit } from "vscode";
import type { BaseLanguageClient, TextEdit } from "vscode-languageclient";
import type { Notifications, Requests } from "../../server/src/lsp/protocol";

/** Sends a request. Starts the server first, if it is not running. */
export function ask<Method extends keyof Requests>(
  client: BaseLanguageClient,
  method: Method,
  params: Requests[Method]["params"],
): Promise<Requests[Method]["result"]> {
  return client.sendRequest(method, params);
}

export function listen<Method extends keyof Notifications>(
  client: BaseLanguageClient,
  method: Method,
  handler: (params: Notifications[Method]) => unknown,
): Disposable {
  return client.onNotification(method, (params: Notifications[Method]) => void handler(params));
}

/** Spells a URI as the server knows it. */
export function toServerUri(client: BaseLanguageClient, uri: Uri): string {
  return client.code2ProtocolConverter.asUri(uri);
}

/** Turns the server's edits of one file into a change that the editor can apply. */
export async function toWorkspaceEdit(client: BaseLanguageClient, uri: Uri, edits: TextEdit[]): Promise<WorkspaceEdit> {
  const change = new WorkspaceEdit();
  change.set(uri, await client.protocol2CodeConverter.asTextEdits(edits));
  return change;
}
