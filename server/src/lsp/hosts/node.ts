/** The language server on Node, over the transport that the command line names. */
import { closeSync, existsSync, openSync, readFileSync, readSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { type Connection, type ConnectionOptions, createConnection } from "vscode-languageserver/node";
import { LIMITS } from "../../base/limits";
import { namesIn, sharedFolders } from "../../disk/folders";
import { readSource, readSourceIfPresent } from "../../disk/read";
import { unpack } from "../../disk/unpack";
import { writeSource } from "../../disk/write";
import { containerOf } from "../../text/compression";
import type { Storage } from "../../text/source";
import { startSolverThread } from "../../workers/start-on-node";
import { serve } from "../server";
import { listFiles } from "./listing";
import { WholeMessageWriter } from "./message-writer";
import { asPlainText, SAMPLE_BYTES, storageOfSample, storageOfText } from "./saved-bytes";

export function serveOnNode(): void {
  const disk = { savedStorage, readText, saveAsPlainText, listFiles, rulesPage: installedRulesPage() };
  const folders = {
    namesIn: (uri: string) => namesIn(diskPathOf(uri) ?? ""),
    sharedFolders: () => sharedFolders().map((path) => pathToFileURL(path).href),
  };
  serve(connect, { ...disk, ...folders, startSolver: startSolverThread });
}

function connect(options: ConnectionOptions): Connection {
  if (!process.argv.includes("--stdio")) return createConnection(options);
  // What a library logs must not get between the messages.
  globalThis.console = new console.Console(process.stderr);
  // Given a stream and not a reader, the library exits at its end. Its types lack this pair of arguments.
  return createConnection(process.stdin as never, new WholeMessageWriter(process.stdout), options);
}

function installedRulesPage(): string | undefined {
  // The server runs as a bundle in dist/.
  const path = join(__dirname, "../docs/rules.md");
  return existsSync(path) ? pathToFileURL(path).href : undefined;
}

function readText(uri: string): string | undefined {
  const path = diskPathOf(uri);
  return path && readSourceIfPresent(path)?.text.toString();
}

/** Finds a document's path. Gives undefined for an untitled or virtual document. */
function diskPathOf(uri: string): string | undefined {
  try {
    return fileURLToPath(uri);
  } catch {
    return undefined;
  }
}

function savedStorage(uri: string): Storage | undefined {
  const path = diskPathOf(uri);
  const sample = path && firstBytes(path);
  if (!sample) return undefined;
  const storage = storageOfSample(path, sample);
  return storage.container?.compression ? (unpackedStorage(path) ?? storage) : storage;
}

/**
 * Tells the storage of a file that an editor such as Vim shows unpacked. Gives undefined if it is damaged or too large.
 */
function unpackedStorage(path: string): Storage | undefined {
  try {
    if (statSync(path).size > LIMITS.fileBytes) return undefined;
    const { bytes, compression, hasLaterMembers } = unpack(readFileSync(path));
    const container = containerOf(path, compression, hasLaterMembers);
    return { ...storageOfText(bytes.subarray(0, SAMPLE_BYTES)), container };
  } catch {
    return undefined;
  }
}

function firstBytes(path: string): Uint8Array | undefined {
  try {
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
    // The file may be yet to be saved.
    return undefined;
  }
}

function saveAsPlainText(uri: string): void {
  const path = fileURLToPath(uri);
  const saved = readSource(path);
  writeSource(path, asPlainText(saved.text.toString(), saved.storage), saved);
}
