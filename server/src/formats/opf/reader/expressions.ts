/** Reads the bodies of `[objective]` and `[con]`. Each step returns false after a fault that ends the statement. */
import { ExpressionFlag, NONE, Role } from "../../../models/data/model";
import { Code } from "../../../text/codes";
import { emptySpan } from "../../../text/span";
import { startOfUnsignedExponent } from "../../shared/name-in-number";
import { endOfName } from "./characters";
import { Expected } from "./faults";
import type { PlainReader } from "./plain-text";
import { Kind, type Scanner, SUM_PART, TERM_PART, TERM_START } from "./scanner";
import {
  AfterNumber,
  endsBody,
  isRelation,
  isSign,
  nextToken,
  readNameToken,
  takeMention,
  takeMisspelling,
  takeNumber,
  takeRelation,
  takeSign,
  unexpected,
} from "./tokens";

export const INFINITY_WORD = /^inf(?:inity)?$/i;
/** Matches `<= 2 x`. Only before this is `inf` meant as a number: in `inf <= 3` it is a variable. */
const RELATION_AND_VARIABLE = /^\s*[<>]=?\s*[+-]?\s*(?:[\d.]+(?:e[+-]?\d+)?\s+)?[a-z_'"]/i;

/** One reader serves all the expressions of a chunk, and holds what it has found of the current one. */
export class ExpressionReader {
  name = NONE;
  nameStart = 0;
  nameEnd = 0;
  flags = 0;
  hasRightSide = false;
  private firstTerm = 0;
  private firstProduct = 0;
  private constant = 0;
  private lower = -Infinity;
  private upper = Infinity;

  constructor(
    private readonly scanner: Scanner,
    private readonly plain: PlainReader,
  ) {}

  /** Starts an expression. The scanner is at the start tag. */
  begin(): void {
    const { terms, products } = this.scanner.notes.model;
    this.name = NONE;
    this.nameStart = this.scanner.start;
    this.nameEnd = this.scanner.position;
    this.flags = 0;
    this.constant = 0;
    this.scanner.lostMeaning = false;
    this.firstTerm = terms.count;
    this.firstProduct = products.count;
    this.lower = -Infinity;
    this.upper = Infinity;
  }

  record(table: "rows" | "objectives", start: number, end: number, broken: boolean): void {
    const { model } = this.scanner.notes;
    model[table].add(
      start,
      end,
      this.name,
      this.nameStart,
      this.nameEnd,
      this.firstTerm,
      model.terms.count,
      this.firstProduct,
      model.products.count,
      this.constant,
      this.lower,
      this.upper,
      this.flags | (broken || this.scanner.lostMeaning ? ExpressionFlag.Broken : 0),
    );
  }

  readObjective(): boolean {
    return this.readSum(1, false) && (endsBody(this.scanner) || unexpected(this.scanner, Expected.SignOrEnd));
  }

  /** Reads `[number relation] sum [relation number]`, where even the sum can be empty. */
  readRow(): boolean {
    const { scanner } = this;
    let left: Kind | undefined;
    if (this.startsSum()) {
      const { start } = scanner;
      const sign = takeSign(scanner);
      if (scanner.is(Kind.Number)) {
        const value = sign * this.takeCoefficient();
        if (isRelation(scanner)) {
          left = takeRelation(scanner);
          this.bound(left, value, true);
          if (!this.readSum(1, false)) return false;
        } else if (!this.readAfterNumber(start, value, false) || !this.readMoreTerms(1, false)) return false;
      } else if (this.atInfinity() && RELATION_AND_VARIABLE.test(scanner.peek(scanner.position))) {
        nextToken(scanner);
        left = takeRelation(scanner);
        const meansNoLimit = left === Kind.AtMost ? sign < 0 : sign > 0;
        const idleSide = meansNoLimit ? { start, end: scanner.start } : undefined;
        scanner.fault("infinityInRow", start, scanner.start, { idleSide });
        if (!this.readSum(1, false)) return false;
      } else if (!this.readAfterSign(start, sign, 1, false) || !this.readMoreTerms(1, false)) return false;
    }
    this.hasRightSide = isRelation(scanner);
    if (this.hasRightSide) return this.readRightSide(left);
    const hasTerms = scanner.notes.model.terms.count > this.firstTerm;
    return endsBody(scanner) || unexpected(scanner, hasTerms ? Expected.Relation : Expected.Term);
  }

  private readRightSide(left: Kind | undefined): boolean {
    const { scanner } = this;
    const { previousEnd: sumEnd, start: relationStart } = scanner;
    const right = takeRelation(scanner);
    const { previousEnd: relationEnd, start } = scanner;
    if (left !== undefined && (left !== right || left === Kind.Equals)) {
      scanner.fault("relationsDisagree", relationStart, relationEnd);
    }
    const sign = takeSign(scanner);
    if (this.atInfinity()) {
      const meansNoLimit = right === (sign > 0 ? Kind.AtMost : Kind.AtLeast);
      const idleSide = meansNoLimit ? { start: sumEnd, end: scanner.position } : undefined;
      scanner.fault("infinityInRow", start, scanner.position, { idleSide });
      nextToken(scanner);
    } else if (scanner.is(Kind.Number)) {
      this.bound(right, sign * takeNumber(scanner), false);
    } else if (!scanner.is(Kind.Name)) return unexpected(scanner, Expected.Number);
    if (endsBody(scanner)) return true;
    if (scanner.suspectQuote >= 0 || !(scanner.is(Kind.Name) || isSign(scanner))) {
      return unexpected(scanner, Expected.End);
    }
    // Only the extent of the right side matters now.
    while (scanner.isAmong(SUM_PART) && scanner.position > scanner.start) nextToken(scanner);
    if (scanner.previousEnd <= start) return unexpected(scanner, Expected.Number);
    scanner.fault("variableOnBothSides", start, scanner.previousEnd, {
      canMoveLeft: left === undefined && endsBody(scanner),
      relation: { start: sumEnd, end: relationEnd },
    });
    return false;
  }

  /** Whether the token is `inf`. Except as a side of a row, that is a variable like any other. */
  private atInfinity(): boolean {
    const { scanner } = this;
    if (!scanner.is(Kind.Name) || (scanner.codes[scanner.start] | 32) !== "i".charCodeAt(0)) return false;
    return INFINITY_WORD.test(scanner.text.slice(scanner.start, scanner.position));
  }

  private bound(relation: Kind, value: number, onLeft: boolean): void {
    if (relation !== (onLeft ? Kind.AtLeast : Kind.AtMost)) this.lower = value;
    if (relation !== (onLeft ? Kind.AtMost : Kind.AtLeast)) this.upper = value;
  }

  private startsSum(): boolean {
    return this.scanner.isAmong(TERM_START) || this.scanner.is(Kind.LeftParenthesis);
  }

  private readSum(factor: number, nested: boolean): boolean {
    if (!this.startsSum()) return true;
    return (
      this.readAfterSign(this.scanner.start, takeSign(this.scanner), factor, nested) &&
      this.readMoreTerms(factor, nested)
    );
  }

  private readMoreTerms(factor: number, nested: boolean): boolean {
    const { scanner } = this;
    while (scanner.isAmong(TERM_START)) {
      if (this.plain.readTerms(factor)) continue;
      if (!isSign(scanner)) {
        if (scanner.suspectQuote >= 0 || scanner.start === scanner.previousEnd) return true;
        scanner.fault("missingSign", scanner.start, Math.max(scanner.position, scanner.start + 1));
      }
      if (!this.readAfterSign(scanner.start, takeSign(scanner), factor, nested)) return false;
    }
    return true;
  }

  private readAfterSign(start: number, sign: number, factor: number, nested: boolean): boolean {
    const { scanner } = this;
    if (scanner.is(Kind.Number)) return this.readAfterNumber(start, factor * sign * this.takeCoefficient(), nested);
    if (scanner.is(Kind.Name)) return this.readVariables(start, factor * sign);
    if (!scanner.is(Kind.LeftParenthesis)) return unexpected(scanner, Expected.Term);
    // MOSEK applies a sign only to a number or a name.
    if (sign < 0 && !nested) scanner.fault("droppedMinus", start, scanner.position);
    return this.readParentheses(1, nested);
  }

  /** Takes a number that may start a term, and notes an exponent that may be meant as a name. */
  private takeCoefficient(): number {
    const { scanner } = this;
    const { codes, start, position } = scanner;
    const value = takeNumber(scanner, AfterNumber.Name);
    const touchesName = scanner.is(Kind.Name) && scanner.start === position;
    if (touchesName) scanner.notes.hasTightTerm = true;
    // Before a name or a relation, only a number can stand.
    else if (scanner.is(Kind.Name) || (isRelation(scanner) && this.isAtRowStart())) return value;
    const exponent = startOfUnsignedExponent(codes, start, position);
    if (exponent === NONE) return value;
    const end = endOfName(codes, exponent);
    scanner.fault("nameInNumber", start, end, { name: { start: exponent, end } });
    return value;
  }

  private isAtRowStart(): boolean {
    const { terms, products } = this.scanner.notes.model;
    const hasVariables = terms.count > this.firstTerm || products.count > this.firstProduct;
    return !hasVariables && RELATION_AND_VARIABLE.test(this.scanner.peek(this.scanner.start).replace(/^=/, "<"));
  }

  private readAfterNumber(start: number, coefficient: number, nested: boolean): boolean {
    const { scanner } = this;
    if (scanner.is(Kind.Star)) {
      const { previousEnd, start: star } = scanner;
      nextToken(scanner);
      if (!scanner.is(Kind.Name) && !scanner.is(Kind.LeftParenthesis)) return unexpected(scanner, Expected.Variable);
      // A look-alike of the star has been noted as a misspelling.
      const isStar = scanner.codes[star] === Code.Star;
      if (isStar) {
        scanner.fault("timesAfterNumber", star, star + 1, { gap: { start: previousEnd, end: scanner.start } });
      }
    }
    if (scanner.is(Kind.Name)) return this.readVariables(start, coefficient);
    if (scanner.is(Kind.LeftParenthesis)) return this.readParentheses(coefficient, nested);
    this.constant += coefficient;
    return true;
  }

  private readVariables(start: number, coefficient: number): boolean {
    const { scanner } = this;
    const { model } = scanner.notes;
    const left = readNameToken(scanner, Role.Term);
    const { start: nameStart, position: nameEnd } = scanner;
    nextToken(scanner);
    if (scanner.start === nameEnd && scanner.isAmong(TERM_PART)) scanner.notes.hasTightTerm = true;
    if (!scanner.is(Kind.Star) && !scanner.is(Kind.Caret)) {
      model.terms.addFive(left, coefficient, start, nameStart, nameEnd);
      return true;
    }
    model.mentions.addFour(left, Role.Product, nameStart, nameEnd);
    if (scanner.is(Kind.Star)) takeMisspelling(scanner);
    const isSquare = scanner.is(Kind.Caret);
    nextToken(scanner);
    let right = left;
    if (isSquare) {
      const isTwo = scanner.codes[scanner.start] === Code.Two && scanner.position === scanner.start + 1;
      if (!isTwo) return unexpected(scanner, Expected.Two);
      nextToken(scanner);
    } else {
      if (!scanner.is(Kind.Name)) return unexpected(scanner, Expected.Variable);
      right = takeMention(scanner, Role.Product);
    }
    model.products.add(left, right, coefficient, start, scanner.previousEnd);
    return true;
  }

  private readParentheses(factor: number, nested: boolean): boolean {
    const { scanner } = this;
    const { start } = scanner;
    if (nested) {
      scanner.faultHere("nestedParentheses");
      return false;
    }
    nextToken(scanner);
    if (!this.readSum(factor, true)) return false;
    if (scanner.is(Kind.RightParenthesis)) nextToken(scanner);
    else if (endsBody(scanner) || isRelation(scanner)) {
      scanner.fault("openParenthesis", start, start + 1, { closingSpan: emptySpan(scanner.previousEnd) });
    }
    return true;
  }
}
