/** Finds the file that a document's URI stands for. */
import { URI } from "vscode-uri";

/**
 * Finds the file that the document shows: for a cell its notebook, and for a revision the working copy. Gives undefined
 * for a document that lies in no folder.
 */
export function fileOf(documentUri: string): URI | undefined {
  const uri = parseUri(documentUri);
  if (!uri?.path.startsWith("/")) return undefined;
  const scheme = schemeOfFile(uri);
  // A cell keeps the name that the window has for a remote machine, and that machine is where the server runs.
  if (scheme === "vscode-remote") return URI.from({ scheme: "file", path: uri.path });
  return uri.with({ scheme, query: "", fragment: "" });
}

/** Gives the decoded path, which for an untitled document is just its name. */
export function pathOf(uri: string): string {
  return parseUri(uri)?.path ?? "";
}

/** Gives one spelling for each file. Editors differ in what they escape, and in the case of a drive letter. */
export function normalized(uri: string): string {
  return parseUri(uri)?.toString() ?? uri;
}

/** Gives a file's path, or else the URI without escapes, for a message. */
export function displayed(text: string): string {
  const uri = parseUri(text);
  if (!uri) return text;
  return uri.scheme === "file" ? uri.fsPath : uri.toString(true);
}

/** Gives the last part of what `displayed` gives. On Windows, that has backslashes. */
export function displayedName(uri: string): string {
  const shown = displayed(uri);
  return shown.slice(Math.max(shown.lastIndexOf("/"), shown.lastIndexOf("\\")) + 1);
}

function parseUri(text: string): URI | undefined {
  try {
    return URI.parse(text);
  } catch {
    return undefined;
  }
}

function schemeOfFile({ scheme, fragment }: URI): string {
  if (scheme === "vscode-notebook-cell") return schemeOfNotebook(fragment) ?? "file";
  return scheme === "git" || scheme === "untitled" ? "file" : scheme;
}

/** Reads a notebook's scheme from a cell's fragment, which is its number, an `s`, and the scheme in base64url. */
function schemeOfNotebook(fragment: string): string | undefined {
  const encoded = /^[^s]+s(.+)/.exec(fragment)?.[1] ?? "";
  try {
    const scheme = atob(encoded.replaceAll("-", "+").replaceAll("_", "/"));
    if (scheme === "untitled") return "file";
    return /^[a-z][\w+.-]*$/i.test(scheme) ? scheme : undefined;
  } catch {
    return undefined;
  }
}
