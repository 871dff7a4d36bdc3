/** The language server in a web worker. It reaches files only through the client. */
import { BrowserMessageReader, BrowserMessageWriter, createConnection } from "vscode-languageserver/browser";
import { serve } from "../server";

serve((options) =>
  createConnection(new BrowserMessageReader(globalThis), new BrowserMessageWriter(globalThis), options),
);
