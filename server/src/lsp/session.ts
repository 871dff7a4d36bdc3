/** What the features share: the connection, the client's abilities and the open documents. */
import { type ClientCapabilities, type Connection, Emitter, type InitializeParams, type ServerCapabilities } from "vscode-languageserver";
import type { Document } from "../service/document";
import type { Options } from "../service/options";
import type { Host } from "./host";
import type { InitializationOptions, Notifications, Requests } from "./protocol";

/** Registers its handlers, and returns the capabilities that announce them. */
export type Feature = (session: Session) => ServerCapabilities;

export interface OpenDocument {
  readonly uri: string;
  readonly document: Document;
  version: number;
  /** Settles when the document has the user's current settings. */
  configured: Promise<void>;
  project?: ProjectOfDocument;
}

export interface ProjectOfDocument {
  /** The project file's. */
  readonly uri: string;
  readonly options: Options;
  readonly problems: readonly string[];
}

export class Session {
  readonly documents = new Map<string, OpenDocument>();
  /** Something that findings depend on has changed: the text, which the client knows about, or something else. */
  readonly changed = new Emitter<{ open: OpenDocument; cause: "text" | "surroundings" }>();
  readonly closed = new Emitter<OpenDocument>();
  readonly client: ClientCapabilities;
  readonly clientOptions: InitializationOptions;

  constructor(readonly connection: Connection, readonly initialization: InitializeParams, readonly host: Host) {
    this.client = initialization.capabilities;
    this.clientOptions = initialization.initializationOptions ?? {};
  }

  /** The answer about an open document. Where there is none, or the work fails, it is the fallback, and the server goes on. */
  async answer<Result>(uri: string, fallback: Result, work: (document: Document, open: OpenDocument) => Result | Promise<Result>): Promise<Result> {
    const open = this.documents.get(uri);
    if (!open) return fallback;
    try {
      await open.configured;
      return await work(open.document, open);
    } catch (error) {
      this.logFailure(uri, error);
      return fallback;
    }
  }

  logFailure(uri: string, error: unknown): void {
    this.connection.console.error(`Failed on ${uri}: ${error instanceof Error ? error.stack : String(error)}`);
  }

  /** Without buttons, so that it needs no reply from the client. */
  warn(message: string): void {
    void this.connection.sendNotification("window/showMessage", { type: 2, message });
  }

  onRequest<Method extends keyof Requests>(
    method: Method,
    handler: (params: Requests[Method]["params"]) => Requests[Method]["result"] | Promise<Requests[Method]["result"]>,
  ): void {
    this.connection.onRequest<unknown, unknown>(method, handler);
  }

  notify<Method extends keyof Notifications>(method: Method, params: Notifications[Method]): void {
    void this.connection.sendNotification(method, params);
  }
}
