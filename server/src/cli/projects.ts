/** Finds the project file of each input, and reads it once. */
import { dirname, join, relative, resolve, sep } from "node:path";
import { FileError } from "../disk/errors";
import { readSourceIfPresent } from "../disk/reading";
import { mergeOptions, type Options } from "../service/options";
import { type Project, PROJECT_FILE_NAME, readProjectFile, unusableProject } from "../service/project-file";

/** The path is the project file's. */
export class ProjectError extends FileError {
  constructor(readonly path: string, problems: readonly string[]) {
    super(problems.join(" "));
  }
}

interface FoundProject extends Project {
  readonly folder: string;
  isIgnored(path: string): boolean;
}

const projectsByFolder = new Map<string, FoundProject | undefined>();

/** The flags win over the project file. */
export function optionsFor(path: string, flags: Options): Options {
  const project = projectAbove(dirname(resolve(path)));
  if (!project) return flags;
  const { folder, options, problems } = project;
  if (problems.length > 0) throw new ProjectError(relative(".", join(folder, PROJECT_FILE_NAME)), problems);
  return mergeOptions({ ...options, ignored: project.isIgnored(relative(folder, path).replaceAll(sep, "/")) }, flags);
}

/** Finds the folder of the project file that counts for a path. */
export function projectFolderOf(path: string): string | undefined {
  return projectAbove(dirname(resolve(path)))?.folder;
}

function projectAbove(folder: string): FoundProject | undefined {
  if (!projectsByFolder.has(folder)) projectsByFolder.set(folder, projectIn(folder) ?? (dirname(folder) === folder ? undefined : projectAbove(dirname(folder))));
  return projectsByFolder.get(folder);
}

function projectIn(folder: string): FoundProject | undefined {
  const project = readProject(join(folder, PROJECT_FILE_NAME));
  if (!project || project.ignore.length === 0) return project && { ...project, folder, isIgnored: () => false };
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- The commands do not wait, so import() is of no use here.
  const { pathMatcher }: typeof import("../service/path-patterns") = require("../service/path-patterns");
  return { ...project, folder, isIgnored: pathMatcher(project.ignore) };
}

function readProject(path: string): Project | undefined {
  try {
    const text = readSourceIfPresent(path)?.text.toString();
    return text === undefined ? undefined : readProjectFile(text);
  } catch (error) {
    if (error instanceof FileError) return unusableProject(error.message);
    throw error;
  }
}
