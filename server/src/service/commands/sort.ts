/**
 * Sorts settings by group and name.
 * A comment above a setting or after it moves with it, and any other text stays and parts the sorting.
 */
import { isDefault } from "../../catalogue/history";
import { DIRECTIVE_MARK } from "../../findings/directives";
import type { JudgedValue } from "../../settings/judge";
import { READER_SWITCHES } from "../../settings/setting";
import { type Edit, replace, type Span } from "../../text/span";
import type { Text } from "../../text/text";
import type { Document } from "../document";

/** A setting's lines and the comments above them, without the last line end. */
interface CommentedSetting extends Span {
  readonly group: string;
  readonly name: string;
}

const LAST_GROUP = "~";
/** Matches a directive for the whole file, such as `mosek-lsp: release=11.2`. */
const ABOUT_THE_FILE = new RegExp(`${DIRECTIVE_MARK}.*\\b(release|disable-file)\\s*=`);

export function sortByGroup({ text, format: { lineComment } }: Document, settings: readonly JudgedValue[]): Edit[] {
  if (!lineComment) return [];
  const isRemark = (line: string): boolean => line.trim() === "" || line.trimStart().startsWith(lineComment);
  // Where these stand decides how the lines below them are read.
  const switches = new Set(settings.filter(changesReading).map(({ parameter }) => parameter));
  const runs: CommentedSetting[][] = [];
  for (const { setting, parameter } of settings) {
    const { span, skipped, dialect } = setting;
    const start = text.lineAt(span.start).start;
    const end = text.lineAt(span.end).end;
    const standsAlone = text.slice(start, span.start).trim() === "" && isRemark(text.slice(span.end, end));
    if (skipped || dialect.inSourceCode || switches.has(parameter) || !standsAlone) continue;
    const previous = runs.at(-1)?.at(-1);
    const between = previous && text.slice(previous.end, start);
    const continues = between?.split(/\r\n?|\n/).every(isRemark);
    if (!continues) runs.push([]);
    const startWithComments =
      previous && continues ? firstFilledLine(text, previous.end) : startOfComments(text, start, isRemark);
    runs[runs.length - 1].push({
      start: startWithComments,
      end,
      group: parameter.groups[0] ?? LAST_GROUP,
      name: parameter.name,
    });
  }
  return runs.flatMap((run) => sortRun(text, run));
}

function changesReading({ parameter, stored }: JudgedValue): boolean {
  return READER_SWITCHES.test(parameter.name) && stored !== undefined && !isDefault(stored, parameter);
}

function firstFilledLine(text: Text, offset: number): number {
  let at = offset;
  while (/\s/.test(text.slice(at, at + 1))) at++;
  return text.lineAt(at).start;
}

/**
 * Finds where the comments above a line start. A heading that an empty line sets apart belongs to the file, and so does
 * a directive for all of it.
 */
function startOfComments(text: Text, lineStart: number, isRemark: (line: string) => boolean): number {
  let start = lineStart;
  while (start > 0) {
    const lineEndLength = text.slice(Math.max(0, start - 2), start) === "\r\n" ? 2 : 1;
    const above = text.lineAt(start - lineEndLength);
    const line = text.slice(above.start, above.end);
    if (line.trim() === "" || !isRemark(line) || ABOUT_THE_FILE.test(line)) break;
    start = above.start;
  }
  return start;
}

/**
 * Sorts settings that follow each other. The sort is stable, so of two settings of one parameter the last stays last.
 */
function sortRun(text: Text, run: readonly CommentedSetting[]): Edit[] {
  const sorted = run.toSorted((a, b) => compareTexts(a.group, b.group) || compareTexts(a.name, b.name));
  if (sorted.every((entry, index) => entry === run[index])) return [];
  const parts = sorted.map(({ group, start, end }, index) => {
    const startsGroup = index > 0 && group !== sorted[index - 1].group;
    return (startsGroup ? text.lineEnd : "") + text.slice(start, end);
  });
  return [replace({ start: run[0].start, end: run[run.length - 1].end }, parts.join(text.lineEnd))];
}

function compareTexts(one: string, other: string): number {
  if (one === other) return 0;
  return one < other ? -1 : 1;
}
