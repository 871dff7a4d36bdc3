/** The language server on Node, over the transport that the command line names. */
import { closeSync, existsSync, openSync, readSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { createConnection } from "vscode-languageserver/node";
import { readSource, readSourceIfPresent } from "../disk/reading";
import { writeSource } from "../disk/writing";
import type { Storage } from "../text/source";
import { listFiles } from "./listing";
import { asPlainText, SAMPLE_BYTES, storageOfSample } from "./saved-bytes";
import { serve } from "./server";

export function serveOnNode(): void {
  const disk = { savedStorage, readText, saveAsPlainText, listFiles, rulesPage: installedRulesPage() };
  serve((options) => createConnection(options), disk);
}

function installedRulesPage(): string | undefined {
  // The server runs as a bundle in dist/.
  const path = join(__dirname, "../docs/rules.md");
  return existsSync(path) ? pathToFileURL(path).href : undefined;
}

function readText(uri: string): string | undefined {
  const path = pathOf(uri);
  return path && readSourceIfPresent(path)?.text.toString();
}

/** Nothing for an untitled or virtual document. */
function pathOf(uri: string): string | undefined {
  try {
    return fileURLToPath(uri);
  } catch {
    return undefined;
  }
}

function savedStorage(uri: string): Storage | undefined {
  const sample = firstBytes(uri);
  return sample && storageOfSample(sample);
}

function firstBytes(uri: string): Uint8Array | undefined {
  try {
    const path = fileURLToPath(uri);
    // Opening a pipe would block the server.
    if (!statSync(path).isFile()) return undefined;
    const handle = openSync(path, "r");
    try {
      const bytes = new Uint8Array(SAMPLE_BYTES);
      return bytes.subarray(0, readSync(handle, bytes));
    } finally {
      closeSync(handle);
    }
  } catch {
    // Untitled and virtual documents have no bytes here, and neither has a file that is yet to be saved.
    return undefined;
  }
}

function saveAsPlainText(uri: string): void {
  const path = fileURLToPath(uri);
  const { text, storage } = readSource(path);
  writeSource(path, asPlainText(text.toString(), storage));
}
