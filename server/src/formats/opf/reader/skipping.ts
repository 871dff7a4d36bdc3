/**
 * The elements that MOSEK passes over: comments, the problem's name, hints, and what it does not know in `[vendor]`.
 */
import { NONE } from "../../../models/data/model";
import { Code, isQuote } from "../../../text/codes";
import { emptySpan, type Token } from "../../../text/span";
import { nearest } from "../../../text/wording/nearest";
import { opfDialect } from "../dialect";
import { Tag, TAGS } from "../tags";
import { Expected } from "./faults";
import { TagForm } from "./notes";
import { Kind, PLAIN_TOKEN, type Scanner } from "./scanner";
import { argumentEnd, argumentStart, isKnownTagAt, noteTagFault, plainArgument, scanTag } from "./tag-scanner";

/** Reading this much twice for every element is still quick. */
const SHORT_SEARCH = 512;

interface OpenElement {
  readonly tag: Tag;
  readonly name: string;
  readonly start: number;
  readonly bodyStart: number;
  readonly argument?: Token;
  readonly inComment: boolean;
  /** MOSEK reads a proper token after this element, before it goes on skipping. */
  readonly tokenAfter: boolean;
}

interface Failure {
  readonly fault: "unexpected" | "unclosedTextQuote" | "bracketInText";
  readonly start: number;
  readonly end: number;
}

/** Reads the next token of a statement. MOSEK takes a `[comment]` between any two. */
export function advance(scanner: Scanner): void {
  const previousEnd = scanner.position;
  for (scanner.scan(); scanner.is(Kind.Bracket); scanner.scan()) {
    scanTag(scanner);
    if (scanner.tag !== Tag.Comment || !scanner.is(Kind.OpeningTag)) break;
    skipElement(scanner, false);
    scanner.commentEnd = scanner.position;
  }
  scanner.previousEnd = previousEnd;
}

/**
 * Skips the element whose start tag the scanner is at. With `tokenFirst`, it reads one proper token before it starts to
 * skip, as MOSEK does for some elements.
 */
export function skipElement(scanner: Scanner, tokenFirst: boolean): void {
  const element = openElement(scanner, false, false);
  noteTagFault(scanner);
  scanner.notes.tags.addFour(element.tag, TagForm.Open, element.start, element.bodyStart);
  const forget = scanner.notes.bookmark();
  const retry = (): void => {
    forget();
    scanner.goBackTo(element.bodyStart);
  };
  if (!scanner.cautious) {
    if (!skipBody(scanner, element, tokenFirst)) return;
    scanner.cautious = scanner.position - element.start > SHORT_SEARCH;
    retry();
  }

  // MOSEK is lost by now. To name the cause, look again at only what was evidently meant as the body.
  const closed = seekEvidentEnd(scanner, element);
  const { start, position: end, limit } = scanner;
  retry();
  if (!closed) {
    scanner.position = start;
    return noteMissingTag(scanner, element.tag, start);
  }
  scanner.limit = end;
  const failure = skipBody(scanner, element, tokenFirst);
  scanner.limit = limit;
  if (!failure) return;
  retry();
  const body = { start: element.bodyStart, end: start };
  if (failure.fault === "unexpected") {
    scanner.fault(failure.fault, failure.start, failure.end, { expected: Expected.Tag });
  } else scanner.fault(failure.fault, failure.start, failure.end, { tag: element.tag, body });
  scanner.position = end;
  scanner.notes.tags.addFour(element.tag, TagForm.Close, start, end);
}

/** Skips text between the outermost elements, as MOSEK does if it starts with a token. MOSEK takes `[/]` for one. */
export function skipOutermostText(scanner: Scanner): void {
  const { text } = scanner;
  while (startsOutermostText(scanner)) {
    let { start } = scanner;
    if (scanner.is(Kind.UnclosedQuote)) start = scanner.position;
    for (;;) {
      const quote = skipText(scanner, Tag.Top);
      if (quote >= 0 && text.includes("[", quote)) {
        scanner.fault("swallowedText", quote, quote + 1, { tag: Tag.Top, partner: emptySpan(scanner.limit) });
      }
      const [, spaces, firstLine] = /^(\s*)(.*)/.exec(text.slice(start, scanner.position)) ?? ["", "", ""];
      start += spaces.length;
      if (/^[^#]/.test(firstLine)) scanner.fault("strayText", start, start + firstLine.trimEnd().length);
      scanner.scan();
      if (scanner.is(Kind.Bracket)) scanTag(scanner);
      if (!scanner.is(Kind.OpeningTag) || scanner.tag !== Tag.Comment) break;
      skipElement(scanner, false);
      start = scanner.position;
    }
  }
}

function startsOutermostText(scanner: Scanner): boolean {
  const { codes, start, limit } = scanner;
  if (scanner.is(Kind.BrokenTag)) return scanner.text.startsWith("[/]", start);
  if (!scanner.is(Kind.UnclosedQuote) || scanner.cautious) return scanner.isAmong(PLAIN_TOKEN);
  // Here it matters that MOSEK pairs the quote with any later one, because it may then accept the file.
  let partner = start + 1;
  while (partner < limit && codes[partner] !== codes[start]) partner += codes[partner] === Code.Backslash ? 2 : 1;
  scanner.lookedAt(partner);
  scanner.cautious = partner >= limit;
  if (scanner.cautious) return false;
  scanner.fault("swallowedText", start, start + 1, { tag: Tag.Top, partner: { start: partner, end: partner + 1 } });
  scanner.position = partner + 1;
  return true;
}

export function noteMissingTag(scanner: Scanner, tag: Tag, offset: number): void {
  scanner.fault("unclosedTag", offset, offset, { tag });
  scanner.notes.tags.addFour(tag, TagForm.Missing, offset, offset);
}

/**
 * Goes to the next `[` outside quotes, and returns where the quote starts that is still open at the end, or -1.
 * MOSEK knows no escapes and no `#` here, and a quote of the other kind takes over from an open one.
 */
function skipText(scanner: Scanner, ownTag: Tag): number {
  const { codes, limit } = scanner;
  let quote = 0;
  let quoteStart = -1;
  let at = scanner.position;
  let swallows = false;
  for (; at < limit && (quote !== 0 || codes[at] !== Code.LeftBracket); at++) {
    const code = codes[at];
    if (code === Code.LeftBracket) swallows ||= codes[at + 1] === Code.Slash && isKnownTagAt(scanner, at);
    if (!isQuote(code)) continue;
    if (quote === 0) quoteStart = at;
    quote = quote === code ? 0 : code;
    if (quote !== 0 || !swallows) continue;
    if (/[\r\n]|\[\w/.test(scanner.text.slice(quoteStart, at))) {
      scanner.fault("swallowedText", quoteStart, quoteStart + 1, { tag: ownTag, partner: { start: at, end: at + 1 } });
    }
    swallows = false;
  }
  scanner.position = at;
  return quote === 0 ? -1 : quoteStart;
}

/** Skips an element's body exactly as MOSEK does. Gives what MOSEK stumbles over, or undefined if it gets through. */
function skipBody(scanner: Scanner, outer: OpenElement, tokenFirst: boolean): Failure | undefined {
  const open = [outer];
  let wantsToken = tokenFirst;
  for (;;) {
    const inner = open[open.length - 1];
    if (wantsToken) {
      scanner.scan();
      if (scanner.is(Kind.Illegal) || scanner.is(Kind.UnclosedQuote)) {
        return { fault: "unexpected", start: scanner.start, end: scanner.position };
      }
    }
    if (!wantsToken || !scanner.is(Kind.Bracket)) {
      const quote = skipText(scanner, inner.tag);
      if (quote >= 0) return { fault: "unclosedTextQuote", start: quote, end: quote + 1 };
      scanner.scan();
    }
    const [start, end] = inner === outer ? [scanner.start, scanner.position] : [inner.start, inner.bodyStart];
    const culprit: Failure = { fault: "bracketInText", start, end };
    if (scanner.is(Kind.End)) return culprit;
    scanTag(scanner);
    const isOwnEnd = inner === outer && takeOwnClosingTag(scanner, outer);
    const isMalformed = scanner.is(Kind.BrokenTag) || (scanner.tagFault !== undefined && !isOwnEnd);
    if (isMalformed) return { fault: "bracketInText", start: scanner.start, end: scanner.position };

    if (scanner.is(Kind.OpeningTag)) {
      // MOSEK takes turns: it reads a token after an element that it skipped to, and skips after one that came as a
      // token.
      const tokenAfter = !inner.inComment && wantsToken === (scanner.tag === Tag.Comment);
      const element = openElement(scanner, inner.inComment, tokenAfter);
      if (inner.tag === Tag.ProblemName && inner === outer && element.tag !== Tag.Comment) {
        return { ...culprit, end: scanner.position };
      }
      if (!inner.inComment) scanner.notes.tags.addFour(element.tag, TagForm.Open, element.start, element.bodyStart);
      open.push(element);
      wantsToken = false;
      continue;
    }
    if (tagName(scanner) !== inner.name && !isOwnEnd) {
      return inner === outer ? { ...culprit, end: scanner.position } : culprit;
    }
    open.pop();
    const parent = open.at(-1);
    if (!parent?.inComment) noteSkipped(scanner, inner, outer);
    if (!parent) return undefined;
    wantsToken = inner.tokenAfter;
  }
}

/** Whether the scanner is at the element's closing tag. It notes any typo in that tag. */
function takeOwnClosingTag(scanner: Scanner, { tag, name }: OpenElement): boolean {
  if (!scanner.is(Kind.ClosingTag) || tag === Tag.Unknown) return false;
  if (scanner.tag === tag) noteTagFault(scanner);
  else if (nearest(tagName(scanner), [name]).length > 0) scanner.faultHere("wrongClosingTag", { tag });
  else return false;
  return true;
}

/** Stops at the element's own closing tag and returns true, or else at the next section or the end. */
function seekEvidentEnd(scanner: Scanner, element: OpenElement): boolean {
  const { text } = scanner;
  let at = text.indexOf("[", scanner.position);
  for (; at >= 0; at = text.indexOf("[", Math.max(at + 1, scanner.position))) {
    scanner.start = at;
    scanTag(scanner);
    if (scanner.is(Kind.ClosingTag) && tagName(scanner) === element.name) return true;
    const isSection = scanner.is(Kind.OpeningTag) && TAGS[scanner.tag]?.parents[0] === Tag.Top;
    if (isSection && (scanner.tag !== Tag.Comment || element.tag === Tag.Comment)) return false;
  }
  scanner.start = scanner.limit;
  scanner.position = scanner.limit;
  return false;
}

/** Notes a skipped element, and what MOSEK loses with it. The scanner is at the element's closing tag. */
function noteSkipped(scanner: Scanner, element: OpenElement, outer: OpenElement): void {
  const { tag, start, bodyStart } = element;
  scanner.notes.tags.addFour(tag, TagForm.Close, scanner.start, scanner.position);
  if (tag === Tag.Hint) return noteHint(scanner, element);
  if (tag === Tag.P) return noteSkippedSetting(scanner, element, outer);
  const isInnerSection = TAGS[tag]?.parents[0] === Tag.Top && tag !== Tag.Comment && start !== outer.start;
  if (isInnerSection) scanner.fault("ignoredElement", start, bodyStart, { tag });
}

function noteHint(scanner: Scanner, { bodyStart, argument }: OpenElement): void {
  const { start, end, text } = trimmedBody(scanner, bodyStart);
  const nameId = argument ? scanner.names.internText(argument.text) : NONE;
  scanner.notes.model.hints.add(nameId, /^\d+$/.test(text) ? Number(text) : NaN, start, end);
}

function noteSkippedSetting(scanner: Scanner, { start, bodyStart, argument }: OpenElement, outer: OpenElement): void {
  const value = trimmedBody(scanner, bodyStart);
  const end = scanner.position;
  const isMoseks = argument !== undefined && /^MSK_/i.test(argument.text);
  scanner.fault("ignoredSetting", start, end, { isMoseks, skippedTag: { start: outer.start, end: outer.bodyStart } });
  if (!isMoseks) return;
  scanner.notes.settings.push({ name: argument, value, span: { start, end }, dialect: opfDialect, skipped: true });
}

/** Gives the text from the start of a body up to the current tag, without the spaces at its edges. */
function trimmedBody(scanner: Scanner, bodyStart: number): Token {
  const body = scanner.peek(bodyStart).slice(0, scanner.start - bodyStart);
  const text = body.trim();
  const start = bodyStart + body.indexOf(text);
  return { start, end: start + text.length, text };
}

function openElement(scanner: Scanner, inComment: boolean, tokenAfter: boolean): OpenElement {
  const { tag, start, position: bodyStart } = scanner;
  const text = plainArgument(scanner, 0);
  const quotes = text && isQuote(scanner.codes[argumentStart(scanner, 0)]) ? 1 : 0;
  const argument = text
    ? { start: argumentStart(scanner, 0) + quotes, end: argumentEnd(scanner, 0) - quotes, text }
    : undefined;
  return {
    tag,
    name: tagName(scanner),
    start,
    bodyStart,
    argument,
    tokenAfter,
    inComment: inComment || tag === Tag.Comment,
  };
}

function tagName(scanner: Scanner): string {
  return scanner.text.slice(scanner.tagNameStart, scanner.tagNameEnd).toLowerCase();
}
