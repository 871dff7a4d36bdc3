/** The small steps that statements share. Each notes the usual typos, and reads on as if they were fixed. */
import { Role } from "../../../models/data/model";
import { Code, isQuote } from "../../../text/codes";
import { endOfSeparatedNumber, plainNumbers } from "../../shared/separated-numbers";
import type { Expected } from "./faults";
import { Kind, type Scanner } from "./scanner";
import { advance } from "./skipping";
import { isKnownTagAt } from "./tag-scanner";

/** Other programs' spellings, and the look-alikes that come with pasted text. */
export const MISSPELLINGS: Readonly<Record<string, { readonly kind: Kind; readonly correct: string }>> = {
  "==": { kind: Kind.Equals, correct: "=" },
  "=<": { kind: Kind.AtMost, correct: "<=" },
  "=>": { kind: Kind.AtLeast, correct: ">=" },
  "< =": { kind: Kind.AtMost, correct: "<=" },
  "> =": { kind: Kind.AtLeast, correct: ">=" },
  "≤": { kind: Kind.AtMost, correct: "<=" },
  "≥": { kind: Kind.AtLeast, correct: ">=" },
  "≦": { kind: Kind.AtMost, correct: "<=" },
  "≧": { kind: Kind.AtLeast, correct: ">=" },
  "⩽": { kind: Kind.AtMost, correct: "<=" },
  "⩾": { kind: Kind.AtLeast, correct: ">=" },
  "×": { kind: Kind.Star, correct: "*" },
  "·": { kind: Kind.Star, correct: "*" },
  "⋅": { kind: Kind.Star, correct: "*" },
  "−": { kind: Kind.Minus, correct: "-" },
  "–": { kind: Kind.Minus, correct: "-" },
  "**": { kind: Kind.Caret, correct: "^" },
};

const NOT_EQUAL = /^(?:<>|><|[!~/]=|≠)/;
const SUPERSCRIPT = /[⁰¹²³⁴-⁹⁺⁻ⁿ]/;
/** Matches what shows that `1_000` was no whole term: a name after it, or a relation and a name. */
const AFTER_COEFFICIENT = /^(?:\s*[<>=]+\s*[+-]?\s*(?:[\d.]+\s+)?|\s+)[A-Za-z_'"(]/;
/** Matches the rest of a name that needs quotes, such as the `[1]`, `.a` or `(i,j)` after an `x`. */
const ODD_NAME = /^(?:[\p{L}\p{M}\p{N}_{}$@!?|&~]|[.:](?=[\p{L}\p{N}_])|\[[\w.,-]*\]|\([\w.,]+\))+/u;
const MAY_CONTINUE_NAME = Uint8Array.from({ length: 256 }, (_, code) =>
  code === Code.Foreign || "$@!?|&~.:[(".includes(String.fromCharCode(code)) ? 1 : 0,
);
/** Matches white space that MOSEK does not know, such as a no-break space. */
const ODD_SPACES = /^(?:[^\S \t\r\n]|\u200B)+/;
/** Matches a `%`, unless the next tag on its line is a closing one. */
const PERCENT_COMMENT = /^%(?![^[\r\n]*\[\/)/;

/** Reads the next token as `advance` does, with an eye for typos in it. */
export function nextToken(scanner: Scanner): void {
  advance(scanner);
  if (scanner.kind === Kind.Illegal) readPastIllegal(scanner, true);
}

/** Notes that the token is not the expected one. Returns false, so that a caller can give up in one line. */
export function unexpected(scanner: Scanner, expected: Expected): false {
  const quote = scanner.suspectQuote < 0 && scanner.is(Kind.UnclosedQuote) ? scanner.start : scanner.suspectQuote;
  const notEqual = NOT_EQUAL.exec(scanner.peek(scanner.start))?.[0];
  if (quote >= 0) scanner.fault("unclosedQuote", quote, quote + 1);
  else if (scanner.is(Kind.BrokenTag)) scanner.faultHere("brokenTag");
  else if (notEqual) scanner.fault("notEqual", scanner.start, scanner.start + notEqual.length);
  else scanner.faultHere("unexpected", { expected });
  return false;
}

export function endsBody({ kind }: Scanner): boolean {
  return kind === Kind.ClosingTag || kind === Kind.OpeningTag || kind === Kind.End;
}

export function isSign({ kind }: Scanner): boolean {
  return kind === Kind.Plus || kind === Kind.Minus;
}

export function isRelation({ kind }: Scanner): boolean {
  return kind === Kind.AtMost || kind === Kind.AtLeast || kind === Kind.Equals;
}

/** Passes the sign, if there is one, and gives 1 or -1. */
export function takeSign(scanner: Scanner): number {
  if (!isSign(scanner)) return 1;
  const { start } = scanner;
  let sign = scanner.is(Kind.Minus) ? -1 : 1;
  nextToken(scanner);
  if (!isSign(scanner)) return sign;
  for (; isSign(scanner); nextToken(scanner)) if (scanner.is(Kind.Minus)) sign = -sign;
  scanner.fault("twoSigns", start, scanner.previousEnd, { sign });
  return sign;
}

/** What MOSEK takes right after a number: nothing, the name of a term, or the next bound of those without `[b]`. */
export enum AfterNumber {
  Nothing,
  Name,
  Statement,
}

/** Returns the value of the number token, and moves on. */
export function takeNumber(scanner: Scanner, after = AfterNumber.Nothing): number {
  const { codes, start, position, text } = scanner;
  let { value } = scanner.number;
  if (value === Infinity) {
    scanner.faultHere("overflow");
    value = 1;
  }
  const end = endOfSeparatedNumber(text, codes, position);
  if (end > position && !startsNextToken(scanner, end, after)) {
    scanner.position = end;
    scanner.faultHere("decimalComma");
    value = Number(plainNumbers(text.slice(start, end))[0]) || 0;
  }
  nextToken(scanner);
  return value;
}

/** Whether MOSEK accepts the digits after the number token, up to the offset, as the start of something else. */
function startsNextToken(scanner: Scanner, end: number, after: AfterNumber): boolean {
  const { codes, start, position } = scanner;
  if (after === AfterNumber.Nothing) return false;
  if (isQuote(codes[position]) || (after === AfterNumber.Statement && codes[position] === Code.Space)) return true;
  if (scanner.text[position] !== "_") return false;
  if (after === AfterNumber.Name && AFTER_COEFFICIENT.test(scanner.peek(end))) return false;
  if (scanner.text.slice(position, end).includes(".")) return false;
  scanner.fault("digitsAsName", start, end, { name: { start: position, end } });
  return true;
}

export function takeRelation(scanner: Scanner): Kind {
  const isSingle = scanner.position === scanner.start + 1 && !takeMisspelling(scanner) && !scanner.is(Kind.Equals);
  const { kind, start, position, codes } = scanner;
  const isStrict = isSingle && codes[start] !== Code.Foreign;
  const isDoubled = codes[position] === Code.Less || codes[position] === Code.Greater;
  if (isStrict && !isDoubled) scanner.faultHere("strictRelation");
  if (isStrict && isDoubled && NOT_EQUAL.test(scanner.peek(start))) {
    scanner.position++;
    scanner.faultHere("notEqual");
  }
  nextToken(scanner);
  return kind;
}

/**
 * Gives the `nameId` of the name token, which grows if it goes on with characters that need quotes. The scanner stays
 * on it.
 */
export function readNameToken(scanner: Scanner, role: Role): number {
  const { codes, start, position } = scanner;
  if (isQuote(codes[start])) {
    if (position === start + 2) scanner.faultHere(role === Role.Declaration ? "emptyDeclaration" : "emptyName");
    return scanner.intern(start, position);
  }
  const next = codes[position];
  if (MAY_CONTINUE_NAME[next] === 0 || (next === Code.LeftBracket && isKnownTagAt(scanner, position))) {
    return scanner.intern(start, position);
  }
  scanner.position += ODD_NAME.exec(scanner.peek(position))?.[0].length ?? 0;
  const isInTerm = role === Role.Term || role === Role.Product;
  const stemLength = isInTerm ? scanner.text.slice(start, scanner.position).search(SUPERSCRIPT) : -1;
  if (stemLength > 0) {
    scanner.fault("superscript", start, scanner.position, {
      power: { start: start + stemLength, end: scanner.position },
    });
    return scanner.internSlowly(start, start + stemLength);
  }
  if (scanner.position > position || position === start) scanner.faultHere("bareName");
  return scanner.internSlowly(start, scanner.position);
}

export function takeMention(scanner: Scanner, role: Role): number {
  const nameId = readNameToken(scanner, role);
  scanner.notes.model.mentions.addFour(nameId, role, scanner.start, scanner.position);
  nextToken(scanner);
  return nameId;
}

/** Widens the token and notes a fault if one of the `MISSPELLINGS` starts with it. Gives whether one does. */
export function takeMisspelling(scanner: Scanner): boolean {
  const { text, start, codes } = scanner;
  // The usual case, an operator and a space, is kept quick.
  if (codes[start] !== Code.Foreign && codes[start + 1] === Code.Space && codes[start + 2] !== Code.Equals) {
    return false;
  }
  const written = Object.keys(MISSPELLINGS).find((candidate) => text.startsWith(candidate, start));
  if (!written || (codes[start] === Code.Foreign && !scanner.is(Kind.Illegal))) return false;
  scanner.accept(MISSPELLINGS[written].kind, start + written.length);
  scanner.faultHere("misspelt");
  return true;
}

/** Passes `%` comments and spaces that MOSEK does not know. In a statement it also takes odd operators and names. */
export function readPastIllegal(scanner: Scanner, inStatement: boolean): void {
  const { previousEnd } = scanner;
  while (scanner.is(Kind.Illegal)) {
    const ahead = scanner.peek(scanner.start);
    const oddSpaces = ODD_SPACES.exec(ahead)?.[0];
    if (oddSpaces) {
      scanner.position = scanner.start + oddSpaces.length;
      scanner.faultHere("misspelt");
    } else if (PERCENT_COMMENT.test(ahead)) {
      scanner.position = scanner.endOfLine(scanner.start);
      scanner.faultHere("foreignComment");
    } else {
      // An empty name token, which `readNameToken` then widens.
      if (inStatement && !takeMisspelling(scanner) && /^\p{L}/u.test(ahead)) scanner.accept(Kind.Name, scanner.start);
      else if (scanner.is(Kind.Illegal) && (ahead.codePointAt(0) ?? 0) > 0xffff) scanner.position++;
      break;
    }
    advance(scanner);
  }
  scanner.previousEnd = previousEnd;
}
