/** Reads a whole parameter file: its statements, its frame, and the settings in and around it. */
import { countWhile } from "../../base/search";
import { defaultRelease } from "../../catalogue/catalogue";
import { judge } from "../../settings/judge";
import type { Setting } from "../../settings/setting";
import { contentStart, type Source } from "../../text/source";
import type { Edit } from "../../text/span";
import type { Text } from "../../text/text";
import { dialectOf, PAR_DIALECT, type ParDialect } from "./dialect";
import { isBareName } from "./new-file";
import { BEGIN, END } from "./reader/record";
import { looksLikeParameter, readLine } from "./reader/lines";
import { movedStatements, type Statement } from "./reader/statement";

export interface ParFile {
  readonly source: Source;
  readonly statements: readonly Statement[];
  /** The statements with their settings, but for empty lines and free text outside the frame. */
  readonly entries: readonly Entry[];
  /** The entries that are more than a plain setting in the frame. */
  readonly unusualEntries: readonly Entry[];
  readonly settings: readonly Setting[];
  /** The words of the frame, also where they are written in a way that MOSEK does not accept. */
  readonly begin?: Statement;
  readonly end?: Statement;
}

export interface Entry {
  readonly statement: Statement;
  /** Whether it is inside the frame. With no beginning, the frame is taken to start before the first setting. */
  readonly inFrame: boolean;
  readonly dialect: ParDialect;
  readonly setting?: Setting;
}

const OUTSIDE_FRAME = dialectOf({ outsideFrame: true });

export function readParFile(source: Source): ParFile {
  return fileOf(source, readStatements(source.text, 0, source.text.length));
}

/** Reads again only the lines that the edit touches. The source is the one after it. */
export function updatedParFile(file: ParFile, source: Source, edit: Edit): ParFile {
  const { statements, entries } = file;
  const shift = edit.text.length - (edit.end - edit.start);
  const firstTouched = countWhile(statements, ({ line }) => line.end < edit.start);
  // Text that is put before a byte-order mark makes the mark a part of its line.
  const touchedEnd = Math.max(edit.end, contentStart(file.source.text));
  const firstAfter = countWhile(statements, ({ line }) => line.start <= touchedEnd);
  const before = statements.slice(0, firstTouched);
  const after = movedStatements(statements.slice(firstAfter), shift);
  const touched = readStatements(source.text, before.at(-1)?.line.end ?? 0, after[0]?.line.start ?? source.text.length);
  return fileOf(source, before.concat(touched, after), entries);
}

/** Takes over the earlier entries that are still right, since their settings then keep all that is known of them. */
function fileOf(source: Source, statements: readonly Statement[], earlier: readonly Entry[] = []): ParFile {
  const begin =
    statements.find((statement) => statement.kind === "begin" && isExact(statement)) ??
    statements.find(({ kind }) => kind === "begin");
  const first = begin ?? statements.find(isEvidentSetting);
  const hasFrameWords = begin !== undefined || statements.some(({ kind }) => kind === "end");
  const last = hasFrameWords ? undefined : statements.findLast(isEvidentSetting);
  const entries: Entry[] = [];
  const unusualEntries: Entry[] = [];
  const settings: Setting[] = [];
  let dialect = PAR_DIALECT;
  let end: Statement | undefined;
  let inFrame = false;
  for (let index = 0; index < statements.length; index++) {
    const statement = statements[index];
    const { kind, isPlain, mayChangeDialect } = statement.layout;
    inFrame ||= statement === first;
    const isFreeText = !inFrame && kind === "setting" && !isEvidentSetting(statement);
    if (isFreeText) continue;
    const entry = entryOf(statement, inFrame ? dialect : OUTSIDE_FRAME, earlier[entries.length]);
    const { setting } = entry;
    entries.push(entry);
    if (!inFrame || !isPlain) unusualEntries.push(entry);
    if (setting) settings.push(setting);
    if (setting && inFrame && mayChangeDialect) dialect = dialect.after(judge(setting, defaultRelease()));
    // A reader that ignores errors reads on past a misspelt end.
    if (inFrame && kind === "end" && (isExact(statement) || !dialect.state.ignoresErrors)) end = statement;
    if (statement === end || statement === last) inFrame = false;
  }
  return { source, statements, entries, unusualEntries, settings, begin, end };
}

/** Whether the frame's words stand as MOSEK wants them: at the very start of a line, whatever follows them. */
export function isExact({ kind, indent, name }: Statement): boolean {
  return indent.text === "" && name.text === (kind === "begin" ? BEGIN : END);
}

function readStatements(text: Text, from: number, end: number): Statement[] {
  const start = Math.max(from, contentStart(text));
  const statements: Statement[] = [];
  for (const { 0: line, index } of text.slice(start, end).matchAll(/[^\r\n]+/g)) {
    for (const statement of readLine(line, start + index)) statements.push(statement);
  }
  return statements;
}

/** Whether it can only be a setting. Free text is allowed outside the frame, and may start with a parameter's name. */
function isEvidentSetting({ kind, name, value }: Statement): boolean {
  if (kind !== "setting" || !(looksLikeParameter(name.text) || isBareName(name.text))) return false;
  return /spar/i.test(name.text) || !/^[a-z]+ [a-z]/.test(value.text);
}

function entryOf(statement: Statement, dialect: ParDialect, earlier: Entry | undefined): Entry {
  if (earlier?.statement === statement && earlier.dialect === dialect) return earlier;
  const { layout, name, value } = statement;
  const inFrame = dialect !== OUTSIDE_FRAME;
  const span = { start: name.start, end: value.end };
  const setting = layout.kind === "setting" ? { name, value, span, dialect, skipped: !inFrame } : undefined;
  return { statement, inFrame, dialect, setting };
}
