/** Reads users' files. */
import * as fs from "node:fs";
import { gunzipSync } from "node:zlib";
import { LIMITS } from "../limits";
import { decode } from "../text/decoding";
import type { Source } from "../text/source";
import { Text } from "../text/text";
import { FileError, TOO_LARGE, withClearErrors } from "./errors";

const CHUNK_BYTES = 2 ** 20;
const PIPE_PAUSE_MS = 2;
const GZIP_MARK = [0x1f, 0x8b];

export function readSource(path: string): Source {
  return sourceOf(withClearErrors(() => readBytes(path)));
}

/** Its content says whether it is packed, because a name such as `a.opf.gz` is given for both `cat` and `zcat`. */
export function readStandardInput(): Source {
  return sourceOf(withClearErrors(() => {
    const bytes = readPipe(0);
    return GZIP_MARK.every((byte, index) => bytes[index] === byte) ? unpack(bytes) : bytes;
  }));
}

function sourceOf(bytes: Uint8Array): Source {
  const { text, storage } = decode(bytes);
  return { text: Text.of(text), storage };
}

/** For a file that is only looked for. A folder or a pipe of that name does not count, and neither does a place that may not be searched. */
export function readSourceIfPresent(path: string): Source | undefined {
  return fs.existsSync(path) && withClearErrors(() => fs.statSync(path)).isFile() ? readSource(path) : undefined;
}

function readBytes(path: string): Uint8Array {
  const stats = fs.statSync(path);
  if (!stats.isFile() && !stats.isFIFO()) throw new FileError("This is not a regular file.");
  if (stats.size > LIMITS.fileBytes) throw new FileError(`It has ${TOO_LARGE}.`);
  const bytes = stats.isFIFO() ? readNamedPipe(path) : fs.readFileSync(path);
  return isCompressed(path) ? unpack(bytes) : bytes;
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
    if ((total += length) > LIMITS.fileBytes) throw new FileError(`It has ${TOO_LARGE}.`);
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

function unpack(bytes: Uint8Array): Uint8Array {
  return gunzipSync(bytes, { maxOutputLength: LIMITS.fileBytes, chunkSize: CHUNK_BYTES });
}

export function isCompressed(path: string): boolean {
  return /\.gz$/i.test(path);
}
