/** Lists the files in the folders of a workspace, on Node. */
import { lstatSync } from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";
import { LIMITS } from "../../base/limits";
import type { Slices } from "../../base/slices";
import { FileError } from "../../disk/errors";
import { readSource } from "../../disk/read";
import { searchFolder } from "../../disk/walk";
import type { Source } from "../../text/source";
import type { Listing, SavedFile } from "./host";

/**
 * Lists the wanted files. It follows no link, and passes over whatever cannot be read. Dumps are often ignored by git,
 * so those count.
 */
export function* listFiles(folderUris: readonly string[], isWanted: (name: string) => boolean): Slices<Listing> {
  const folders = folderUris.filter((uri) => uri.startsWith("file:")).map((uri) => fileURLToPath(uri));
  // By URI, since one folder of a workspace can lie in another.
  const files = new Map<string, SavedFile>();
  let entries = 0;
  for (const folder of folders) {
    for (const found of searchFolder(folder, { isWanted })) {
      if (entries > LIMITS.workspaceEntries) return { files: [...files.values()], limited: true };
      if (found.kind === "folder") entries += found.entries;
      const file = found.kind === "file" && savedFile(found.path);
      if (file) files.set(file.uri, file);
      yield;
    }
  }
  return { files: [...files.values()], limited: false };
}

function savedFile(path: string): SavedFile | undefined {
  try {
    const stats = lstatSync(path);
    if (!stats.isFile()) return undefined;
    const stamp = `${stats.mtimeMs} ${stats.size}`;
    return { uri: pathToFileURL(path).href, bytes: stats.size, stamp, read: () => readIfPossible(path) };
  } catch {
    return undefined;
  }
}

function readIfPossible(path: string): Source | undefined {
  try {
    return readSource(path);
  } catch (error) {
    if (error instanceof FileError) return undefined;
    throw error;
  }
}
