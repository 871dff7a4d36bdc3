/** The formats, and which one a file has. */
import { CODE_FORMATS } from "../formats/code/code";
import type { Format } from "../formats/format";
import { gamsFormat } from "../formats/gams/gams";
import { opfFormat } from "../formats/opf/opf";
import { doubtAboutNewFile } from "../formats/par/new-file";
import { parFormat } from "../formats/par/par";
import { ptfFormat } from "../formats/ptf/ptf";
import { LIMITS } from "../limits";
import { COMPRESSION_SUFFIX } from "../text/compression";
import { isBinary } from "../text/decoding";
import type { Text } from "../text/text";
import { languageOfShebang, otherKindOfName } from "./other-kinds";
import { recognizeContent } from "./recognizing";

export const FORMATS: readonly Format[] = [parFormat, opfFormat, ptfFormat, gamsFormat, ...CODE_FORMATS];

export interface FileClues {
  /** A path, or the path of a URI. Standard input and untitled documents have none. */
  readonly path?: string;
  /** What an editor calls the language. */
  readonly languageId?: string;
  readonly text: Text;
}

export type FileKind =
  /** `doubt` says why the file may be of another kind after all. It can be checked, but must not be written. */
  | { readonly format: Format; readonly doubt?: string }
  /** `reason` is a sentence that says why the file is not checked. */
  | { readonly format?: undefined; readonly reason: string };

/** Enough for a shebang, and to tell text from binary data. */
const HEAD_LENGTH = 4096;

/** Decides what a file is: by the editor's language, then by its name, its shebang and its content. */
export function identifyFile({ path = "", languageId = "", text }: FileClues): FileKind {
  const head = text.slice(0, HEAD_LENGTH);
  const scriptLanguage = languageOfShebang(head);
  const scriptFormat = formatOfLanguage(scriptLanguage ?? "");
  const named = formatOfLanguage(languageId) ?? formatOfFile(path);
  if (named && named !== parFormat) return { format: named };
  // Executable archives of Python and Perl have the suffix `.par` too.
  if (named && !scriptLanguage) return { format: named, doubt: doubtAboutNewFile(text.slice(0, LIMITS.parameterFileBytes)) };
  const reason = reasonFromName(path);
  if (reason) return { reason };
  if (scriptFormat) return { format: scriptFormat };
  if (head.startsWith("#!")) return { reason: "It is a script in a language that is not supported." };
  if (isBinary(head)) return { reason: "It is a binary file." };
  if (text.length === 0) return { reason: "It is empty, and its name does not say what it is." };
  return recognizeContent(text) ?? { reason: "Neither its name nor its content is that of a parameter, OPF or PTF file." };
}

/** Says why a file of this name is none of ours, whatever it holds, so that it need not be read. */
export function reasonFromName(path: string): string | undefined {
  const otherKind = formatOfFile(path) ? undefined : otherKindOfName(baseName(path));
  return otherKind && `${otherKind} are not supported.`;
}

/** Finds the format that a name alone stands for, as when a folder is searched. `identifyFile` has the last word. */
export function formatOfFile(path: string): Format | undefined {
  const name = baseName(path);
  return FORMATS.find(({ fileName }) => fileName.test(name));
}

export function formatOfLanguage(languageId: string): Format | undefined {
  return FORMATS.find((format) => format.languageId === languageId || format.otherLanguageIds?.includes(languageId));
}

/** Strips the folder, and the suffix of a compressed file. */
function baseName(path: string): string {
  return path.slice(path.search(/[^\\/]*$/)).replace(COMPRESSION_SUFFIX, "");
}

/** Whether the name is that of a parameter, model or option file. Source code does not count, as most of it has nothing to do with MOSEK. */
export function hasMosekName(path: string): boolean {
  const format = formatOfFile(path);
  return format !== undefined && !format.isGuest;
}
