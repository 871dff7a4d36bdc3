/** Finds the project file of each input, and reads it once. */
import { relative, resolve, sep } from "node:path";
import { FileError } from "../disk/errors";
import { readSourceIfPresent } from "../disk/read";
import { type FoundProject, mergeOptions, type Options, ProjectSearch } from "../service";

/** A project file that cannot be used. The path is the project file's. */
export class ProjectError extends FileError {
  constructor(
    readonly path: string,
    problems: readonly string[],
  ) {
    super(problems.join(" "));
  }
}

const search = new ProjectSearch((path) => readSourceIfPresent(path)?.text.toString());

/** Merges the options of a file's project with the flags, which win. */
export async function optionsFor(path: string, flags: Options): Promise<Options> {
  const project = await projectOf(path);
  if (!project) return flags;
  if (project.problems.length > 0) throw new ProjectError(relative(".", project.path), project.problems);
  return mergeOptions(project.options, flags);
}

/** Finds the path of the project file that counts for a file. */
export async function projectFileOf(path: string): Promise<string | undefined> {
  return (await projectOf(path))?.path;
}

function projectOf(path: string): Promise<FoundProject | undefined> {
  return search.find(resolve(path).replaceAll(sep, "/"));
}
