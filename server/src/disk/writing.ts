/** Writes users' files. */
import { randomBytes } from "node:crypto";
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { encode } from "../text/decoding";
import type { Source } from "../text/source";
import { FileError, withClearErrors } from "./errors";
import { isCompressed } from "./reading";

/** The new content goes to a file beside the old one, which a rename then replaces: whatever fails, one of the two is whole. */
export function writeSource(path: string, { text, storage }: Source): void {
  const bytes = encode(text.toString(), storage);
  withClearErrors(() => replaceFile(fs.realpathSync(path), isCompressed(path) ? gzipSync(bytes) : bytes), " The file is unchanged.");
}

function replaceFile(path: string, bytes: Uint8Array): void {
  const stats = fs.statSync(path);
  const { mode, uid, gid } = stats;
  if (!stats.isFile()) throw new FileError("Only a regular file can be changed.");
  // A rename needs only the folder's permission, so it would replace a file that the user has protected.
  if ((mode & 0o222) === 0) throw new FileError("The file is read-only.");
  fs.accessSync(path, fs.constants.W_OK);
  const draft = join(dirname(path), `.mosek-lsp-${randomBytes(6).toString("hex")}.tmp`);
  const handle = fs.openSync(draft, "wx", 0o600);
  try {
    try {
      fs.writeFileSync(handle, bytes);
      keepOwner(handle, uid, gid);
      fs.fchmodSync(handle, mode & 0o7777);
      fs.fsyncSync(handle);
    } finally {
      fs.closeSync(handle);
    }
    fs.renameSync(draft, path);
  } catch (error) {
    fs.rmSync(draft, { force: true });
    throw error;
  }
}

function keepOwner(handle: number, uid: number, gid: number): void {
  try {
    fs.fchownSync(handle, uid, gid);
  } catch {
    // Only root may give a file away. For others it becomes their own, as when an editor saves it.
  }
}
