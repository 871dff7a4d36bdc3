/** Reads sums of terms: the objective, linear constraints and the rows of a domain. */
import { LIMITS } from "../../../base/limits";
import { ExpressionFlag, NONE } from "../../../models/data/model";
import { Code } from "../../../text/codes";
import { startOfUnsignedExponent } from "../../shared/name-in-number";
import { isSign, PlainTermReader } from "../../shared/plain-terms";
import { INDEXED, NAME } from "../names";
import { isSectionHeader } from "./contexts";
import { Expected } from "./faults";
import { type Scanner, startsName, startsNumber } from "./scanner";

/** Matches a line that holds one term with no sign: `2`, `2 x` or `<W;Z>`. */
const LONE_TERM = new RegExp(`^(?:[\\d.]+|(?:[\\d.]+ +)?${NAME}|<[^>\\n]*>) *[\\r\\n#]`);
/** Matches the start of an entry with a name and a bracket, such as `c [`. */
const NAMED_ENTRY = new RegExp(`^${NAME} +\\[`);

/** Matches the start of a constraint or of a labelled row: `c [`, `[` or `label:`. */
const ENTRY_START = /^(?:[\w@.!|-]*|'[^'\n]*')(?: +\[|:)|^\[/;

export class ExpressionReader {
  name = NONE;
  nameStart = 0;
  nameEnd = 0;
  flags = 0;
  /**
   * The bounds of a linear constraint, for which MOSEK drops constants. Their start is `NONE` for any other expression.
   */
  boundsStart = NONE;
  boundsEnd = NONE;
  private firstTerm = 0;
  private constant = 0;
  private readonly plainTerms: PlainTermReader;

  constructor(private readonly scanner: Scanner) {
    this.plainTerms = new PlainTermReader(scanner);
  }

  /** Begins an expression. Without a name, the span is the statement's header. */
  begin(name: number, nameStart: number, nameEnd: number): void {
    this.name = name;
    this.nameStart = nameStart;
    this.nameEnd = nameEnd;
    this.firstTerm = this.scanner.notes.model.terms.count;
    this.constant = 0;
    this.flags = 0;
    this.boundsStart = NONE;
  }

  /** Adds the expression that has been read to a table of the model. */
  record(table: "rows" | "objectives" | "conicRows", start: number, lower = -Infinity, upper = Infinity): void {
    const {
      end,
      notes: { model },
    } = this.scanner;
    const { name, nameStart, nameEnd, firstTerm, constant, flags } = this;
    model[table].add(
      start,
      end,
      name,
      nameStart,
      nameEnd,
      firstTerm,
      model.terms.count,
      0,
      0,
      constant,
      lower,
      upper,
      flags,
    );
  }

  /**
   * Reads on through the lines that are deeper than the indent.
   * MOSEK lets a `;` end an expression that starts on a constraint's header line.
   */
  read(indent: number, mayEndInSemicolon = false): void {
    const { scanner } = this;
    for (let isFirst = true; scanner.continues(indent); isFirst = false) {
      const { code, position: start } = scanner;
      const hasSign = isSign(code);
      const plainEnd = hasSign ? this.plainTerms.read(start, 1) : NONE;
      if (plainEnd !== NONE) {
        scanner.pass(plainEnd);
        continue;
      }
      if (!hasSign && !isFirst && this.startsEntry()) return this.leaveLine(indent);
      if (!hasSign && mayEndInSemicolon && this.readLastSemicolon()) return;
      if (hasSign ? this.readSignedTerm(indent) : this.readUnsignedTerm(indent, isFirst)) continue;
      this.flags |= ExpressionFlag.Broken;
      // The next line may well be in order.
      if (scanner.atLine) return;
      scanner.position = Math.max(scanner.position, start);
      scanner.skipLine();
      if (scanner.indent <= indent) return;
      scanner.enterLine();
    }
  }

  /** Whether the line is not a continuation but an over-indented entry, such as `c [1] + x` or `label: + x`. */
  private startsEntry(): boolean {
    const { text, position, lineStart, end } = this.scanner;
    const isFirstOnLine = end < lineStart;
    return isFirstOnLine && ENTRY_START.test(text.slice(position, position + LIMITS.lookAround));
  }

  /** Hands the line back, to be read as an entry at this indent. */
  leaveLine(indent: number): void {
    const { scanner } = this;
    scanner.fault("wrongIndent", scanner.lineStart, scanner.position, { wanted: indent });
    scanner.indent = indent;
    scanner.tab = -1;
    scanner.atLine = true;
  }

  private readLastSemicolon(): boolean {
    const { scanner } = this;
    const { position, end } = scanner;
    if (scanner.take(Code.Semicolon) && scanner.atLineEnd()) return true;
    scanner.position = position;
    scanner.end = end;
    return false;
  }

  private readSignedTerm(indent: number): boolean {
    const { scanner } = this;
    const { code, position: start } = scanner;
    scanner.pass(start + 1);
    if (!scanner.continues(indent) && !this.findsTermBelow(start)) return false;
    return this.readTerm(indent, start, code === Code.Minus ? -1 : 1);
  }

  /**
   * Enters the next line if it holds the term of a sign that ends its statement, and notes a fault if not. After a
   * sign, MOSEK takes the next word whatever its indent. That is mostly the name of the next entry, which is no
   * variable.
   */
  private findsTermBelow(signStart: number): boolean {
    const { scanner } = this;
    const line = scanner.text.slice(scanner.position, scanner.position + LIMITS.lookAround);
    if (!isSectionHeader(scanner.peekWord()) && LONE_TERM.test(line)) {
      scanner.enterLine();
      return true;
    }
    if (scanner.indent <= 0 || !NAMED_ENTRY.test(line)) return scanner.unexpected(Expected.Term);
    scanner.fault("lastSign", signStart, signStart + 1);
    return false;
  }

  private readUnsignedTerm(indent: number, isFirst: boolean): boolean {
    const { scanner } = this;
    const {
      code,
      position: start,
      notes: { faults },
    } = scanner;
    const isTerm = startsName(code) || startsNumber(code) || (isFirst && code === Code.Less);
    if (!isTerm || (start === scanner.end && !isFirst)) return scanner.unexpected(Expected.Sign);
    const faultsBefore = faults.length;
    const isRead = this.readTerm(indent, start, 1);
    if (isRead || faults.length === faultsBefore) scanner.fault("missingSign", start, scanner.end, { isFirst });
    return isRead;
  }

  private readTerm(indent: number, start: number, sign: number): boolean {
    const { scanner } = this;
    if (scanner.code === Code.Less) return this.readInnerProduct(start);
    let coefficient = sign;
    if (startsNumber(scanner.code)) {
      const numberStart = scanner.position;
      if (!this.readCoefficient()) return false;
      coefficient *= scanner.number.value;
      const numberEnd = scanner.end;
      if (!scanner.continues(indent) || !startsName(scanner.code)) {
        this.noteExponent(numberStart, numberEnd);
        return this.addConstant(start, coefficient);
      }
    }
    const nameStart = scanner.position;
    const stem = scanner.readName(Expected.Term);
    if (stem === NONE) return false;
    const name = scanner.atEntry() ? stem : scanner.widenByIndex(stem, nameStart, INDEXED.use);
    if (scanner.code === Code.LeftBracket) return this.readEntry(name, start, nameStart);
    scanner.notes.model.terms.addFive(name, coefficient, start, nameStart, scanner.end);
    return true;
  }

  private readCoefficient(): boolean {
    const { scanner } = this;
    const start = scanner.position;
    if (!scanner.readLoneNumber()) return false;
    const { end } = scanner;
    if (startsName(scanner.code)) scanner.fault("missingSpace", start, end, { isBeforeEquals: false });
    if (scanner.skipSpaces() !== Code.Star) return true;
    scanner.pass(scanner.position + 1);
    const starEnd = scanner.end;
    if (!startsName(scanner.skipSpaces())) return scanner.unexpected(Expected.Name);
    scanner.fault("times", starEnd - 1, starEnd, { gap: { start: end, end: scanner.position } });
    return true;
  }

  /** Notes a constant such as `3e1`, which may be meant as 3 times the variable `e1`. */
  private noteExponent(start: number, end: number): void {
    const exponent = startOfUnsignedExponent(this.scanner.codes, start, end);
    if (exponent !== NONE) this.scanner.fault("nameInNumber", start, end, { name: { start: exponent, end } });
  }

  private addConstant(start: number, value: number): boolean {
    const { scanner } = this;
    if (!scanner.atLine && (scanner.code === Code.Less || scanner.code === Code.Comma)) {
      return scanner.unexpected(Expected.Name);
    }
    if (this.boundsStart === NONE) {
      this.constant += value;
    } else if (value !== 0) {
      scanner.fault("droppedConstant", start, scanner.end, {
        bounds: { start: this.boundsStart, end: this.boundsEnd },
      });
    }
    return true;
  }

  /** Reads the index that makes a name an entry of a block, as in `Z[1,0]` or `k[1]`. */
  private readEntry(name: number, start: number, nameStart: number): boolean {
    const { scanner } = this;
    const { matrixTerms, factors } = scanner.notes.model;
    const nameEnd = scanner.end;
    scanner.take(Code.LeftBracket);
    const row = this.readIndex();
    const hasColumn = row !== NONE && scanner.take(Code.Comma);
    const column = hasColumn ? this.readIndex() : NONE;
    if (row === NONE || (hasColumn && column === NONE)) return false;
    if (!scanner.expect(Code.RightBracket, Expected.RightBracket)) return false;
    matrixTerms.add(start, scanner.end, name, nameStart, nameEnd, row, column, factors.count, factors.count);
    this.flags |= ExpressionFlag.MatrixTerms;
    return true;
  }

  private readIndex(): number {
    this.scanner.refuseSpaces();
    const index = this.scanner.readWholeNumber();
    if (index !== NONE) this.scanner.refuseSpaces();
    return index;
  }

  /** Reads an inner product such as `< 2 A - B ; Z >`, which stands on one line. */
  private readInnerProduct(start: number): boolean {
    const { scanner } = this;
    const { matrixTerms, factors } = scanner.notes.model;
    const firstFactor = factors.count;
    scanner.take(Code.Less);
    scanner.skipSpaces();
    do {
      scanner.readSign();
      if (startsNumber(scanner.code) && !this.readCoefficient()) return false;
      const nameStart = scanner.position;
      const matrix = scanner.readName();
      if (matrix === NONE) return false;
      factors.add(matrix, nameStart, scanner.end);
    } while (scanner.skipSpaces() === Code.Plus || scanner.code === Code.Minus);
    if (!scanner.expect(Code.Semicolon, Expected.Semicolon)) return false;
    scanner.skipSpaces();
    const nameStart = scanner.position;
    const name = scanner.readName();
    const nameEnd = scanner.end;
    if (name === NONE) return false;
    scanner.skipSpaces();
    if (!scanner.expect(Code.Greater, Expected.RightAngle)) return false;
    matrixTerms.add(start, scanner.end, name, nameStart, nameEnd, NONE, NONE, firstFactor, factors.count);
    this.flags |= ExpressionFlag.MatrixTerms;
    return true;
  }
}
