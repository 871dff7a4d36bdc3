/** Expands `*` and `?` in a path, which the shells of Windows leave to the program. */
import { existsSync, readdirSync } from "node:fs";
import { join, parse, sep } from "node:path";

const WILDCARD = /[*?]/;

/** Lists the paths that match. A path that exists, or that matches nothing, stands for itself. */
export function expandWildcards(path: string): string[] {
  if (!WILDCARD.test(path) || existsSync(path)) return [path];
  const { root } = parse(path);
  let matches = [root];
  for (const part of path.slice(root.length).replaceAll(sep, "/").split("/")) {
    matches = matches.flatMap((folder) => namesLike(part, folder).map((name) => join(folder, name)));
  }
  const existing = matches.filter((match) => existsSync(match));
  return existing.length > 0 ? existing : [path];
}

function namesLike(part: string, folder: string): string[] {
  if (!WILDCARD.test(part)) return [part];
  const source = part
    .replace(/[$()+.[\\\]^{|}]/g, "\\$&")
    .replaceAll("?", ".")
    .replace(/\*+/g, ".*");
  const pattern = new RegExp(`^${source}$`, process.platform === "win32" ? "isu" : "su");
  try {
    return readdirSync(folder || ".")
      .filter((name) => pattern.test(name) && (part.startsWith(".") || !name.startsWith(".")))
      .sort();
  } catch {
    // As in a shell, what cannot be listed matches nothing.
    return [];
  }
}
