/**
 * Cuts a window of an OPF file into tokens as MOSEK does.
 * The current token lives in the scanner's fields, so none is allocated.
 */
import type { NameTable } from "../../../models/data/name-table";
import { Code, codesOf, isDigit, isQuote } from "../../../text/codes";
import { DecimalReader } from "../../../text/decimal";
import type { DetailArgument } from "../../shared/faults";
import { unquoted } from "../names";
import { Tag } from "../tags";
import { endOfName, endOfSpaces, isPlainInQuotes, startsName } from "./characters";
import { OPF_FAULTS, type OpfFaultKind, type OpfFaults } from "./faults";
import type { OpfNotebook } from "./notes";

export enum Kind {
  Name,
  Number,
  Plus,
  Minus,
  Star,
  Caret,
  Comma,
  LeftParenthesis,
  RightParenthesis,
  AtMost,
  AtLeast,
  Equals,
  /** A token to MOSEK, although no statement has a use for it. */
  Punctuation,
  /** No token to MOSEK. */
  Illegal,
  UnclosedQuote,
  /** `[`: the tag scanner goes on from here, and makes it one of the next three. */
  Bracket,
  BrokenTag,
  OpeningTag,
  ClosingTag,
  End,
}

/** A set of kinds, with one bit for each. */
type KindSet = number;

function kindSet(...kinds: Kind[]): KindSet {
  return kinds.reduce((set: KindSet, kind) => set | (1 << kind), 0);
}

export const NAME_OR_NUMBER = kindSet(Kind.Name, Kind.Number);
export const TERM_START = NAME_OR_NUMBER | kindSet(Kind.Plus, Kind.Minus);
export const BOUND_START = TERM_START | kindSet(Kind.Star);
export const TERM_PART = BOUND_START | kindSet(Kind.Caret);
export const SUM_PART = TERM_PART | kindSet(Kind.Comma, Kind.LeftParenthesis, Kind.RightParenthesis);
/** All that is a token to MOSEK, apart from tags. */
export const PLAIN_TOKEN = SUM_PART | kindSet(Kind.AtMost, Kind.AtLeast, Kind.Equals, Kind.Punctuation);

/** The ways in which a tag can be malformed and still be read. */
type TagFault = "argumentInClosingTag" | "missingBracket" | "brokenTag" | "bareArgument";

/** No look ahead of the scanner's position goes further, unless it is recorded in `scannedTo`. */
export const LOOK_AHEAD = 256;

const SINGLE_CHARACTERS = new Uint8Array(256).fill(Kind.Illegal);
Object.entries({
  "+": Kind.Plus,
  "-": Kind.Minus,
  "*": Kind.Star,
  "^": Kind.Caret,
  ",": Kind.Comma,
  "(": Kind.LeftParenthesis,
  ")": Kind.RightParenthesis,
  "<": Kind.AtMost,
  ">": Kind.AtLeast,
  "=": Kind.Equals,
  "[": Kind.Bracket,
  "]": Kind.Punctuation,
  "/": Kind.Punctuation,
  ":": Kind.Punctuation,
  ";": Kind.Punctuation,
}).forEach(([character, kind]) => {
  SINGLE_CHARACTERS[character.charCodeAt(0)] = kind;
});

export class Scanner {
  readonly codes: Uint8Array;
  /** Where the text ends. It is lowered for a while to confine a search. */
  limit: number;
  /** The end of the current token. */
  position = 0;
  start = 0;
  previousEnd = 0;
  /** The end of the last `[comment]` that stood between two tokens. */
  commentEnd = 0;
  kind = Kind.End;
  /** This is the furthest offset that was looked at before going back. */
  scannedTo = 0;
  /** A quoted name in this element that looks as if it had lost a quote starts here. It is -1 if there is none. */
  suspectQuote = -1;
  /** A fault in this expression has left a stand-in for a number, a sign or a relation. */
  lostMeaning = false;
  /** A search through skipped text has run far and failed. Later ones stay near, or they could take quadratic time. */
  cautious = false;
  /** Holds the value of a number token. */
  readonly number = new DecimalReader();

  tag = Tag.Unknown;
  tagNameStart = 0;
  tagNameEnd = 0;
  argumentCount = 0;
  /** Holds three offsets for each argument: its start, that of its value (later, if it has a key), and its end. */
  readonly argumentOffsets: number[] = [];
  /** It is set if the tag is malformed, and read as if it were fixed. */
  tagFault: TagFault | undefined = undefined;

  constructor(
    readonly text: string,
    readonly notes: OpfNotebook,
    readonly names: NameTable,
    private readonly linesEndInCarriageReturn: boolean,
  ) {
    this.codes = codesOf(text);
    this.limit = text.length;
  }

  /** Reads one token. Of a tag it reads only the bracket. */
  scan(): void {
    const { codes } = this;
    // Nearly every token follows one space or none.
    let start = codes[this.position] === Code.Space ? this.position + 1 : this.position;
    if (codes[start] <= Code.Space || codes[start] === Code.Hash) start = this.endOfLayout(start);
    const code = codes[start];
    this.start = Math.min(start, this.limit);
    if (start >= this.limit) this.accept(Kind.End, this.limit);
    else if (startsName(code)) this.accept(Kind.Name, endOfName(codes, start));
    else if (isDigit(code) || code === Code.Point) {
      const end = this.number.read(codes, start);
      this.accept(Number.isNaN(this.number.value) ? Kind.Illegal : Kind.Number, end);
    } else if (isQuote(code)) {
      const end = this.endOfQuoted(start);
      this.accept(end < 0 ? Kind.UnclosedQuote : Kind.Name, end < 0 ? start + 1 : end);
    } else {
      const twoCharacters = (code === Code.Less || code === Code.Greater) && codes[start + 1] === Code.Equals;
      this.accept(SINGLE_CHARACTERS[code], start + (twoCharacters ? 2 : 1));
    }
  }

  accept(kind: Kind, end: number): void {
    this.kind = kind;
    this.position = end;
  }

  /** Whether the token is of this kind. The compiler would take a test of the field to hold after the next scan too. */
  is(kind: Kind): boolean {
    return this.kind === kind;
  }

  isAmong(kinds: KindSet): boolean {
    return (kinds & (1 << this.kind)) !== 0;
  }

  isWord(word: string): boolean {
    return (
      this.kind === Kind.Name && this.position - this.start === word.length && this.text.startsWith(word, this.start)
    );
  }

  goBackTo(position: number): void {
    this.lookedAt(this.position);
    this.position = position;
  }

  lookedAt(position: number): void {
    if (position > this.scannedTo) this.scannedTo = position;
  }

  /** Gives the text ahead, for the patterns that recognize a typo. */
  peek(start: number): string {
    this.lookedAt(start);
    return this.text.slice(start, Math.min(this.limit, start + LOOK_AHEAD));
  }

  fault<Fault extends OpfFaultKind>(
    kind: Fault,
    start: number,
    end: number,
    ...[detail]: DetailArgument<OpfFaults[Fault]>
  ): void {
    this.notes.addFault(kind, start, end, detail);
    if (OPF_FAULTS[kind].loses === "meaning") this.lostMeaning = true;
  }

  /** Notes a fault that spans the current token. */
  faultHere<Fault extends OpfFaultKind>(kind: Fault, ...detail: DetailArgument<OpfFaults[Fault]>): void {
    this.fault(kind, this.start, this.position, ...detail);
  }

  /** Finds the end of a bare name, or of a plain one in quotes that is not empty. Gives `start` if there is none. */
  endOfPlainName(start: number): number {
    const { codes } = this;
    if (startsName(codes[start])) return endOfName(codes, start);
    if (!isQuote(codes[start])) return start;
    let at = start + 1;
    while (codes[at] !== codes[start] && isPlainInQuotes(codes[at])) at++;
    return codes[at] === codes[start] && at > start + 1 ? at + 1 : start;
  }

  /** Gives the `nameId` of the bare or quoted name in this range. */
  intern(start: number, end: number): number {
    const { codes } = this;
    if (!isQuote(codes[start])) return this.names.intern(codes, start, end);
    for (let at = start + 1; at < end; at++) {
      if (codes[at] === Code.Backslash || codes[at] === Code.Foreign) return this.internSlowly(start, end);
    }
    return this.names.intern(codes, start + 1, end - 1);
  }

  internSlowly(start: number, end: number): number {
    return this.names.internText(unquoted(this.text.slice(start, end)));
  }

  /** Passes spaces and `#` comments. */
  endOfLayout(start: number): number {
    let at = endOfSpaces(this.codes, start);
    while (this.codes[at] === Code.Hash && at < this.limit) at = endOfSpaces(this.codes, this.noteComment(at));
    return at;
  }

  /** Finds the end of a line, before the CR of a CRLF. */
  endOfLine(start: number): number {
    const { codes, limit } = this;
    const otherEnd = this.linesEndInCarriageReturn ? Code.CarriageReturn : Code.LineFeed;
    let at = start;
    while (at < limit && codes[at] !== Code.LineFeed && codes[at] !== otherEnd) at++;
    this.lookedAt(at);
    return codes[at] === Code.LineFeed && codes[at - 1] === Code.CarriageReturn && at > start ? at - 1 : at;
  }

  /**
   * Finds the end of a quoted name, or gives -1 if the quote is not closed. MOSEK lets a name span lines, but one that
   * also holds a closing tag has lost its quote.
   */
  endOfQuoted(start: number): number {
    const { codes, limit } = this;
    const quote = codes[start];
    let spansLines = false;
    let holdsTag = false;
    let at = start + 1;
    for (; at < limit && codes[at] !== quote && !(spansLines && holdsTag); at++) {
      const code = codes[at];
      if (code === Code.Backslash) at++;
      else if (code === Code.LineFeed || code === Code.CarriageReturn) spansLines = true;
      else if (code === Code.Slash && codes[at - 1] === Code.LeftBracket) holdsTag = true;
    }
    this.lookedAt(at);
    if (at >= limit || (spansLines && holdsTag)) return -1;
    if (this.suspectQuote < 0 && (spansLines || holdsTag || startsName(codes[at + 1]))) this.suspectQuote = start;
    return at + 1;
  }

  private noteComment(start: number): number {
    const { notes } = this;
    const end = this.endOfLine(start);
    const text = this.text.slice(start, end);
    notes.hasComment = true;
    notes.commentHidesLine ||= /\r\s*\S/.test(text.trimEnd());
    notes.addComment(start, text);
    if (end === this.text.length) this.fault("unfinishedComment", start, end);
    return end;
  }
}
