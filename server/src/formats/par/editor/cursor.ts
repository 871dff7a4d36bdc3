/** Where settings and the frame can be typed or inserted. */
import { countWhile } from "../../../base/search";
import type { Completion, Completions } from "../../../findings/editor-types";
import type { SettingSlot } from "../../../settings/setting";
import { contentStart } from "../../../text/source";
import { type Token, touches } from "../../../text/span";
import type { InsertionPoint } from "../../format";
import { PAR_DIALECT } from "../dialect";
import type { ParFile } from "../file";
import { isProse } from "../reader/layout-effect";
import { BEGIN, END } from "../reader/record";
import { readLine } from "../reader/lines";
import type { Statement } from "../reader/statement";
import { surroundingsOf } from "./framing";

export const FRAME_SNIPPET = `${BEGIN}\n$0\n${END}\n`;

export function slotAt(file: ParFile, offset: number): SettingSlot | undefined {
  const statement = statementAt(file, offset);
  const { kind, separator, value, gap, comment } = statement;
  const { entries } = file;
  const startedCount = countWhile(entries, (candidate) => candidate.statement.indent.start <= offset);
  const entry = startedCount > 0 ? entries[startedCount - 1] : undefined;
  const words = wordsAt(statement, offset);
  const name = words ?? wordAt(statement, offset);
  if (name && (kind === "none" || kind === "setting")) {
    const inFrame = isInFrame(file, offset);
    if (!inFrame && (isProse({ statement }) || statement.previous)) return undefined;
    const surroundings = surroundingsOf(file, statement.line);
    if (!surroundings) return undefined;
    const dialect = inFrame && entry?.inFrame ? entry.dialect : PAR_DIALECT;
    const slot = { part: "name", name, dialect, surroundings } as const;
    if (value.text !== "" && !words) return slot;
    const endsLine = separator.text.trim() === "" && comment.text === "" && name.text !== "";
    const span = endsLine ? { ...name, end: gap.end } : undefined;
    return { ...slot, withValue: (newName, newValue) => `${newName} ${newValue}`, span };
  }
  if (entry?.setting?.name.start !== statement.name.start) return undefined;
  if (offset <= statement.name.end || offset > value.end) return undefined;
  // Between the name and a value that stands further right, only an empty one can be completed.
  if (offset < value.start) {
    return value.text === "" ? { part: "value", setting: { ...entry.setting, value: emptyAt(offset) } } : undefined;
  }
  return { part: "value", setting: entry.setting };
}

export function completeFrame(file: ParFile, offset: number): Completions {
  const statement = statementAt(file, offset);
  const word = wordAt(statement, offset);
  if (!word || statement.value.text !== "") return { items: [] };
  const span = { start: statement.indent.start, end: word.end };
  const keyword = (label: string, snippet: string): Completion[] =>
    label.startsWith(word.text.toUpperCase())
      ? [{ label, kind: "keyword", span, snippet, filterText: statement.indent.text + label }]
      : [];
  const others = file.entries.filter(
    ({ statement: other, inFrame }) => inFrame && other.line.start !== statement.line.start,
  );
  if (others.length === 0) return { items: keyword(BEGIN, FRAME_SNIPPET) };
  if (!file.begin && offset < others[0].statement.line.start) return { items: keyword(BEGIN, BEGIN) };
  const isBelowOthers = others.every(({ statement: other }) => other.line.start < offset);
  return { items: !file.end && isBelowOthers ? keyword(END, END) : [] };
}

export function insertionPointAt(file: ParFile, offset: number): InsertionPoint {
  const { entries, end } = file;
  const { text } = file.source;
  const pointAt = (at: number, before: string, after = ""): InsertionPoint => ({
    offset: at,
    dialect: PAR_DIALECT,
    statement: (name, value) => `${before}${name} ${value}${after}`,
  });
  const last = entries.findLast(({ inFrame }) => inFrame)?.statement;
  if (!last) {
    const endsInText = text.slice(text.lineAt(text.length).start).trim() !== "";
    return pointAt(text.length, `${endsInText ? "\n" : ""}${BEGIN}\n`, `\n${END}\n`);
  }
  if (!isInFrame(file, offset)) return end ? pointAt(end.line.start, "", "\n") : pointAt(last.line.end, "\n");
  const line = text.lineAt(offset);
  return pointAt(line.end, text.slice(line.start, line.end).trim() === "" ? "" : "\n");
}

function isInFrame({ entries, end }: ParFile, offset: number): boolean {
  const first = entries.find(({ inFrame }) => inFrame)?.statement;
  return first !== undefined && first.line.start <= offset && (!end || offset < end.line.start);
}

function statementAt({ source: { text } }: ParFile, offset: number): Statement {
  const line = text.lineAt(offset);
  const start = Math.max(line.start, contentStart(text));
  const statements = readLine(text.slice(start, line.end), start);
  return statements.findLast(({ indent }) => indent.start <= offset) ?? statements[0];
}

/** Gives the first word of the statement if the cursor is in it, or an empty token where one can be typed. */
function wordAt({ kind, indent, name, comment }: Statement, offset: number): Token | undefined {
  if (kind === "none") return touches(indent, offset) && comment.text === "" ? emptyAt(offset) : undefined;
  return kind !== "remark" && touches(name, offset) ? name : undefined;
}

/** Gives two words that describe a parameter, such as `time limit`, if the cursor is in the second. */
function wordsAt({ kind, name, separator, value }: Statement, offset: number): Token | undefined {
  const text = name.text + separator.text + value.text;
  if (kind !== "setting" || !touches(value, offset) || !/^[a-z]+ +[a-z]+$/i.test(text)) return undefined;
  return { start: name.start, end: value.end, text };
}

function emptyAt(offset: number): Token {
  return { start: offset, end: offset, text: "" };
}
