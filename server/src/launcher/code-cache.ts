/**
 * Keeps the bytecode of a bundle in a folder beside it, as Python does for a module.
 * Node 20 has no such cache. Where the folder cannot be written, the bundle is compiled at each start.
 */
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { Script } from "node:vm";
import { tuneEngine, withUsualFlags } from "./engine-flags";

/** The build ends the bundle with a hash of its content. V8 itself compares only the length. */
const STAMP_LENGTH = 40;
/** By then a server has compiled what it needs for a first file. */
const SAVE_AFTER_MS = 500;

type Bundle = (require: (id: string) => unknown, dirname: string) => void;

/** Runs a bundle that is one function expression, written in ASCII. */
export function runWithCodeCache(path: string, use: string): void {
  const source = readFileSync(path, "latin1");
  const stamp = Buffer.from(source.slice(-STAMP_LENGTH), "latin1");
  const folder = process.env.MOSEK_LSP_CODE_CACHE || join(dirname(path), "code-cache");
  const cachePath = join(folder, `${use}-${process.versions.v8}-${process.arch}.v8`);
  const isEnabled = !process.env.NODE_DISABLE_COMPILE_CACHE && !process.env.NODE_V8_COVERAGE;
  const cachedData = isEnabled ? readCache(cachePath, stamp) : undefined;
  const script = new Script(source, { filename: path, cachedData });
  if (isEnabled && (!cachedData || script.cachedDataRejected)) {
    const save = (): void => {
      process.off("exit", save);
      clearTimeout(timer);
      writeCache(cachePath, stamp, script);
    };
    const timer = setTimeout(save, SAVE_AFTER_MS).unref();
    process.on("exit", save);
  }
  const load = createRequire(path);
  tuneEngine();
  (script.runInThisContext() as Bundle)((id) => withUsualFlags(() => load(id) as unknown), dirname(path));
}

/** A cache ends with the stamp, so one that is cut off is not used either. */
function readCache(path: string, stamp: Buffer): Buffer | undefined {
  try {
    const bytes = readFileSync(path);
    return bytes.subarray(-STAMP_LENGTH).equals(stamp) ? bytes.subarray(0, -STAMP_LENGTH) : undefined;
  } catch {
    return undefined;
  }
}

/** Writes aside and renames, so that a process that starts meanwhile never reads half of the file. */
function writeCache(path: string, stamp: Buffer, script: Script): void {
  const draft = `${path}.${process.pid}.tmp`;
  try {
    mkdirSync(dirname(path), { recursive: true });
    try {
      writeFileSync(draft, Buffer.concat([withUsualFlags(() => script.createCachedData()), stamp]));
      renameSync(draft, path);
    } finally {
      rmSync(draft, { force: true });
    }
  } catch {
    // A cache only saves time.
  }
}
