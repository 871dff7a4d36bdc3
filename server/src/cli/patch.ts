/** Prints a change as a unified diff, for `--diff`. */
import { FILE_HEADERS_ONLY, formatPatch, type StructuredPatch, structuredPatch } from "diff";
import { encode } from "../text/decoding";
import { isUtf16, type Source } from "../text/source";
import { printable } from "../text/wording/quoting";
import { colours, print, remark } from "./output";

/**
 * The search for the shortest diff is quadratic in the changed lines. Past this many, the patch replaces every line.
 */
const MOST_CHANGED_LINES = 2_000;
const CONTEXT_LINES = 3;
/** What could steer a terminal. Tabs, line ends and a byte-order mark stay, or the patch would not apply. */
const TERMINAL_CONTROLS = /(?![\t\n\v\f\r])[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu;

export function printPatch(path: string, before: Source, after: Source): void {
  if (before.storage.encoding !== after.storage.encoding) {
    remark(`${printable(path)}: The file would be saved as ${after.storage.encoding}, which a diff cannot show.`);
  }
  const oldText = storedText(before);
  const newText = storedText(after);
  if (oldText === newText) return;
  const patch = formatPatch(patchOf(path, oldText, newText), FILE_HEADERS_ONLY);
  if (process.stdout.isTTY) return print(patch.split(/\r?\n/).slice(0, -1).map(forTerminal).join("\n"));
  // The patch has the file's own bytes, so that it applies to a file that is not UTF-8.
  const encoding = before.storage.encoding === "Latin-1" ? "Latin-1" : "UTF-8";
  process.stdout.write(encode(patch.replace(TERMINAL_CONTROLS, printable), { encoding, byteOrderMark: false }));
}

/** Gives the text with its byte-order mark, whose removal is a change like any other. */
function storedText({ text, storage }: Source): string {
  if (!storage.byteOrderMark || isUtf16(storage)) return text.toString();
  const mark = storage.encoding === "Latin-1" ? "\xEF\xBB\xBF" : "\uFEFF";
  return mark + text.toString();
}

function patchOf(path: string, oldText: string, newText: string): StructuredPatch {
  const options = { context: CONTEXT_LINES, maxEditLength: MOST_CHANGED_LINES };
  const shortest = structuredPatch(path, path, oldText, newText, undefined, undefined, options);
  if (shortest) return shortest;
  const removed = markedLines("-", oldText);
  const added = markedLines("+", newText);
  const lines = [...removed.lines, ...added.lines];
  const hunk = { oldStart: 1, oldLines: removed.count, newStart: 1, newLines: added.count, lines };
  return { oldFileName: path, newFileName: path, oldHeader: undefined, newHeader: undefined, hunks: [hunk] };
}

function markedLines(sign: string, text: string): { lines: string[]; count: number } {
  const hasLastLineEnd = text.endsWith("\n");
  const lines = (hasLastLineEnd ? text.slice(0, -1) : text).split("\n").map((line) => sign + line);
  const count = lines.length;
  if (!hasLastLineEnd) lines.push("\\ No newline at end of file");
  return { lines, count };
}

function forTerminal(line: string): string {
  const shown = line.split("\t").map(printable).join("\t");
  if (line.startsWith("+")) return colours.green(shown);
  return line.startsWith("-") ? colours.red(shown) : shown;
}
