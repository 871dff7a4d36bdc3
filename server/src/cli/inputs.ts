/** Turns the paths of a call into documents. A path that fails is reported, and the others go on. */
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { FileError, withClearErrors } from "../disk/errors";
import { readSource, readStandardInput } from "../disk/reading";
import type { Format } from "../formats/format";
import { LIMITS } from "../limits";
import { Document } from "../service/document";
import { parFormat } from "../formats/par/par";
import { formatOfFile } from "../service/formats";
import type { Options } from "../service/options";
import { PROJECT_FILE_NAME } from "../service/project-file";
import { printable } from "../text/quoting";
import type { Source } from "../text/source";
import { GitIgnore } from "./git-ignore";
import { complain, remark } from "./output";
import { clearProgress, showProgress } from "./progress";
import { optionsFor, ProjectError } from "./projects";

export const STANDARD_INPUT = "-";

export interface Input {
  readonly path: string;
  readonly document: Document;
}

export interface Failure {
  readonly path: string;
  readonly message: string;
}

interface Reach {
  /** A file that is named counts although the project file ignores it. */
  readonly evenIgnored?: boolean;
  readonly filesOnly?: boolean;
  /** The path that standard input stands for. Without it, `-` is a file's name. */
  readonly standardInputName?: string;
}

/** One at a time, so that a folder of large files needs the memory of one. In a folder, foreign files and what git ignores are passed over. */
export function forEachInput(paths: readonly string[], options: Options, work: (input: Input) => void, reach: Reach = {}): Failure[] {
  const { evenIgnored, filesOnly, standardInputName } = reach;
  const failures: Failure[] = [];
  const seen = new Set<string>();
  const open = (path: string, isNamed: boolean, bytes: number, read: () => Source): void => {
    const format = formatOf(path);
    const ownOptions = optionsFor(path, options);
    if (ownOptions.ignored && !isNamed) return;
    if (ownOptions.ignored && !evenIgnored) return remark(`${printable(path)}: ${PROJECT_FILE_NAME} ignores this file, so it is skipped.`);
    showProgress(path, bytes);
    const document = new Document(format, read(), ownOptions);
    if (document.refusal) throw new FileError(document.refusal);
    if (isNamed || (!document.isForeign && (!format.isGuest || document.reading?.settings.length))) work({ path, document });
  };
  const fail = (path: string, error: unknown): void => {
    if (!(error instanceof FileError)) throw error;
    const failure = { path: error instanceof ProjectError ? error.path : path, message: error.message };
    if (error instanceof ProjectError && failures.some((earlier) => earlier.path === failure.path)) return;
    failures.push(failure);
    complain(`${printable(failure.path)}: ${error.message}`);
  };
  const visit = (path: string, isNamed: boolean, gitIgnore?: GitIgnore): void => {
    const format = formatOf(path);
    // Most source code in a folder has nothing to do with MOSEK, so that of which nothing is known yet is no failure.
    let mayBeUnrelated = !isNamed && format.isGuest;
    try {
      const stats = withClearErrors(() => statSync(path, { bigint: true }));
      // Links can lead to a file twice, or in a circle.
      const identity = `${stats.dev}:${stats.ino}`;
      if (!isNamed && (seen.has(identity) || !(stats.isFile() || stats.isDirectory()))) return;
      seen.add(identity);
      if (stats.isDirectory() && filesOnly) throw new FileError("This is a folder.");
      if (stats.isDirectory()) {
        const inside = (gitIgnore ?? GitIgnore.above(path)).inside(path);
        return childrenOf(path, inside).forEach((child) => visit(child, false, inside));
      }
      if (mayBeUnrelated && stats.size > LIMITS.sourceFileBytes) return;
      const guestSource = mayBeUnrelated ? readSource(path) : undefined;
      if (guestSource && format.isForeign(guestSource.text)) return;
      mayBeUnrelated = false;
      open(path, isNamed, Number(stats.size), () => guestSource ?? readSource(path));
    } catch (error) {
      if (!(mayBeUnrelated && error instanceof FileError)) fail(path, error);
    }
  };
  const visitStandardInput = (name: string): void => {
    try {
      // Also for a file that is ignored, as the writer's pipe would break otherwise.
      const source = readStandardInput();
      open(name, true, source.text.length, () => source);
    } catch (error) {
      fail(name, error);
    }
  };
  for (const [index, path] of paths.entries()) {
    if (path !== STANDARD_INPUT || standardInputName === undefined) visit(path, true);
    else if (index === paths.indexOf(path)) visitStandardInput(standardInputName);
  }
  clearProgress();
  return failures;
}

function formatOf(path: string): Format {
  return formatOfFile(path) ?? parFormat;
}

/** A link to a folder is not followed, as in git. */
function childrenOf(folder: string, gitIgnore: GitIgnore): string[] {
  return withClearErrors(() => readdirSync(folder, { withFileTypes: true }))
    .filter((entry) => (entry.isDirectory() ? !entry.name.startsWith(".") && entry.name !== "node_modules" : formatOfFile(entry.name)))
    .filter((entry) => !gitIgnore.ignores(join(folder, entry.name), entry.isDirectory()))
    .map(({ name }) => name)
    .sort()
    .map((name) => join(folder, name));
}
