/** Reads users' files. */
import * as fs from "node:fs";
import { LIMITS } from "../base/limits";
import { compressionOfName, containerOf } from "../text/compression";
import { decode } from "../text/decoding";
import type { Source } from "../text/source";
import { Text } from "../text/text";
import { FileError, TOO_LARGE, withClearErrors } from "./errors";
import { unpack } from "./unpack";

const CHUNK_BYTES = 2 ** 20;
const PIPE_PAUSE_MS = 2;

/** Reads a file or a named pipe. Its content says whether it is compressed. */
export function readSource(path: string): Source {
  return withClearErrors(() => {
    const stats = fs.statSync(path);
    if (stats.isFIFO()) return sourceOf(readNamedPipe(path), path, true);
    if (!stats.isFile()) throw new FileError("This is not a regular file.");
    if (stats.size > LIMITS.fileBytes) throw new FileError(`It has ${TOO_LARGE}.`);
    return sourceOf(fs.readFileSync(path), path, false);
  });
}

export function readStandardInput(name: string): Source {
  return withClearErrors(() => sourceOf(readPipe(0), name, true));
}

function sourceOf(stored: Uint8Array, path: string, isPiped: boolean): Source {
  const { bytes, compression, hasLaterMembers } = unpack(stored);
  const { text, storage } = decode(bytes);
  // A pipe does not show how the file is stored: a name such as `a.opf.gz` is given for both `cat` and `zcat`.
  const container = containerOf(path, isPiped ? compressionOfName(path) : compression, hasLaterMembers);
  return { text: Text.of(text), storage: container ? { ...storage, container } : storage };
}

/**
 * For a file that is only looked for.
 * A folder or a pipe of that name does not count, and neither does a place that may not be searched.
 */
export function readSourceIfPresent(path: string): Source | undefined {
  return fs.existsSync(path) && withClearErrors(() => fs.statSync(path)).isFile() ? readSource(path) : undefined;
}

function readNamedPipe(path: string): Uint8Array {
  const handle = fs.openSync(path, "r");
  try {
    return readPipe(handle);
  } finally {
    fs.closeSync(handle);
  }
}

/** A pipe has no size to look at first. */
function readPipe(handle: number): Uint8Array {
  const chunks: Uint8Array[] = [];
  const buffer = new Uint8Array(CHUNK_BYTES);
  for (let total = 0, length = readChunk(handle, buffer); length > 0; length = readChunk(handle, buffer)) {
    total += length;
    if (total > LIMITS.fileBytes) throw new FileError(`It has ${TOO_LARGE}.`);
    chunks.push(buffer.slice(0, length));
  }
  return Buffer.concat(chunks);
}

function readChunk(handle: number, buffer: Uint8Array): number {
  for (;;) {
    try {
      return fs.readSync(handle, buffer);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // Windows reports the end of a pipe as an error.
      if (code === "EOF") return 0;
      // A pipe that another program has made non-blocking says this while it is empty.
      if (code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PIPE_PAUSE_MS);
    }
  }
}
