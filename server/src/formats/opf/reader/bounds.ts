/** Reads one statement of bounds: `[number relation] variables [relation number]` or `variables free`. */
import { Role } from "../../../models/data/model";
import { INFINITY_WORD } from "./expressions";
import { Expected } from "./faults";
import { readCommaList } from "./lists";
import { Kind, type Scanner } from "./scanner";
import { AfterNumber, endsBody, isRelation, nextToken, takeNumber, takeRelation, takeSign, unexpected } from "./tokens";

/** One reader serves all the bounds of a chunk, and holds what it has found of the current statement. */
export class BoundReader {
  private firstMention = 0;
  private lower = NaN;
  private upper = NaN;
  private onAll = false;
  /** The span of the last `inf` or `free`, which is empty if there is none. */
  private infinityStart = 0;
  private infinityEnd = 0;

  constructor(private readonly scanner: Scanner) {}

  /**
   * Reads a statement, and gives false after a fault that ends it. Outside `[b]` MOSEK takes statements too, and there
   * a name after a space starts the next one.
   */
  read(inElement: boolean): boolean {
    const { scanner } = this;
    const { start } = scanner;
    this.firstMention = scanner.notes.model.mentions.count;
    this.lower = NaN;
    this.upper = NaN;
    this.onAll = false;
    this.infinityStart = 0;
    this.infinityEnd = 0;

    // MOSEK passes over a sign before the variables.
    const sign = takeSign(scanner);
    const signEnd = scanner.previousEnd;
    const hasLeftSide = scanner.is(Kind.Number) || scanner.isWord("inf");
    if (hasLeftSide && !this.readLeftSide(start, sign)) return false;
    if (!hasLeftSide && sign < 0) scanner.fault("ignoredMinus", start, signEnd);
    this.onAll = scanner.is(Kind.Star);
    if (this.onAll) nextToken(scanner);
    else if (!readCommaList(scanner, Role.Bound, inElement)) return false;

    if (isRelation(scanner)) {
      if (!this.readRightSide(inElement ? AfterNumber.Nothing : AfterNumber.Statement)) return false;
    } else if (!hasLeftSide && this.atWord(/^free$/i, "free", inElement)) {
      this.lower = -Infinity;
      this.upper = Infinity;
      this.takeInfinity(scanner.start);
    } else if (inElement && !endsBody(scanner)) return unexpected(scanner, Expected.BoundEnd);
    if (this.onAll && this.infinityEnd > 0) this.noteInfinityOnAll(start);
    return true;
  }

  record(start: number, end: number): void {
    const { model } = this.scanner.notes;
    model.bounds.add(start, end, this.firstMention, model.mentions.count, this.lower, this.upper);
  }

  private readLeftSide(start: number, sign: number): boolean {
    const { scanner } = this;
    const isInfinity = !scanner.is(Kind.Number);
    const value = sign * (isInfinity ? Infinity : takeNumber(scanner));
    if (isInfinity) this.takeInfinity(start);
    if (!isRelation(scanner)) return unexpected(scanner, Expected.Limit);
    if (isInfinity && !scanner.is(sign < 0 ? Kind.AtMost : Kind.AtLeast)) {
      scanner.fault("infinityInRow", start, this.infinityEnd);
    }
    const relation = takeRelation(scanner);
    if (relation !== Kind.AtLeast) this.lower = value;
    if (relation !== Kind.AtMost) this.upper = value;
    return true;
  }

  private readRightSide(after: AfterNumber): boolean {
    const { scanner } = this;
    const { start: relationStart } = scanner;
    const relation = takeRelation(scanner);
    const setsLower = relation !== Kind.AtMost;
    const setsUpper = relation !== Kind.AtLeast;
    const setTwice = (setsLower && !Number.isNaN(this.lower)) || (setsUpper && !Number.isNaN(this.upper));
    if (setTwice) scanner.fault("relationsDisagree", relationStart, scanner.previousEnd);
    const { start } = scanner;
    const sign = takeSign(scanner);
    let value: number;
    if (scanner.is(Kind.Number)) value = sign * takeNumber(scanner, after);
    else if (this.atWord(INFINITY_WORD, "inf", true)) {
      // The relation alone decides which infinity MOSEK takes.
      this.takeInfinity(start);
      value = setsLower ? -Infinity : Infinity;
      if (relation === Kind.Equals) scanner.fault("infinityInRow", start, this.infinityEnd);
      else if (sign !== Math.sign(value)) {
        scanner.fault("infinityOnWrongSide", start, this.infinityEnd, { isLower: setsLower });
      }
    } else return unexpected(scanner, Expected.Number);
    if (setsLower) this.lower = value;
    if (setsUpper) this.upper = value;
    return true;
  }

  /** Whether the token is the word or, with `takesTypos`, another of its spellings, which is noted as a fault. */
  private atWord(spellings: RegExp, word: string, takesTypos: boolean): boolean {
    const { scanner } = this;
    if (scanner.isWord(word)) return true;
    if (!takesTypos || !scanner.is(Kind.Name) || !spellings.test(scanner.text.slice(scanner.start, scanner.position))) {
      return false;
    }
    scanner.faultHere("misspelt");
    return true;
  }

  private takeInfinity(start: number): void {
    this.infinityStart = start;
    this.infinityEnd = this.scanner.position;
    nextToken(this.scanner);
  }

  /**
   * Notes that with `*`, MOSEK stores 0, 1 or -1 for infinity. The model keeps what is written, so that no other check
   * repeats the finding.
   */
  private noteInfinityOnAll(start: number): void {
    const statement = { start, end: this.scanner.previousEnd };
    this.scanner.fault("infinityOnAll", this.infinityStart, this.infinityEnd, { statement });
  }
}
