/** Puts the line that is being completed inside the frame. The frame moves, so that the cursor need not. */
import type { Surroundings } from "../../../settings/setting";
import { nextLineStart } from "../../../text/lines";
import { contentStart } from "../../../text/source";
import { type Edit, insert, replace, type Span } from "../../../text/span";
import { isExact, type ParFile } from "../file";
import { BEGIN, END, LENGTH_THAT_FITS } from "../reader/record";
import type { Statement } from "../reader/statement";

/** Every item of the list carries the text that moves. */
const LONGEST_MOVED_TEXT = 4000;

/** Works out what must change around the line for MOSEK to read it. Gives undefined if it is too far from the frame. */
export function surroundingsOf(parsed: ParFile, line: Span): Surroundings | undefined {
  const firstFramed = parsed.entries.find(({ inFrame }) => inFrame)?.statement.line;
  // The reader passes over an end that has nothing above it.
  const file = firstFramed ? parsed : { ...parsed, end: parsed.statements.find(isExactEnd) };
  const { begin, end } = file;
  const first = firstFramed ?? end?.line;
  if (!first) return { line, above: `${BEGIN}\n`, below: `\n${END}`, edits: [] };
  const last = end?.line ?? parsed.entries.findLast(({ inFrame }) => inFrame)?.statement.line ?? first;
  // With no end, MOSEK reads to the end of the file.
  const isBelow = line.start > last.start && (end !== undefined || !begin);
  if (line.start < first.start) return aboveFrame(file, line, first, last);
  if (isBelow) return belowFrame(file, line, first, last);

  const isFirst = line.start === first.start;
  const isLast = line.start >= last.start;
  return {
    line,
    above: !begin && isFirst ? `${BEGIN}\n` : "",
    below: !end && isLast ? `\n${END}` : "",
    edits: [...(isFirst ? [] : missingBegin(file, first)), ...(isLast ? [] : missingEnd(file, last))],
  };
}

/** Moves the beginning above the line, with any text that must stay outside the frame. */
function aboveFrame(file: ParFile, line: Span, first: Span, last: Span): Surroundings | undefined {
  const {
    begin,
    source: { text },
  } = file;
  const outside = textBetween(file, line, first);
  const movedLines = begin ? [...outside, first] : outside;
  const edits = missingEnd(file, last);
  if (movedLines.length === 0) return { line, above: `${BEGIN}\n`, below: "", edits };
  const moved = { start: movedLines[0].start, end: movedLines.at(-1)!.end };
  if (moved.end - moved.start > LONGEST_MOVED_TEXT) return undefined;
  const above = `${text.slice(moved.start, moved.end)}\n${begin ? "" : `${BEGIN}\n`}`;
  const removed = { start: moved.start, end: nextLineStart(text, moved.end) };
  if (!file.end && last.end <= moved.end) return { line, above, below: `\n${END}`, edits: [replace(removed, "")] };
  return { line, above, below: "", edits: [replace(removed, ""), ...edits] };
}

/** Moves the end below the line, with any text that must stay outside the frame. */
function belowFrame(file: ParFile, line: Span, first: Span, last: Span): Surroundings | undefined {
  const {
    end,
    source: { text },
  } = file;
  const outside = textBetween(file, last, line);
  const movedLines = end ? [last, ...outside] : outside;
  const edits = missingBegin(file, first);
  if (movedLines.length === 0) return { line, above: "", below: `\n${END}`, edits };
  const moved = { start: movedLines[0].start, end: movedLines.at(-1)!.end };
  if (moved.end - moved.start > LONGEST_MOVED_TEXT) return undefined;
  const below = `${end ? "" : `\n${END}`}\n${text.slice(moved.start, moved.end)}`;
  if (first.start === moved.start) return { line, above: "", below, edits: [replace(moved, BEGIN)] };
  // The line break before the text goes with it, so that this edit does not touch the line.
  const lineBreak = text.slice(Math.max(0, moved.start - 2), moved.start) === "\r\n" ? 2 : 1;
  return { line, above: "", below, edits: [...edits, replace({ start: moved.start - lineBreak, end: moved.end }, "")] };
}

function missingBegin({ begin, source: { text } }: ParFile, first: Span): Edit[] {
  return begin ? [] : [insert(Math.max(first.start, contentStart(text)), BEGIN + text.lineEnd)];
}

function missingEnd({ end, source: { text } }: ParFile, last: Span): Edit[] {
  return end ? [] : [insert(last.end, text.lineEnd + END)];
}

/** Lists the lines between the two that MOSEK would not skip inside the frame. */
function textBetween({ statements }: ParFile, upper: Span, lower: Span): Span[] {
  const isBetween = ({ line }: Statement): boolean => line.start > upper.start && line.start < lower.start;
  return statements.filter((statement) => isBetween(statement) && !isSkipped(statement)).map(({ line }) => line);
}

function isExactEnd(statement: Statement): boolean {
  return statement.kind === "end" && isExact(statement);
}

function isSkipped({ kind, indent, line }: Statement): boolean {
  return kind === "none" && /^ *$/.test(indent.text) && line.end - line.start < LENGTH_THAT_FITS;
}
