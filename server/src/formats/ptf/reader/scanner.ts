/**
 * Walks through a window of a PTF file.
 * MOSEK reads it character by character, and takes spaces in some places only, so there are no tokens.
 */
import { LIMITS } from "../../../base/limits";
import { NONE } from "../../../models/data/model";
import type { NameTable } from "../../../models/data/name-table";
import { Code, codesOf } from "../../../text/codes";
import { DecimalReader } from "../../../text/decimal";
import type { DetailArgument } from "../../shared/faults";
import { endOfSeparatedNumber, plainNumbers } from "../../shared/separated-numbers";
import { INDEX, readName } from "../names";
import { Expected, type PtfFaultKind, type PtfFaults } from "./faults";
import type { PtfNotebook } from "./notes";

enum Class {
  Letter = 1,
  Digit = 2,
  Mark = 4,
  EndsWord = 8,
}

const CLASSES = Uint8Array.from({ length: 256 }, (_, code) => {
  const character = String.fromCharCode(code);
  if (/[A-Za-z_]/.test(character)) return Class.Letter;
  if (/\d/.test(character)) return Class.Digit;
  if (/[-.!|]/.test(character)) return Class.Mark;
  return /[ \t\r\n#()*+,/:;<>[\]{}]/.test(character) ? Class.EndsWord : 0;
});
/** These classes may follow the first letter of a bare word. */
const IN_WORD = Class.Letter | Class.Digit | Class.Mark;
const TAB_WIDTH = 4;
/** A whole number is kept in a column of 32-bit integers. */
const LARGEST_WHOLE_NUMBER = 2 ** 31 - 1;

export class Scanner {
  readonly codes: Uint8Array;
  position = 0;
  /** The end of the last thing read, before any spaces and comments. */
  end = 0;
  /** The start of the line that `nextLine` has found. */
  lineStart = 0;
  /** The indent of that line, or -1 at the end of the text. */
  indent = 0;
  /** Where the first tab in that indent is, or -1. */
  tab = -1;
  /** Whether the position is at the first word of a line of which nothing has been read. */
  atLine = false;
  /** Holds the value after `readNumber`. */
  readonly number = new DecimalReader();

  constructor(
    readonly text: string,
    readonly notes: PtfNotebook,
    readonly names: NameTable,
    linesEndInCarriageReturn: boolean,
  ) {
    this.codes = codesOf(linesEndInCarriageReturn ? text.replaceAll("\r", "\n") : text);
  }

  get code(): number {
    return this.codes[this.position];
  }

  /**
   * Moves from the start of a line to the next word, past empty lines and comments. A last line with no line end counts
   * even if it is empty, as it does for MOSEK.
   */
  nextLine(): void {
    const { codes } = this;
    for (let at = this.position; ; at++) {
      this.lineStart = at;
      this.tab = -1;
      let indent = 0;
      for (; codes[at] === Code.Space || codes[at] === Code.CarriageReturn || codes[at] === Code.Tab; at++) {
        if (codes[at] === Code.Tab && this.tab < 0) this.tab = at;
        indent += codes[at] === Code.Tab ? TAB_WIDTH - (indent % TAB_WIDTH) : 1;
      }
      const first = at;
      if (codes[at] === Code.Hash) at = this.endOfComment(at);
      if (codes[at] === Code.LineFeed && this.tab < 0) continue;
      this.position = at < this.text.length ? first : at;
      this.indent = at < this.text.length || indent > 0 ? indent : -1;
      this.atLine = true;
      return;
    }
  }

  /** Moves on to the next line, and leaves the rest of this one unread. */
  skipLine(): void {
    if (this.atLine) return;
    const { codes, text } = this;
    let at = this.position;
    for (; at < text.length && codes[at] !== Code.LineFeed; at++) {
      if (codes[at] === Code.Hash) at = this.endOfComment(at) - 1;
      else if (codes[at] > Code.Space) this.end = at + 1;
    }
    this.position = Math.min(at + 1, text.length);
    this.nextLine();
  }

  /** Starts on the line that `nextLine` has found. */
  enterLine(): void {
    this.atLine = false;
    if (this.tab >= 0) this.fault("tab", this.lineStart, this.position, { indent: this.indent });
  }

  /** Passes spaces, and gives the code after them. MOSEK takes a carriage return for a space. A tab is a fault. */
  skipSpaces(): number {
    const { codes } = this;
    let at = this.position;
    while (codes[at] === Code.Space || codes[at] === Code.CarriageReturn) at++;
    this.position = at;
    if (codes[at] !== Code.Tab) return codes[at];
    while (codes[at] === Code.Space || codes[at] === Code.Tab || codes[at] === Code.CarriageReturn) at++;
    const end = codes[at - 1] === Code.CarriageReturn ? at - 1 : at;
    this.fault("tab", this.position, end);
    this.position = at;
    return codes[at];
  }

  /** Passes spaces where MOSEK takes none, and notes them as a fault. Those that end the line stay unread. */
  refuseSpaces(): void {
    if (this.code !== Code.Space) return;
    const start = this.position;
    this.skipSpaces();
    if (this.endsLine(this.code)) this.position = start;
    else this.fault("straySpace", start, this.position);
  }

  endsLine(code: number): boolean {
    return code === Code.LineFeed || code === Code.Hash || this.position >= this.text.length;
  }

  atLineEnd(): boolean {
    return this.endsLine(this.skipSpaces());
  }

  expectLineEnd(): boolean {
    return this.atLineEnd() || this.unexpected(Expected.LineEnd);
  }

  /**
   * Expects the end of a line, and notes a fault if the statement from `start` on is ended by the file's end instead.
   */
  expectLineFeed(start: number): boolean {
    if (!this.expectLineEnd()) return false;
    if (this.code !== Code.LineFeed && !this.codes.includes(Code.LineFeed, this.position)) {
      this.fault("noLineEnd", start, this.end);
    }
    return true;
  }

  /**
   * Passes spaces, and line ends while the next line is deeper than the indent. Gives false if the statement is over.
   */
  continues(indent: number): boolean {
    if (this.atLine) return false;
    while (this.atLineEnd()) {
      this.skipLine();
      if (this.indent <= indent) return false;
      this.enterLine();
    }
    return true;
  }

  /** Moves on to the end of something that has been read. */
  pass(end: number): void {
    this.position = end;
    this.end = end;
  }

  /** Passes the character if it stands at the position, and tells whether it did. */
  take(code: number): boolean {
    if (this.code !== code) return false;
    this.pass(this.position + 1);
    return true;
  }

  expect(code: number, expected: Expected): boolean {
    return this.take(code) || this.unexpected(expected);
  }

  /** Expects a character before which MOSEK takes no space. */
  expectAtOnce(code: number, expected: Expected): boolean {
    this.refuseSpaces();
    return this.expect(code, expected);
  }

  /** Reads a sign and the spaces after it. Gives -1 for a minus, and otherwise 1. */
  readSign(): number {
    const sign = this.code === Code.Minus ? -1 : 1;
    if (this.take(Code.Minus) || this.take(Code.Plus)) this.skipSpaces();
    return sign;
  }

  /** Reads a number with no sign. */
  readNumber(): boolean {
    const { codes, number, position: start } = this;
    if (!startsNumber(codes[start])) return this.unexpected(Expected.Number);
    const end = number.read(codes, start);
    if (Number.isNaN(number.value) || codes[end] === Code.Point) return this.unexpected(Expected.Number);
    this.pass(end);
    if (number.value === Infinity) this.fault("overflow", start, end);
    return true;
  }

  /** Reads a number after which no comma can stand, and notes `1,000` or `1_000` as one fault. */
  readLoneNumber(): boolean {
    const { codes, text, position: start } = this;
    if (!this.readNumber()) return false;
    const end = endOfSeparatedNumber(text, codes, this.end);
    if (end === this.end) return true;
    if (plainNumbers(text.slice(start, end)).length === 0) return true;
    this.pass(end);
    this.fault("separatedNumber", start, end);
    return false;
  }

  /** Reads a whole number with no sign. Gives `NONE` after a fault. */
  readWholeNumber(): number {
    const { codes } = this;
    let value = 0;
    let at = this.position;
    for (; CLASSES[codes[at]] === Class.Digit; at++) {
      value = Math.min(LARGEST_WHOLE_NUMBER, value * 10 + (codes[at] - Code.Zero));
    }
    if (at === this.position) return this.failed(Expected.WholeNumber);
    this.pass(at);
    return value;
  }

  /** Gives the bare word at the position, without moving on. */
  peekWord(): string {
    return CLASSES[this.code] === Class.Letter
      ? this.text.slice(this.position, this.endOfRun(this.position, IN_WORD))
      : "";
  }

  /** Whether MOSEK lets a word end before this offset. */
  endsWord(offset: number): boolean {
    return CLASSES[this.codes[offset]] === Class.EndsWord || offset >= this.text.length;
  }

  /**
   * Whether a space or the line's end is at the offset.
   * MOSEK skips an unknown header only if one follows its first word.
   */
  endsUnknownHeader(offset: number): boolean {
    return /^[ \r\n#]?$/.test(this.text.charAt(offset));
  }

  /** Reads one of the words. Gives its index, or `NONE` after a fault. */
  readKeyword(words: readonly string[], expected: Expected): number {
    const word = this.peekWord();
    const index = words.indexOf(word);
    if (index < 0 || !this.endsWord(this.position + word.length)) return this.failed(expected);
    this.pass(this.position + word.length);
    return index;
  }

  /** Reads a bare or quoted name. Gives its `nameId`, or `NONE` after a fault. */
  readName(expected = Expected.Name): number {
    const { codes, position: start } = this;
    if (codes[start] === Code.Quote) return this.readQuotedName();
    const end = this.endOfPlainName(start);
    if (end === start || !this.endsWord(end)) return this.failed(end === start ? expected : Expected.Name);
    this.pass(end);
    return this.names.intern(codes, start, end);
  }

  /** Finds the end of a bare name with any id, or of a plain one in quotes. Gives `start` if there is none. */
  endOfPlainName(start: number): number {
    const { codes } = this;
    if (codes[start] !== Code.Quote) {
      const stemEnd = CLASSES[codes[start]] === Class.Letter ? this.endOfRun(start, IN_WORD) : start;
      return codes[stemEnd] === Code.At ? this.endOfId(stemEnd) : stemEnd;
    }
    let at = start + 1;
    while (codes[at] !== Code.Quote && isPlainInQuotes(codes[at])) at++;
    return codes[at] === Code.Quote ? at + 1 : start;
  }

  /** Whether `[1]` or `[1,0]` stands here, which MOSEK takes for an entry of a block, and no further index after it. */
  atEntry(): boolean {
    const { codes, position } = this;
    if (codes[position] !== Code.LeftBracket) return false;
    let end = this.endOfRun(position + 1, Class.Digit);
    if (codes[end] === Code.Comma) end = this.endOfRun(end + 1, Class.Digit);
    const next = codes[end + 1];
    return codes[end] === Code.RightBracket && next !== Code.LeftBracket && next !== Code.LeftParenthesis;
  }

  /**
   * Widens the name just read by an index that follows it, as in `x[0]`, and notes that it needs quotes.
   * The pattern tells such an index from the bounds or the entry that MOSEK takes there. Gives the name's `nameId`.
   */
  widenByIndex(nameId: number, start: number, isIndex: RegExp): number {
    const { code, text, position } = this;
    if ((code !== Code.LeftBracket && code !== Code.LeftParenthesis) || this.codes[start] === Code.Quote) return nameId;
    const written = text.slice(start, position + LIMITS.lookAround);
    const index = INDEX.exec(written.slice(position - start))?.[0];
    if (!index || !isIndex.test(written)) return nameId;
    this.pass(position + index.length);
    this.fault("bareName", start, this.end);
    return this.names.internText(text.slice(start, this.end));
  }

  fault<Fault extends PtfFaultKind>(
    kind: Fault,
    start: number,
    end: number,
    ...[detail]: DetailArgument<PtfFaults[Fault]>
  ): void {
    this.notes.addFault(kind, start, end, detail);
  }

  /** Notes a fault at the word or the character at the position, or where the statement ends too early. */
  unexpected(expected: Expected): false {
    const { codes, position: start } = this;
    const isOver = this.atLine || this.endsLine(codes[start]) || codes[start] === Code.CarriageReturn;
    let end = start;
    while (!this.endsWord(end)) end++;
    if (isOver) this.fault("unexpected", this.end, this.end, { expected });
    else this.fault("unexpected", start, Math.max(end, start + 1), { expected });
    return false;
  }

  private failed(expected: Expected): number {
    this.unexpected(expected);
    return NONE;
  }

  private readQuotedName(): number {
    const { codes, text, position: start } = this;
    let isPlain = true;
    let at = start + 1;
    for (let code = codes[at]; code !== Code.Quote; code = codes[++at]) {
      if (code === Code.LineFeed || code === Code.CarriageReturn || at >= text.length) {
        this.fault("unclosedQuote", start, Math.min(at, text.length));
        return NONE;
      }
      if (code === Code.At || code === Code.Foreign || code === Code.Backslash) isPlain = false;
      if (code !== Code.Backslash || codes[at + 1] === Code.LineFeed) continue;
      at++;
      if (text[at] === "x" && !/^[\da-f]{2}/.test(text.slice(at + 1, at + 3))) {
        this.fault("badEscape", at - 1, at + 1);
        return NONE;
      }
    }
    this.pass(codes[at + 1] === Code.At ? this.endOfId(at + 1) : at + 1);
    if (isPlain && this.end === at + 1) return this.names.intern(codes, start + 1, at);
    return this.names.internText(readName(text.slice(start, this.end)));
  }

  /** Finds the end of an id such as `@x7`. Gives `start` for an `@` alone, which is not an id. */
  private endOfId(start: number): number {
    const end = this.endOfRun(start + 1, Class.Letter | Class.Digit);
    return end > start + 1 ? end : start;
  }

  private endOfRun(start: number, classes: number): number {
    const { codes } = this;
    let at = start;
    while ((CLASSES[codes[at]] & classes) !== 0) at++;
    return at;
  }

  /** Notes the comment that starts at the offset, and gives its end. */
  private endOfComment(start: number): number {
    const lineFeed = this.codes.indexOf(Code.LineFeed, start);
    const end = lineFeed < 0 ? this.text.length : lineFeed;
    this.notes.addComment(start, this.text.slice(start, end).trimEnd());
    return end;
  }
}

function isPlainInQuotes(code: number): boolean {
  return code >= Code.Space && code !== Code.At && code !== Code.Foreign && code !== Code.Backslash;
}

export function startsName(code: number): boolean {
  return CLASSES[code] === Class.Letter || code === Code.Quote || code === Code.At;
}

export function startsNumber(code: number): boolean {
  return CLASSES[code] === Class.Digit || code === Code.Point;
}
