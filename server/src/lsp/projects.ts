/** Finds the project file of a document. */
import type { URI } from "vscode-uri";
import { ProjectSearch } from "../service/config/project-search";
import type { Host } from "./host";
import type { ProjectOfDocument } from "./session";

/** Reads afresh each time: when a document is opened or saved, or a setting or a project file changes. */
export async function findProject(host: Host, file: URI): Promise<ProjectOfDocument | undefined> {
  const uriOf = (path: string): string => file.with({ path }).toString();
  const project = await new ProjectSearch((path) => host.readText?.(uriOf(path))).find(file.path);
  return project && { uri: uriOf(project.path), options: project.options, problems: project.problems };
}
