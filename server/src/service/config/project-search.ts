/** Finds the project file that counts for a file, for the command and the server alike. */
import type { Options } from "./options";
import { type Project, PROJECT_FILE_NAME, readProjectFile, unusableProject } from "./project-file";

export interface FoundProject {
  /** The path of the project file. */
  readonly path: string;
  /** They also say whether the project ignores the file. */
  readonly options: Options;
  readonly problems: readonly string[];
}

/** Gives a file's text, or undefined if there is no such file. It throws for one that cannot be read. */
type ReadText = (path: string) => string | undefined | Promise<string | undefined>;

interface LoadedProject extends Project {
  isIgnored(relativePath: string): boolean;
}

/** Reads each project file once. Paths are absolute, and have `/` between their parts. */
export class ProjectSearch {
  private readonly projects = new Map<string, LoadedProject | undefined>();

  constructor(private readonly readText: ReadText) {}

  /** Finds the nearest project file in the file's folder or above it. */
  async find(filePath: string): Promise<FoundProject | undefined> {
    const parts = filePath.split("/");
    for (let depth = parts.length - 1; depth > 0; depth--) {
      const path = [...parts.slice(0, depth), PROJECT_FILE_NAME].join("/");
      if (!this.projects.has(path)) this.projects.set(path, await this.load(path));
      const project = this.projects.get(path);
      if (!project) continue;
      const relativePath = parts.slice(depth).join("/");
      const ignored = relativePath !== "" && project.isIgnored(relativePath);
      return { path, options: { ...project.options, ignored }, problems: project.problems };
    }
    return undefined;
  }

  private async load(path: string): Promise<LoadedProject | undefined> {
    const project = await this.read(path);
    return project && { ...project, isIgnored: await pathMatcher(project.ignore) };
  }

  private async read(path: string): Promise<Project | undefined> {
    try {
      const text = await this.readText(path);
      return text === undefined ? undefined : readProjectFile(text);
    } catch (error) {
      return unusableProject((error as Error).message);
    }
  }
}

/**
 * Makes a test of paths against patterns as in `.gitignore`. The library is loaded only for a project that has some.
 */
async function pathMatcher(patterns: readonly string[]): Promise<(path: string) => boolean> {
  if (patterns.length === 0) return () => false;
  const { default: ignore } = await import("ignore");
  // People write "./build" for what git writes as "/build".
  const asInGit = patterns.map((pattern) => pattern.replace(/^(!?)\.\//, "$1/"));
  const matcher = ignore({ ignorecase: false, allowRelativePaths: true }).add(asInGit);
  return (path) => matcher.ignores(path);
}
