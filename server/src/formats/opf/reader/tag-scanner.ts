/** Reads a tag with its arguments into the scanner's fields. */
import { Code, isQuote } from "../../../text/codes";
import type { DetailArgument } from "../../shared/faults";
import { unquoted } from "../names";
import { Tag, tagAt, TAGS } from "../tags";
import { endOfName, endOfSpaces, endOfTagName, startsName } from "./characters";
import type { OpfFaultKind, OpfFaults } from "./faults";
import { Kind, type Scanner } from "./scanner";

/** No tag has a use for more. */
const KEPT_ARGUMENTS = 4;
/** Matches a word such as `0.5` or `x[1]`, in a tag that ends on this line. */
const WORD_THAT_NEEDS_QUOTES = /^(?:[^\s[\]'"=<>]|\[[^\s[\]/]*\])+(?=(?:[ \t][^[\]\r\n]*)?\])/;

/** Matches the `c1]` of `[/con c1]`. */
const ARGUMENTS_AND_BRACKET = /^(?:(?:[A-Za-z_]\w*\b|'[\w ]*'|"[\w ]*") *)+\]/;

/** Reads the tag whose bracket the scanner is at. */
export function scanTag(scanner: Scanner): void {
  const { codes, start } = scanner;
  const closing = codes[start + 1] === Code.Slash;
  const nameStart = endOfSpaces(codes, start + (closing ? 2 : 1));
  const nameEnd = endOfTagName(codes, nameStart);
  scanner.tagNameStart = nameStart;
  scanner.tagNameEnd = nameEnd;
  scanner.tag = tagAt(codes, nameStart, nameEnd);
  scanner.argumentCount = 0;
  scanner.tagFault = undefined;
  scanner.lookedAt(nameEnd);
  if (nameEnd === nameStart) return scanner.accept(Kind.BrokenTag, start + (closing ? 2 : 1));
  if (codes[nameEnd] !== Code.RightBracket && codes[nameEnd] !== Code.Space) widenOddName(scanner);
  if (!closing) return scanArguments(scanner, scanner.tagNameEnd);
  const end = endOfSpaces(codes, scanner.tagNameEnd);
  scanner.lookedAt(end);
  if (codes[end] === Code.RightBracket) return scanner.accept(Kind.ClosingTag, end + 1);
  const extra = ARGUMENTS_AND_BRACKET.exec(scanner.peek(end))?.[0];
  scanner.tagFault = extra ? "argumentInClosingTag" : "missingBracket";
  scanner.accept(Kind.ClosingTag, extra ? end + extra.length : scanner.tagNameEnd);
}

/** Takes `[constrain-s]` for one misspelt name, rather than a name and an argument. */
function widenOddName(scanner: Scanner): void {
  const rest = WORD_THAT_NEEDS_QUOTES.exec(scanner.peek(scanner.tagNameEnd))?.[0];
  if (!rest || /[#[]/.test(rest)) return;
  scanner.tagNameEnd += rest.length;
  scanner.tag = Tag.Unknown;
  scanner.tagFault = "brokenTag";
}

/** Whether a tag that OPF has starts at this bracket, as opposed to an index such as `[1]`. */
export function isKnownTagAt({ codes }: Scanner, bracket: number): boolean {
  const nameStart = bracket + (codes[bracket + 1] === Code.Slash ? 2 : 1);
  return tagAt(codes, nameStart, endOfTagName(codes, nameStart)) !== Tag.Unknown;
}

export function argumentStart(scanner: Scanner, index: number): number {
  return scanner.argumentOffsets[3 * index + 1];
}

export function argumentEnd(scanner: Scanner, index: number): number {
  return scanner.argumentOffsets[3 * index + 2];
}

export function hasKey(scanner: Scanner, index: number): boolean {
  return scanner.argumentOffsets[3 * index] !== argumentStart(scanner, index);
}

/** Gives an argument without its quotes, or the empty text if it is missing or has a key. */
export function plainArgument(scanner: Scanner, index: number): string {
  if (index >= scanner.argumentCount || hasKey(scanner, index)) return "";
  return unquoted(scanner.text.slice(argumentStart(scanner, index), argumentEnd(scanner, index)));
}

export function internArgument(scanner: Scanner, index: number): number {
  const start = argumentStart(scanner, index);
  const end = argumentEnd(scanner, index);
  return scanner.tagFault === undefined ? scanner.intern(start, end) : scanner.internSlowly(start, end);
}

export function faultInArgument<Fault extends OpfFaultKind>(
  scanner: Scanner,
  fault: Fault,
  index: number,
  ...detail: DetailArgument<OpfFaults[Fault]>
): void {
  scanner.fault(fault, scanner.argumentOffsets[3 * index], argumentEnd(scanner, index), ...detail);
}

/** Notes what is wrong with the way that the current tag is written. */
export function noteTagFault(scanner: Scanner): void {
  if (scanner.tagFault === undefined) return;
  if (scanner.tagFault !== "bareArgument") return scanner.faultHere(scanner.tagFault);
  const { codes } = scanner;
  const before = scanner.notes.faults.length;
  for (let index = 0; index < Math.min(scanner.argumentCount, KEPT_ARGUMENTS); index++) {
    const start = argumentStart(scanner, index);
    const isWord =
      isQuote(codes[start]) || (startsName(codes[start]) && endOfName(codes, start) === argumentEnd(scanner, index));
    if (!isWord) scanner.fault("bareArgument", start, argumentEnd(scanner, index), { tag: scanner.tag });
  }
  if (scanner.notes.faults.length === before) scanner.faultHere("brokenTag");
}

function scanArguments(scanner: Scanner, nameEnd: number): void {
  const { codes, argumentOffsets } = scanner;
  let at = scanner.endOfLayout(nameEnd);
  while (codes[at] !== Code.RightBracket) {
    const start = at;
    let valueStart = start;
    let end = endOfArgument(scanner, start);
    if (end >= 0) at = scanner.endOfLayout(end);
    if (end >= 0 && codes[at] === Code.Equals && startsName(codes[start])) {
      valueStart = scanner.endOfLayout(at + 1);
      end = endOfArgument(scanner, valueStart);
      if (end >= 0) at = scanner.endOfLayout(end);
    }
    if (end < 0) return endUnfinishedTag(scanner, nameEnd, valueStart);
    if (scanner.argumentCount < KEPT_ARGUMENTS) {
      argumentOffsets[3 * scanner.argumentCount] = start;
      argumentOffsets[3 * scanner.argumentCount + 1] = valueStart;
      argumentOffsets[3 * scanner.argumentCount + 2] = end;
    }
    scanner.argumentCount++;
  }
  scanner.accept(Kind.OpeningTag, at + 1);
}

/** Finds the end of the argument that starts here, or gives -1 if none does. */
function endOfArgument(scanner: Scanner, start: number): number {
  const { codes } = scanner;
  if (start >= scanner.limit) return -1;
  if (isQuote(codes[start])) return scanner.endOfQuoted(start);
  const end = startsName(codes[start]) ? endOfName(codes, start) : start;
  if (end > start && (codes[end] === Code.RightBracket || codes[end] === Code.Space)) return end;
  const length = WORD_THAT_NEEDS_QUOTES.exec(scanner.peek(start))?.[0].length ?? 0;
  if (start + length <= end) return end > start ? end : -1;
  scanner.tagFault = "bareArgument";
  return start + length;
}

/** Ends a tag with no `]` after the arguments that it usually has. One with other trouble inside is broken. */
function endUnfinishedTag(scanner: Scanner, nameEnd: number, trouble: number): void {
  const { codes } = scanner;
  const rest = /^[^[\]\r\n]*\]/.exec(scanner.peek(trouble))?.[0];
  if (rest) return scanner.accept(Kind.BrokenTag, trouble + rest.length);
  if (isQuote(codes[trouble]) || scanner.suspectQuote > nameEnd) return scanner.accept(Kind.BrokenTag, nameEnd);

  scanner.argumentCount = Math.min(scanner.argumentCount, usualArgumentCount(scanner));
  scanner.tagFault = "missingBracket";
  const end = scanner.argumentCount > 0 ? argumentEnd(scanner, scanner.argumentCount - 1) : nameEnd;
  scanner.accept(Kind.OpeningTag, end);
}

function usualArgumentCount(scanner: Scanner): number {
  const { codes, tag } = scanner;
  if (tag === Tag.Con || tag === Tag.Hint || plainArgument(scanner, 0) === "disallow_new_variables") return 1;
  if (tag === Tag.Unknown) return 0;
  const { fewestArguments, mostArguments } = TAGS[tag];
  const isNamed = scanner.argumentCount > 1 && (isQuote(codes[argumentStart(scanner, 1)]) || hasKey(scanner, 1));
  return isNamed && fewestArguments > 0 && mostArguments > 1 ? 2 : fewestArguments;
}
