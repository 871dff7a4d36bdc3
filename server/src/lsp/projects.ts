/** Finds the project file of a document. */
import { type URI, Utils } from "vscode-uri";
import { type Project, PROJECT_FILE_NAME, readProjectFile, unusableProject } from "../service/project-file";
import type { Host } from "./host";
import type { ProjectOfDocument } from "./session";

/** Reads afresh each time: when a document is opened or saved, or a setting or a project file changes. */
export async function findProject(host: Host, file: URI): Promise<ProjectOfDocument | undefined> {
  const parts = file.path.split("/");
  for (let depth = parts.length - 1; depth > 0; depth--) {
    const folder = file.with({ path: `${parts.slice(0, depth).join("/")}/` });
    const uri = Utils.joinPath(folder, PROJECT_FILE_NAME).toString();
    const project = await readProject(host, uri);
    if (!project) continue;
    const ignored = await isIgnored(project, parts.slice(depth).join("/"));
    return { uri, options: { ...project.options, ignored }, problems: project.problems };
  }
  return undefined;
}

async function readProject(host: Host, uri: string): Promise<Project | undefined> {
  try {
    const text = await host.readText?.(uri);
    return text === undefined ? undefined : readProjectFile(text);
  } catch (error) {
    return unusableProject((error as Error).message);
  }
}

async function isIgnored({ ignore }: Project, relativePath: string): Promise<boolean> {
  if (ignore.length === 0 || relativePath === "") return false;
  const { pathMatcher } = await import("../service/path-patterns.js");
  return pathMatcher(ignore)(relativePath);
}
