/** What the `.gitignore` files of a folder, and of those above it in its repository, leave out. */
import { existsSync, lstatSync, readFileSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import ignore, { type Ignore } from "ignore";

interface RuleFile {
  readonly folder: string;
  readonly rules: Ignore;
}

export class GitIgnore {
  /** The files are listed innermost first. */
  private constructor(private readonly files: readonly RuleFile[]) {}

  /**
   * Collects the rules above a folder that the user has named. If git ignores that folder itself, the rules above it do
   * not count.
   */
  static above(path: string): GitIgnore {
    const folder = resolve(path);
    const parents = parentsInRepository(folder);
    let gitIgnore = new GitIgnore([]);
    for (const [index, parent] of parents.entries()) {
      const inside = gitIgnore.inside(parent);
      const child = parents[index + 1] ?? folder;
      gitIgnore = inside.ignores(child, true) ? new GitIgnore([]) : inside;
    }
    return gitIgnore;
  }

  /** Adds the rules of a folder's own file. A repository within another starts afresh. */
  inside(folder: string): GitIgnore {
    const inherited = existsSync(join(folder, ".git")) ? [] : this.files.map((file) => entering(file, folder));
    const patterns = readPatterns(join(folder, ".gitignore"));
    return new GitIgnore(
      patterns ? [{ folder: resolve(folder), rules: noRules().add(patterns) }, ...inherited] : inherited,
    );
  }

  /** Whether git leaves the path out. The innermost file that says anything about the path decides. */
  ignores(path: string, isFolder: boolean): boolean {
    for (const { folder, rules } of this.files) {
      const { ignored, unignored } = rules.test(patternPath(folder, path, isFolder));
      if (ignored || unignored) return ignored;
    }
    return false;
  }
}

/** Lists the folders above this one, from its repository's root down. There are none outside a repository. */
function parentsInRepository(folder: string): string[] {
  const parents: string[] = [];
  let current = folder;
  while (!existsSync(join(current, ".git"))) {
    if (dirname(current) === current) return [];
    current = dirname(current);
    parents.unshift(current);
  }
  return parents;
}

/**
 * Adapts an outer file to a folder that it ignores and an inner file takes back. The library would go on
 * ignoring all below that folder, while git asks only whether a pattern matches the entry itself.
 */
function entering(file: RuleFile, folder: string): RuleFile {
  const path = patternPath(file.folder, folder, true);
  if (!file.rules.ignores(path)) return file;
  const depth = path.split("/").length - 1;
  return {
    folder: file.folder,
    rules: noRules()
      .add(file.rules)
      .add(`!/${"*/".repeat(depth)}`),
  };
}

/** Makes an empty set of rules. Without `allowRelativePaths`, the library throws on a name such as `...`. */
function noRules(): Ignore {
  return ignore({ ignorecase: false, allowRelativePaths: true });
}

function patternPath(base: string, path: string, isFolder: boolean): string {
  return relative(base, path).replaceAll(sep, "/") + (isFolder ? "/" : "");
}

function readPatterns(path: string): string | undefined {
  try {
    // Reading a pipe would block, and git follows no link here.
    return lstatSync(path, { throwIfNoEntry: false })?.isFile() ? readFileSync(path, "utf8") : undefined;
  } catch {
    // Git too goes on without a file that it cannot read.
    return undefined;
  }
}
