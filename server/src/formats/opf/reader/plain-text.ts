/**
 * Shortcuts for text that is written as MOSEK writes it, which is most of a large file. They cut it into no tokens.
 * They take only what has no fault, and leave all else as it is for the full reader.
 */
import { NONE, Role } from "../../../models/data/model";
import { Code, isDigit } from "../../../text/codes";
import { isSign, PlainTermReader } from "../../shared/plain-terms";
import { Tag } from "../tags";
import { endOfSpaces } from "./characters";
import { TagForm } from "./notes";
import type { Scanner } from "./scanner";
import { nextToken } from "./tokens";

const bytesOf = (word: string): Uint8Array => new TextEncoder().encode(word);
const ROW_START = bytesOf("[con ");
const ROW_END = bytesOf("[/con]");
const BOUND_START = bytesOf("[b] ");
const BOUND_END = bytesOf("[/b]");
const TAG_END = bytesOf("] ");
const AT_MOST = bytesOf("<= ");
const AT_LEAST = bytesOf(">= ");
const EQUALS = bytesOf("= ");
const INFINITY = bytesOf("inf ");

/** Each `read` method tells whether it has read anything. */
export class PlainReader {
  private readonly codes: Uint8Array;
  private readonly terms: PlainTermReader;
  private at = 0;
  /** The sides of the statement, which are NaN where it has none. */
  private lower = NaN;
  private upper = NaN;

  constructor(private readonly scanner: Scanner) {
    this.codes = scanner.codes;
    this.terms = new PlainTermReader(scanner);
  }

  /** Reads terms from the current token on, but for the last, which may be the start of a product. */
  readTerms(factor: number): boolean {
    const { scanner } = this;
    this.at = scanner.start;
    if (!isSign(this.codes[this.at]) || !this.takeTerms(factor)) return false;
    scanner.notes.model.terms.count--;
    if (this.terms.lastStart === scanner.start) return false;
    scanner.position = this.terms.lastStart;
    nextToken(scanner);
    return true;
  }

  /** Reads a list of names from the current token on. */
  readNames(role: Role): boolean {
    const { scanner, codes } = this;
    const { names } = this.terms;
    let start = scanner.start;
    for (let name = names.read(start); name !== NONE; name = names.read(start)) {
      scanner.notes.model.mentions.addFour(name, role, start, names.end);
      scanner.position = names.end;
      start = endOfSpaces(codes, names.end);
    }
    if (start === scanner.start) return false;
    nextToken(scanner);
    return true;
  }

  /** Reads the next statement if it is a row such as `[con c] 1 <= 2 x - y <= 3 [/con]`. */
  readRow(): boolean {
    const { scanner } = this;
    const { rows, terms, products } = scanner.notes.model;
    const start = this.begin();
    if (!this.take(ROW_START)) return false;
    const nameStart = this.at;
    const nameEnd = scanner.endOfPlainName(nameStart);
    this.at = nameEnd;
    if (nameEnd === nameStart || !this.take(TAG_END)) return false;
    const name = scanner.intern(nameStart, nameEnd);
    const firstTerm = terms.count;
    this.takeLeftSide();
    if (!this.takeTerms(1) || !this.takeRightSide() || !this.take(ROW_END)) {
      terms.count = firstTerm;
      return false;
    }
    const lower = Number.isNaN(this.lower) ? -Infinity : this.lower;
    const upper = Number.isNaN(this.upper) ? Infinity : this.upper;
    const noProducts = products.count;
    rows.add(
      start,
      this.at,
      name,
      nameStart,
      nameEnd,
      firstTerm,
      terms.count,
      noProducts,
      noProducts,
      0,
      lower,
      upper,
      0,
    );
    return this.finish(Tag.Con, start, nameEnd + 1, ROW_END);
  }

  /** Reads the next statement if it is a bound such as `[b] 0 <= x <= 5 [/b]`. */
  readBound(): boolean {
    const { names } = this.terms;
    const { bounds, mentions } = this.scanner.notes.model;
    const start = this.begin();
    if (!this.take(BOUND_START)) return false;
    this.takeLeftSide();
    const nameStart = this.at;
    // Here `inf` can be a side, and no name.
    if (this.take(INFINITY)) return false;
    const name = names.read(nameStart);
    if (name === NONE || this.codes[names.end] !== Code.Space) return false;
    this.at = names.end + 1;
    if (!this.takeRightSide() || !this.take(BOUND_END)) return false;
    mentions.addFour(name, Role.Bound, nameStart, names.end);
    bounds.add(start, this.at, mentions.count - 1, mentions.count, this.lower, this.upper);
    return this.finish(Tag.B, start, start + BOUND_START.length - 1, BOUND_END);
  }

  private begin(): number {
    this.lower = NaN;
    this.upper = NaN;
    this.at = endOfSpaces(this.codes, this.scanner.position);
    return this.at;
  }

  private finish(tag: Tag, start: number, bodyStart: number, closingTag: Uint8Array): true {
    const { scanner, at } = this;
    scanner.notes.tags.addFour(tag, TagForm.Open, start, bodyStart);
    scanner.notes.tags.addFour(tag, TagForm.Close, at - closingTag.length, at);
    scanner.position = at;
    return true;
  }

  /** Takes a number and `<=`, if the statement starts so. */
  private takeLeftSide(): void {
    const start = this.at;
    const value = this.takeNumber();
    if (!Number.isNaN(value) && this.take(AT_MOST)) this.lower = value;
    else this.at = start;
  }

  /** Takes terms, which may stand on several lines, and the white space after them. Tells whether there are any. */
  private takeTerms(factor: number): boolean {
    const { codes, at: start } = this;
    do {
      const end = this.terms.read(this.at, factor);
      if (end === NONE) break;
      this.at = endOfSpaces(codes, end);
    } while (isSign(codes[this.at]));
    return this.at > start;
  }

  /** Takes a relation and a number, if there is a relation. Gives false if no number follows it. */
  private takeRightSide(): boolean {
    const relation = this.codes[this.at];
    const hasLeftSide = !Number.isNaN(this.lower);
    const hasRelation = this.take(AT_MOST) || (!hasLeftSide && (this.take(EQUALS) || this.take(AT_LEAST)));
    if (!hasRelation) return true;
    const value = this.takeNumber();
    if (relation !== Code.Less) this.lower = value;
    if (relation !== Code.Greater) this.upper = value;
    return !Number.isNaN(value);
  }

  /** Takes a finite number, which may have a minus, and the space after it. Gives NaN if there is none. */
  private takeNumber(): number {
    const { codes, at } = this;
    const { number } = this.scanner;
    const start = codes[at] === Code.Minus ? at + 1 : at;
    if (!isDigit(codes[start])) return NaN;
    const end = number.read(codes, start);
    if (codes[end] !== Code.Space || number.value === Infinity) return NaN;
    this.at = end + 1;
    return start > at ? -number.value : number.value;
  }

  private take(word: Uint8Array): boolean {
    const { codes, at } = this;
    for (let index = 0; index < word.length; index++) if (codes[at + index] !== word[index]) return false;
    this.at += word.length;
    return true;
  }
}
