/** Reads the cells of a Jupyter notebook, and remembers where their text stands in the file. */
import { type JSONPath, visit } from "jsonc-parser";
import { lastAtMost } from "../../base/search";
import type { Span } from "../../text/span";

export interface Cell {
  /** It counts from 1, over the cells of all kinds. */
  readonly number: number;
  kind?: string;
  /** An editor notes here that the cell is not in the kernel's language. */
  languageId?: string;
  code: string;
  /** Where each of the JSON strings that hold the code starts in it, and where its content stands in the file. */
  readonly stringStarts: number[];
  readonly stringSpans: Span[];
}

export interface Cells {
  readonly cells: readonly Cell[];
  /** The kernel's language, as the notebook calls it. */
  readonly language?: string;
  /** The offset of the first syntax error. */
  readonly errorOffset?: number;
}

/** The deepest value that is read is `worksheets[0].cells[0].metadata.vscode.languageId`. */
const DEEPEST_PATH = 7;

export function readCells(file: string): Cells {
  const cells = new Map<string, Cell>();
  const languages = new Map<string, string>();
  let errorOffset: number | undefined;
  const isRead = (path: JSONPath): boolean => path.length < DEEPEST_PATH && !path.includes("outputs");
  const onLiteralValue = (value: unknown, span: Span, path: JSONPath): void => {
    if (typeof value !== "string") return;
    if (path[0] === "metadata") return void languages.set(path.join("."), value);
    // Format 3 has its cells in worksheets.
    const depth = path[0] === "worksheets" ? 4 : 2;
    if (path[depth - 2] !== "cells") return;
    const id = path.slice(0, depth).join();
    if (!cells.has(id)) cells.set(id, { number: cells.size + 1, code: "", stringStarts: [], stringSpans: [] });
    addToCell(cells.get(id)!, path.slice(depth), value, span);
  };
  try {
    visit(file.replace(/^\uFEFF/, " "), {
      onObjectBegin: (_offset, _length, _line, _column, path) => isRead(path()),
      onArrayBegin: (_offset, _length, _line, _column, path) => isRead(path()),
      onLiteralValue: (value, offset, length, _line, _column, path) =>
        onLiteralValue(value, { start: offset + 1, end: offset + length - 1 }, path()),
      // The parser ends a part that it steps over only if these two are there.
      onObjectEnd: () => undefined,
      onArrayEnd: () => undefined,
      // It reports no error from such a part. Python writes NaN into outputs, although JSON has no such number.
      onError(_error, offset) {
        errorOffset ??= offset;
      },
    });
  } catch (error) {
    // The parser recurses, so thousands of open brackets overflow the stack.
    if (!(error instanceof RangeError)) throw error;
    errorOffset ??= 0;
  }
  const language = languages.get("metadata.kernelspec.language") ?? languages.get("metadata.language_info.name");
  return { cells: [...cells.values()], language, errorOffset };
}

function addToCell(cell: Cell, path: JSONPath, value: string, span: Span): void {
  const [key] = path;
  if (key === "cell_type") cell.kind = value;
  if (path.join(".") === "metadata.vscode.languageId") cell.languageId = value;
  if (key !== "source" && key !== "input") return;
  cell.stringStarts.push(cell.code.length);
  cell.stringSpans.push(span);
  cell.code += value;
}

/** Finds where a span of a cell's code stands in the file. */
export function spanInFile(file: string, cell: Cell, { start, end }: Span): Span {
  // An end belongs to the string before it, and a start to the one after it.
  const fileStart = offsetInFile(file, cell, start, lastAtMost(cell.stringStarts, start));
  const fileEnd = end === start ? fileStart : offsetInFile(file, cell, end, lastAtMost(cell.stringStarts, end - 1));
  return { start: fileStart, end: fileEnd };
}

function offsetInFile(file: string, { stringStarts, stringSpans }: Cell, offset: number, index: number): number {
  let at = stringSpans[index].start;
  for (let left = offset - stringStarts[index]; left > 0; left--) {
    if (file[at] !== "\\") at++;
    else at += file[at + 1] === "u" ? "\\u0000".length : "\\n".length;
  }
  return at;
}
