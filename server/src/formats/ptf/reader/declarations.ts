/** Reads the entries of `Variables`, `Integers` and `SymmetricMatrixes`. */
import { DomainOwner } from "../../../models/data/conic";
import { NONE, Role } from "../../../models/data/model";
import { Code } from "../../../text/codes";
import { INDEXED } from "../names";
import { Bracket, type BracketReader } from "./brackets";
import { Context } from "./contexts";
import { Expected } from "./faults";
import type { Frames } from "./frames";
import type { Scanner } from "./scanner";

/** The default of `MSK_DPAR_DATA_SYM_MAT_TOL_HUGE`. */
const HUGE_ENTRY = 1e20;
/** Matches what follows the backslash of an escape that MOSEK misreads, such as `\xe9` or `\q`. */
const MISREAD_ESCAPE = /^(?:x[^0]|[^x\\'nrt])/;

/** Reads a scalar with its bounds, a block with its domain, or a member of a block. */
export function readVariable(scanner: Scanner, frames: Frames, brackets: BracketReader, indent: number): boolean {
  const { mentions, bounds, domains, conicRows, members } = scanner.notes.model;
  const isMember = frames.top.context === Context.Members;
  const start = scanner.position;
  const stem = scanner.readName();
  if (stem === NONE) return false;
  const name = scanner.widenByIndex(stem, start, INDEXED.variable);
  const nameEnd = scanner.end;
  noteEscapes(scanner, start);
  const kind = scanner.skipSpaces() === Code.LeftBracket ? brackets.read(true) : undefined;
  if (kind === Bracket.Broken) return false;
  if (kind === Bracket.Domain && !isMember) {
    domains.add(
      brackets.start,
      brackets.end,
      name,
      start,
      nameEnd,
      brackets.type,
      brackets.size,
      DomainOwner.Variables,
      conicRows.count,
      members.count,
    );
    frames.push(Context.Members, indent);
  } else {
    if (kind !== undefined && kind !== Bracket.Bounds) return brackets.misplaced();
    if (isMember) members.add(name, start, nameEnd);
    mentions.addFour(name, Role.Declaration, start, nameEnd);
    if (kind === Bracket.Bounds) {
      bounds.add(brackets.start, brackets.end, mentions.count - 1, mentions.count, brackets.lower, brackets.upper);
    }
  }
  return isMember ? scanner.expectLineEnd() : scanner.expectLineFeed(start);
}

export function readIntegers(scanner: Scanner): boolean {
  while (!scanner.atLineEnd()) {
    const start = scanner.position;
    const stem = scanner.readName();
    if (stem === NONE) break;
    const name = scanner.widenByIndex(stem, start, INDEXED.use);
    scanner.notes.model.mentions.addFour(name, Role.Integer, start, scanner.end);
  }
  return true;
}

/** Reads a matrix such as `W SYMMAT(2) (0,0,1) (1,0,3)`. */
export function readMatrix(scanner: Scanner, indent: number): boolean {
  const start = scanner.position;
  const name = scanner.readName();
  if (name === NONE) return false;
  const nameEnd = scanner.end;
  const size = readMatrixSize(scanner);
  const taken = new Set<number>();
  let isRead = size !== NONE;
  while (isRead && scanner.continues(indent)) isRead = readMatrixEntry(scanner, size, taken);
  scanner.notes.model.matrices.add(start, scanner.end, name, start, nameEnd, size, taken.size);
  return isRead;
}

/** Reads `SYMMAT(2)`. Gives the size, or `NONE` after a fault. */
function readMatrixSize(scanner: Scanner): number {
  scanner.skipSpaces();
  if (scanner.readKeyword(["SYMMAT"], Expected.Matrix) === NONE) return NONE;
  if (!scanner.expectAtOnce(Code.LeftParenthesis, Expected.LeftParenthesis)) return NONE;
  scanner.skipSpaces();
  const size = scanner.readWholeNumber();
  return size !== NONE && scanner.expectAtOnce(Code.RightParenthesis, Expected.RightParenthesis) ? size : NONE;
}

/**
 * Reads an entry such as `(1,0,3)`, and adds its cell to those taken. MOSEK takes a space before a comma, and none
 * after it. It mirrors an entry above the diagonal.
 */
function readMatrixEntry(scanner: Scanner, size: number, taken: Set<number>): boolean {
  const start = scanner.position;
  if (!scanner.expect(Code.LeftParenthesis, Expected.LeftParenthesis)) return false;
  scanner.skipSpaces();
  const row = readIndexAndComma(scanner);
  const column = row === NONE ? NONE : readIndexAndComma(scanner);
  if (column === NONE) return false;
  scanner.readSign();
  if (!scanner.readNumber()) return false;
  scanner.skipSpaces();
  if (!scanner.expect(Code.RightParenthesis, Expected.RightParenthesis)) return false;
  const cell = Math.max(row, column) * size + Math.min(row, column);
  const isInside = row < size && column < size;
  if (!isInside) {
    scanner.fault("entryOutside", start, scanner.end, { size });
  } else if (taken.has(cell)) {
    scanner.fault("repeatedEntry", start, scanner.end);
  } else if (scanner.number.value >= HUGE_ENTRY && scanner.number.value < Infinity) {
    scanner.fault("hugeEntry", start, scanner.end);
  }
  if (isInside) taken.add(cell);
  return true;
}

function readIndexAndComma(scanner: Scanner): number {
  const index = scanner.readWholeNumber();
  if (index === NONE) return NONE;
  scanner.skipSpaces();
  if (!scanner.expect(Code.Comma, Expected.Comma)) return NONE;
  scanner.refuseSpaces();
  return index;
}

/**
 * Notes an escape that MOSEK misreads in the name just read. It is called only where a name is declared, so that each
 * name has one finding.
 */
export function noteEscapes(scanner: Scanner, start: number): void {
  const { codes, end, text } = scanner;
  if (codes[start] !== Code.Quote) return;
  for (let at = start; at < end; at++) {
    if (codes[at] !== Code.Backslash) continue;
    at++;
    if (MISREAD_ESCAPE.test(text.slice(at, at + 2))) return scanner.fault("misreadEscape", start, end);
  }
}
