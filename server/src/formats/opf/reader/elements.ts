/** Reads the elements that hold a statement rather than other elements. */
import { CONE_TYPES, ExpressionFlag, NONE, Role } from "../../../models/data/model";
import { readCDouble } from "../../../text/c-numbers";
import { isQuote } from "../../../text/codes";
import { malformedValueDialect, opfDialect, signedInfinityDialect } from "../dialect";
import { unquoted } from "../names";
import { SENSES, Tag } from "../tags";
import { BoundReader } from "./bounds";
import { ExpressionReader } from "./expressions";
import { Expected } from "./faults";
import { readCommaList, readSolutionValues, readSpacedList } from "./lists";
import { TagForm } from "./notes";
import type { PlainReader } from "./plain-text";
import { Kind, type Scanner } from "./scanner";
import { advance, noteMissingTag } from "./skipping";
import {
  argumentEnd,
  argumentStart,
  faultInArgument,
  hasKey,
  internArgument,
  isKnownTagAt,
  noteTagFault,
  plainArgument,
  scanTag,
} from "./tag-scanner";
import { endsBody, isSign, nextToken, unexpected } from "./tokens";

/** Each `read` method starts at the start tag, and ends after the closing tag or where that should stand. */
export class ElementReader {
  private readonly expressions: ExpressionReader;
  private readonly bounds: BoundReader;

  constructor(
    private readonly scanner: Scanner,
    private readonly plain: PlainReader,
    private readonly openSections: readonly Tag[],
  ) {
    this.expressions = new ExpressionReader(scanner, plain);
    this.bounds = new BoundReader(scanner);
  }

  readRow(): void {
    const { scanner, expressions } = this;
    const { start } = scanner;
    expressions.begin();
    this.nameExpression(0);
    nextToken(scanner);
    const read = this.close(Tag.Con, expressions.readRow(), expressions.hasRightSide);
    expressions.record("rows", start, scanner.position, !read);
  }

  readObjective(): void {
    const { scanner, expressions } = this;
    const { start } = scanner;
    const sense = plainArgument(scanner, 0).toLowerCase();
    if (scanner.argumentCount > 0 && !SENSES.includes(sense)) faultInArgument(scanner, "badSense", 0);
    expressions.begin();
    if (sense.startsWith("max")) expressions.flags = ExpressionFlag.Maximize;
    else if (!sense.startsWith("min")) expressions.flags = ExpressionFlag.Broken;
    this.nameExpression(1);
    nextToken(scanner);
    const read = this.close(Tag.Objective, expressions.readObjective());
    expressions.record("objectives", start, scanner.position, !read);
  }

  readVariables(tag: Tag.Variables | Tag.Integer): void {
    nextToken(this.scanner);
    this.close(tag, readSpacedList(this.scanner, this.plain, tag === Tag.Variables ? Role.Declaration : Role.Integer));
  }

  readBound(): void {
    const { scanner } = this;
    const { start } = scanner;
    nextToken(scanner);
    const read = this.bounds.read(true) && (endsBody(scanner) || unexpected(scanner, Expected.End));
    if (this.close(Tag.B, read)) this.bounds.record(start, scanner.position);
  }

  /** Reads statements directly in `[bounds]`. The scanner is at the first token, and ends at the tag after the last. */
  readBareBounds(): void {
    const { scanner } = this;
    while (!endsBody(scanner)) {
      const { start } = scanner;
      if (!this.bounds.read(false)) return recover(scanner);
      this.bounds.record(start, scanner.previousEnd);
    }
  }

  readCone(): void {
    const { scanner } = this;
    const { model } = scanner.notes;
    const { start, position: headEnd, argumentCount } = scanner;
    const type = CONE_TYPES.findIndex((candidate) => candidate === plainArgument(scanner, 0));
    if (type === NONE && argumentCount > 0) faultInArgument(scanner, "badConeType", 0);
    const isPower = CONE_TYPES[type]?.endsWith("pow");
    const alpha = isPower ? this.readAlpha() : NaN;
    const nameIndex = isPower ? 2 : 1;
    const name =
      nameIndex < argumentCount
        ? [internArgument(scanner, nameIndex), argumentStart(scanner, nameIndex), argumentEnd(scanner, nameIndex)]
        : [NONE, start, headEnd];
    const firstMention = model.mentions.count;
    nextToken(scanner);
    const read = readCommaList(scanner, Role.Cone, true) && (endsBody(scanner) || unexpected(scanner, Expected.End));
    const size = model.mentions.count - firstMention;
    const fits = CONE_TYPES[type]?.endsWith("exp") ? size === 3 : CONE_TYPES[type] !== "rquad" || size >= 2;
    if (read && !fits) scanner.fault("coneSize", start, headEnd, { members: size });
    this.close(Tag.Cone, read, true);
    model.cones.add(start, scanner.position, ...name, firstMention, model.mentions.count, type, alpha);
  }

  readSolutionEntry(tag: Tag.Var | Tag.Con): void {
    const { scanner } = this;
    const { model } = scanner.notes;
    const ofRow = tag === Tag.Con;
    if (ofRow && scanner.argumentCount === 0) scanner.faultHere("argumentCount", { tag });
    const nameId = scanner.argumentCount > 0 ? internArgument(scanner, 0) : NONE;
    const start = argumentStart(scanner, 0);
    const end = argumentEnd(scanner, 0);
    if (nameId !== NONE && !ofRow) {
      model.mentions.addFour(nameId, Role.Solution, start, end);
      const isEmptyName = end === start + 2 && isQuote(scanner.codes[start]);
      if (isEmptyName) scanner.fault("emptyName", start, end);
    }
    nextToken(scanner);
    const level = readSolutionValues(scanner, ofRow);
    this.close(tag, level !== undefined);
    if (nameId !== NONE) model.values.add(nameId, ofRow ? 1 : 0, level ?? NaN, start, end);
  }

  /** Reads a `[p]`. The value is one word, quoted text, or a number that may have a sign. */
  readSetting(): void {
    const { scanner } = this;
    const { start, position: headEnd, text } = scanner;
    const nameStart = scanner.argumentCount > 0 ? argumentStart(scanner, 0) : headEnd;
    const nameEnd = scanner.argumentCount > 0 ? argumentEnd(scanner, 0) : headEnd;
    const quotes = nameEnd > nameStart && isQuote(scanner.codes[nameStart]) ? 1 : 0;
    const name = { start: nameStart + quotes, end: nameEnd - quotes, text: unquoted(text.slice(nameStart, nameEnd)) };

    advance(scanner);
    const valueStart = endsBody(scanner) ? Math.min(headEnd + 1, scanner.start) : scanner.start;
    const signed = isSign(scanner);
    if (signed) advance(scanner);
    const isSignedInfinity = signed && scanner.isWord("inf");
    if (isSignedInfinity) scanner.faultHere("signedInfinity");
    let wellFormed = scanner.is(Kind.Number) || (scanner.is(Kind.Name) && !signed) || isSignedInfinity;
    if (wellFormed) advance(scanner);
    wellFormed &&= endsBody(scanner);
    while (!endsBody(scanner)) advance(scanner);
    const valueEnd = Math.max(valueStart, scanner.previousEnd);
    const value = { start: valueStart, end: valueEnd, text: text.slice(valueStart, valueEnd) };

    const isString = name.text.startsWith("MSK_SPAR_");
    if (!wellFormed) {
      scanner.fault("malformedValue", valueStart, valueEnd, { takesNumber: !isString && nameEnd > nameStart });
    }
    this.close(Tag.P, true);
    if (isString) scanner.fault("stringSetting", name.start, name.end, { element: { start, end: scanner.position } });
    if (nameEnd === nameStart) return;
    const wellFormedDialect = isSignedInfinity ? signedInfinityDialect : opfDialect;
    const dialect = wellFormed ? wellFormedDialect : malformedValueDialect;
    scanner.notes.settings.push({ name, value, span: { start, end: scanner.position }, dialect, skipped: isString });
  }

  private nameExpression(index: number): void {
    const { scanner, expressions } = this;
    if (index >= scanner.argumentCount) return;
    if (hasKey(scanner, index)) faultInArgument(scanner, "bareArgument", index, { tag: scanner.tag });
    const start = argumentStart(scanner, index);
    const end = argumentEnd(scanner, index);
    if (end === start + 2 && isQuote(scanner.codes[start])) return;
    expressions.name = internArgument(scanner, index);
    expressions.nameStart = start;
    expressions.nameEnd = end;
  }

  private readAlpha(): number {
    const { scanner } = this;
    const { value, length } = readCDouble(plainArgument(scanner, 1));
    if (scanner.argumentCount < 2) scanner.faultHere("badAlpha");
    else if (length === 0 || !(value > 0 && value < 1)) faultInArgument(scanner, "badAlpha", 1);
    return value;
  }

  /**
   * Reads the closing tag, and returns `read`: whether the body was read to its end. After some bodies, MOSEK overlooks
   * an argument in the closing tag.
   */
  private close(tag: Tag, read: boolean, overlooksErrors = false): boolean {
    const { scanner } = this;
    const bodyEnd = Math.max(scanner.previousEnd, scanner.commentEnd);
    if (!read) recover(scanner);
    const isOwn = scanner.tag === tag && scanner.is(Kind.ClosingTag);
    if (!isOwn) {
      const lacksSlash =
        scanner.tag === tag &&
        scanner.is(Kind.OpeningTag) &&
        scanner.argumentCount === 0 &&
        /^\s*(?:[[#]|$)/.test(scanner.peek(scanner.position));
      const isWrongClosingTag = scanner.is(Kind.ClosingTag) && !this.openSections.includes(scanner.tag);
      if (!lacksSlash && !isWrongClosingTag) {
        // After a fault, the closing tag may be what could not be read.
        const offset = read ? bodyEnd : scanner.start;
        if (read) noteMissingTag(scanner, tag, offset);
        else scanner.notes.tags.addFour(tag, TagForm.Close, offset, offset);
        scanner.goBackTo(scanner.start);
        return read;
      }
      scanner.faultHere("wrongClosingTag", { tag });
    } else if (scanner.tagFault === "argumentInClosingTag" && overlooksErrors) scanner.faultHere("overlookedArgument");
    else noteTagFault(scanner);
    scanner.notes.tags.addFour(tag, TagForm.Close, scanner.start, scanner.position);
    return read;
  }
}

/** After a fault, goes to the next tag that OPF has. Quotes cannot be trusted any more, so it pays no heed to them. */
export function recover(scanner: Scanner): void {
  if (endsBody(scanner) && (!scanner.is(Kind.OpeningTag) || scanner.tag !== Tag.Unknown)) return;
  const { text } = scanner;
  let at = text.indexOf("[", scanner.position);
  for (; at >= 0; at = text.indexOf("[", Math.max(at + 1, scanner.position))) {
    if (!isKnownTagAt(scanner, at)) continue;
    scanner.start = at;
    scanTag(scanner);
    if (endsBody(scanner)) return;
  }
  scanner.start = text.length;
  scanner.accept(Kind.End, text.length);
}
