/** Lists the files in the folders of a workspace, on Node. */
import { readdir, stat } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { FileError } from "../disk/errors";
import { readSource } from "../disk/reading";
import { LIMITS } from "../limits";
import type { Source } from "../text/source";
import type { Listing, SavedFile } from "./host";

/** The upper folders first. It follows no link, and passes over hidden folders, packages and whatever cannot be read. */
export async function listFiles(folderUris: readonly string[], isWanted: (name: string) => boolean): Promise<Listing> {
  const folders = new Set(folderUris.filter((uri) => uri.startsWith("file:")).map((uri) => join(fileURLToPath(uri), ".")));
  const files: SavedFile[] = [];
  let entries = 0;
  for (const folder of folders) {
    for (const entry of await readdir(folder, { withFileTypes: true }).catch(() => [])) {
      if (++entries > LIMITS.workspaceEntries) return { files, limited: true };
      const path = join(folder, entry.name);
      if (entry.isDirectory() && !entry.name.startsWith(".") && entry.name !== "node_modules") folders.add(path);
      const stats = entry.isFile() && isWanted(entry.name) && await stat(path).catch(() => undefined);
      if (stats) files.push({ uri: pathToFileURL(path).href, bytes: stats.size, stamp: `${stats.mtimeMs} ${stats.size}`, read: () => readIfPossible(path) });
    }
  }
  return { files, limited: false };
}

function readIfPossible(path: string): Source | undefined {
  try {
    return readSource(path);
  } catch (error) {
    if (error instanceof FileError) return undefined;
    throw error;
  }
}
