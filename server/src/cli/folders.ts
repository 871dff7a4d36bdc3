/** Searches a folder for the files that may be ours. */
import { type Dirent, readdirSync } from "node:fs";
import { join, sep } from "node:path";
import { withClearErrors } from "../disk/errors";
import { formatOfFile } from "../service/formats";
import { GitIgnore } from "./git-ignore";

export type Found =
  | { readonly kind: "file"; readonly path: string }
  /** A file with a suffix of MOSEK's that a `.gitignore` file leaves out. */
  | { readonly kind: "ignored" }
  /** Likewise, below a name that is not UTF-8. The path is only for showing. */
  | { readonly kind: "misnamed"; readonly path: string }
  | { readonly kind: "failure"; readonly path: string; readonly error: unknown };

const PACKAGE_FOLDERS = ["node_modules", "site-packages"];
/** A virtual environment has one of these, whatever its own name is. */
const ENVIRONMENT_MARKS = ["pyvenv.cfg", "conda-meta"];
/** Emacs's lock links, and the files in which macOS keeps attributes on foreign disks. */
const COMPANION_FILE = /^\.[#_]/;
/** Ignored folders can be huge, and are searched only to say that they hold MOSEK files. */
const IGNORED_ENTRIES = 20_000;

/** Goes through the files in the order of their names. A link to a folder is not followed, as in git. */
export function searchFolder(root: string): Generator<Found> {
  const budget = { entries: IGNORED_ENTRIES };
  function* search(folder: string, outer: GitIgnore): Generator<Found> {
    let entries: Dirent[];
    try {
      entries = withClearErrors(() => readdirSync(folder, { withFileTypes: true }));
    } catch (error) {
      return yield { kind: "failure", path: folder, error };
    }
    if (folder !== root && isEnvironment(entries)) return;
    const gitIgnore = outer.inside(folder);
    const candidates = entries.filter(isCandidate).sort((a, b) => (a.name < b.name ? -1 : 1));
    const misnamed = candidates.some(({ name }) => name.includes("\uFFFD")) ? misnamedEntries(folder) : [];
    for (const entry of candidates) {
      const path = join(folder, entry.name);
      const misnamedAt = misnamed.findIndex((name) => name.toString() === entry.name);
      const realPath = misnamedAt < 0 ? Buffer.from(path) : childPath(Buffer.from(folder), misnamed.splice(misnamedAt, 1)[0]);
      if (gitIgnore.ignores(path, entry.isDirectory())) {
        yield* mosekFilesAt(realPath, entry, budget).map((): Found => ({ kind: "ignored" }));
      } else if (misnamedAt >= 0) {
        yield* mosekFilesAt(realPath, entry, { entries: Infinity }).map((file): Found => ({ kind: "misnamed", path: file }));
      } else if (entry.isDirectory()) {
        yield* search(path, gitIgnore);
      } else {
        yield { kind: "file", path };
      }
    }
  }
  return search(root, GitIgnore.above(root));
}

/** Source code does not count, as most of it has nothing to do with MOSEK. */
export function hasMosekName(path: string): boolean {
  const format = formatOfFile(path);
  return format !== undefined && !format.isGuest;
}

type Entry = Dirent<string | Buffer>;

function isCandidate(entry: Entry): boolean {
  const name = entry.name.toString();
  if (entry.isDirectory()) return !name.startsWith(".") && !PACKAGE_FOLDERS.includes(name);
  return !COMPANION_FILE.test(name) && formatOfFile(name) !== undefined;
}

function isEnvironment(entries: readonly Entry[]): boolean {
  return entries.some(({ name }) => ENVIRONMENT_MARKS.includes(name.toString()));
}

/** Lists the names that are not UTF-8, which no string can stand for. */
function misnamedEntries(folder: string): Buffer[] {
  return entriesOf(Buffer.from(folder)).map(({ name }) => name).filter((name) => !name.equals(Buffer.from(name.toString())));
}

/** Lists the MOSEK files at or below a path that is not checked. */
function mosekFilesAt(path: Buffer, entry: Entry, budget: { entries: number }): string[] {
  if (!entry.isDirectory()) return hasMosekName(entry.name.toString()) ? [path.toString()] : [];
  const entries = budget.entries > 0 ? entriesOf(path) : [];
  budget.entries -= entries.length;
  if (isEnvironment(entries)) return [];
  return entries.filter(isCandidate).flatMap((child) => mosekFilesAt(childPath(path, child.name), child, budget));
}

function entriesOf(folder: Buffer): Dirent<Buffer>[] {
  try {
    return readdirSync(folder, { withFileTypes: true, encoding: "buffer" });
  } catch {
    // Nothing in it was to be checked, so this is no failure.
    return [];
  }
}

function childPath(folder: Buffer, name: Buffer): Buffer {
  return Buffer.concat([folder, Buffer.from(sep), name]);
}
