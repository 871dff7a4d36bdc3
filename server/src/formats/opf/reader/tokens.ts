/**
 * The small steps that statements share.
 * Each recognizes the usual typos at its place, notes them, and reads on as if they were mended.
 */
import { Role } from "../../../models/data/model";
import { Code } from "../../../text/codes";
import { endOfSeparatedNumber, plainNumbers } from "../../shared/separated-numbers";
import { isQuote } from "./characters";
import type { Expected } from "./faults";
import { Kind, type Scanner } from "./scanner";
import { advance } from "./skipping";
import { isKnownTagAt } from "./tag-scanner";

/** Other programs' spellings, and the look-alikes that come with pasted text. */
export const MISSPELLINGS: Readonly<Record<string, { readonly kind: Kind; readonly mended: string }>> = {
  "==": { kind: Kind.Equals, mended: "=" },
  "=<": { kind: Kind.AtMost, mended: "<=" },
  "=>": { kind: Kind.AtLeast, mended: ">=" },
  "< =": { kind: Kind.AtMost, mended: "<=" },
  "> =": { kind: Kind.AtLeast, mended: ">=" },
  "≤": { kind: Kind.AtMost, mended: "<=" },
  "≥": { kind: Kind.AtLeast, mended: ">=" },
  "≦": { kind: Kind.AtMost, mended: "<=" },
  "≧": { kind: Kind.AtLeast, mended: ">=" },
  "⩽": { kind: Kind.AtMost, mended: "<=" },
  "⩾": { kind: Kind.AtLeast, mended: ">=" },
  "×": { kind: Kind.Star, mended: "*" },
  "·": { kind: Kind.Star, mended: "*" },
  "⋅": { kind: Kind.Star, mended: "*" },
  "−": { kind: Kind.Minus, mended: "-" },
  "–": { kind: Kind.Minus, mended: "-" },
  "**": { kind: Kind.Caret, mended: "^" },
};

const NOT_EQUAL = /^(?:<>|><|[!~/]=|≠)/;
const SUPERSCRIPT = /[⁰¹²³⁴-⁹⁺⁻ⁿ]/;
/** What shows that `1_000` was no whole term: a name after it, or a relation and a name. */
const AFTER_COEFFICIENT = /^(?:\s*[<>=]+\s*[+-]?\s*(?:[\d.]+\s+)?|\s+)[A-Za-z_'"(]/;
const ODD_NAME = /^(?:[\p{L}\p{M}\p{N}_{}$@!?|&~]|[.:](?=[\p{L}\p{N}_])|\[[\w.,-]*\]|\([\w.,]+\))+/u;
const MAY_CONTINUE_NAME = Uint8Array.from({ length: 256 }, (_, code) =>
  Number(code === Code.Foreign || "$@!?|&~.:[(".includes(String.fromCharCode(code))),
);

/** `advance`, with an eye for typos in the token. */
export function nextToken(scanner: Scanner): void {
  advance(scanner);
  if (scanner.kind === Kind.Illegal) mendIllegal(scanner, true);
}

/** Returns false, so that a caller can give up in one line. */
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

/** 1 or -1. There need not be a sign. */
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
  const isSingle = scanner.position === scanner.start + 1 && !mendSpelling(scanner) && !scanner.is(Kind.Equals);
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
 * The number of the name token, which grows if it goes on with characters that need quotes. The scanner stays on it.
 */
export function readName(scanner: Scanner, role: Role): number {
  const { codes, start, position } = scanner;
  if (isQuote(codes[start])) {
    if (position === start + 2) scanner.faultHere(role === Role.Declaration ? "emptyDeclaration" : "emptyName");
    return scanner.intern(start, position);
  }
  const next = codes[position];
  if (MAY_CONTINUE_NAME[next] === 0 || (next === Code.LeftBracket && isKnownTagAt(scanner, position)))
    return scanner.intern(start, position);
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
  const name = readName(scanner, role);
  scanner.notes.model.mentions.add(name, role, scanner.start, scanner.position);
  nextToken(scanner);
  return name;
}

/** Widens the token if one of the `MISSPELLINGS` starts with it. */
export function mendSpelling(scanner: Scanner): boolean {
  const { text, start, codes } = scanner;
  // The usual case, an operator and a space, is kept quick.
  if (codes[start] !== Code.Foreign && codes[start + 1] === Code.Space && codes[start + 2] !== Code.Equals)
    return false;
  const written = Object.keys(MISSPELLINGS).find((candidate) => text.startsWith(candidate, start));
  if (!written || (codes[start] === Code.Foreign && !scanner.is(Kind.Illegal))) return false;
  scanner.accept(MISSPELLINGS[written].kind, start + written.length);
  scanner.faultHere("misspelt");
  return true;
}

/** Passes `%` comments and spaces that MOSEK does not know. Within a statement it also mends operators and names. */
export function mendIllegal(scanner: Scanner, inStatement: boolean): void {
  const { previousEnd } = scanner;
  while (scanner.is(Kind.Illegal)) {
    const ahead = scanner.peek(scanner.start);
    const oddSpaces = /^(?:[^\S \t\r\n]|\u200B)+/.exec(ahead)?.[0];
    if (oddSpaces) {
      scanner.position = scanner.start + oddSpaces.length;
      scanner.faultHere("misspelt");
    } else if (/^%(?![^[\r\n]*\[\/)/.test(ahead)) {
      scanner.position = scanner.endOfLine(scanner.start);
      scanner.faultHere("foreignComment");
    } else {
      // An empty name token, which `readName` then widens.
      if (inStatement && !mendSpelling(scanner) && /^\p{L}/u.test(ahead)) scanner.accept(Kind.Name, scanner.start);
      else if (scanner.is(Kind.Illegal) && (ahead.codePointAt(0) ?? 0) > 0xffff) scanner.position++;
      break;
    }
    advance(scanner);
  }
  scanner.previousEnd = previousEnd;
}
