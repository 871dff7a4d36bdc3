/** A small LSP client over standard input and output, for tests and benchmarks. */
import { type ChildProcess, spawn, type StdioOptions } from "node:child_process";
import {
  createMessageConnection,
  type InitializeResult,
  type MessageConnection,
  type PublishDiagnosticsParams,
  type ServerCapabilities,
} from "vscode-languageserver/node";
import { childEnvironment } from "./project";

export class LanguageClient {
  /** Every notification and request that the server has sent, and that has not been taken. */
  readonly received: { method: string; params: unknown }[] = [];
  /** How the server's requests are answered, by method. Any other gets null. */
  readonly replies = new Map<string, (params: unknown) => unknown>();
  capabilities: ServerCapabilities = {};
  private readonly connection: MessageConnection;
  private wake?: () => void;

  private constructor(readonly child: ChildProcess) {
    this.connection = createMessageConnection(child.stdout!, child.stdin!);
    const record = (method: string, params: unknown): void => {
      this.received.push({ method, params });
      this.wake?.();
    };
    this.connection.onNotification((method, params) => record(method, params));
    this.connection.onRequest((method, params) => {
      record(method, params);
      return this.replies.get(method)?.(params) ?? null;
    });
    this.connection.onUnhandledProgress((params) => record("$/progress", params));
    this.connection.listen();
  }

  /** Runs the server, and sends it nothing. `nodeArguments` end with its script. Call `stop` when done. */
  static launch(nodeArguments: readonly string[]): LanguageClient {
    const stdio: StdioOptions = ["pipe", "pipe", "inherit", "ipc"];
    return new LanguageClient(
      spawn(process.execPath, [...nodeArguments, "--stdio"], { stdio, env: childEnvironment() }),
    );
  }

  /** Launches the server and initializes it. */
  static async start(nodeArguments: readonly string[], initializeParams: object): Promise<LanguageClient> {
    const client = LanguageClient.launch(nodeArguments);
    ({ capabilities: client.capabilities } = await client.request<InitializeResult>("initialize", {
      processId: process.pid,
      rootUri: null,
      ...initializeParams,
    }));
    await client.notify("initialized", {});
    return client;
  }

  request<Result = unknown>(method: string, params: unknown): Promise<Result> {
    return this.connection.sendRequest(method, params);
  }

  notify(method: string, params?: unknown): Promise<void> {
    // The library would send a missing argument as `[null]`.
    if (params === undefined) return this.connection.sendNotification(method);
    return this.connection.sendNotification(method, params);
  }

  ask<Result = unknown>(method: string, uri: string, params: object = {}): Promise<Result> {
    return this.request(`textDocument/${method}`, { textDocument: { uri }, ...params });
  }

  open(uri: string, text: string, languageId = ""): Promise<void> {
    return this.notify("textDocument/didOpen", { textDocument: { uri, languageId, version: 1, text } });
  }

  change(uri: string, version: number, contentChanges: readonly object[]): Promise<void> {
    return this.notify("textDocument/didChange", { textDocument: { uri, version }, contentChanges });
  }

  /** Waits for the first such message that has not been taken yet, and gives its parameters. */
  async take<Params = PublishDiagnosticsParams>(
    method: string,
    matches: (params: Params) => boolean = () => true,
  ): Promise<Params> {
    for (;;) {
      const index = this.received.findIndex(
        (message) => message.method === method && matches(message.params as Params),
      );
      if (index >= 0) return this.received.splice(index, 1)[0].params as Params;
      await new Promise<void>((resolve) => {
        this.wake = resolve;
      });
    }
  }

  stop(): void {
    this.connection.dispose();
    this.child.kill();
  }
}
