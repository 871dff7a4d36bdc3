/** Cuts what stands in brackets into its items. JSON, TOML and YAML's flow style differ only in strings and comments. */
import { Code, isQuote } from "../../../text/codes";
import { type Cutter, isSpace, type Parent } from "./cutter";

export interface Lexicon {
  /** Gives the end of the comment that starts here, or the same offset if none does. */
  endOfComment(cutter: Cutter, start: number): number;
  /** Gives the end of the string that starts at this quote, or the next offset if the quote opens none. */
  endOfString(cutter: Cutter, start: number, startsItem: boolean): number;
}

export interface Bracket extends Parent {
  /** Where the item that is being read starts, or -1 before its first word. */
  itemStart: number;
  /** The item holds a bracket, so it is no setting. */
  isNested: boolean;
  /** How many items have ended. */
  items: number;
  /** It may yet turn out to be a list of two plain items. */
  isPairSoFar: boolean;
}

export function opensBracket(code: number): boolean {
  return code === Code.LeftBrace || code === Code.LeftBracket;
}

/** Offers the items in the bracket that opens here, at any depth, and gives its end. */
export function cutBrackets(cutter: Cutter, start: number, parent: Parent, lexicon: Lexicon): number {
  return cutItems(cutter, start + 1, parent, [bracketAt(start, parent.nameStart)], lexicon, Infinity);
}

/** Makes the bracket that opens here. */
export function bracketAt(start: number, nameStart: number | undefined): Bracket {
  return { scope: start, nameStart, itemStart: -1, isNested: false, items: 0, isPairSoFar: true };
}

/**
 * Offers the items in the open brackets until all are closed, or up to a comma from `wanted` on, and gives that offset.
 * `open` then holds those that are still open.
 */
export function cutItems(
  cutter: Cutter,
  start: number,
  parent: Parent,
  open: Bracket[],
  lexicon: Lexicon,
  wanted: number,
): number {
  const { codes } = cutter;
  const { length } = cutter.source;
  let bracket = open[open.length - 1];
  let at = start;
  let itemEnd = at;
  while (at < length) {
    const code = codes[at];
    if (isSpace(code)) {
      at++;
      continue;
    }
    const afterComment = code === Code.Hash || code === Code.Slash ? lexicon.endOfComment(cutter, at) : at;
    if (afterComment > at) {
      at = afterComment;
    } else if (code === Code.Comma) {
      endItem(cutter, bracket, itemEnd);
      at++;
      if (at >= wanted && !bracket.isPairSoFar) return at;
    } else if (code === Code.RightBrace || code === Code.RightBracket) {
      endItem(cutter, bracket, itemEnd);
      at++;
      const isPair = code === Code.RightBracket && bracket.items === 2 && bracket.isPairSoFar;
      open.pop();
      const around = open.at(-1);
      if (isPair) cutter.offer(bracket.scope, at, "pair", around ?? parent);
      if (!around) return at;
      bracket = around;
    } else if (opensBracket(code)) {
      const nameStart = bracket.itemStart < 0 ? bracket.nameStart : bracket.itemStart;
      bracket.isNested = true;
      bracket.itemStart = -1;
      bracket = bracketAt(at++, nameStart);
      open.push(bracket);
    } else {
      const startsItem = bracket.itemStart < 0;
      if (startsItem) bracket.itemStart = at;
      at = isQuote(code) ? lexicon.endOfString(cutter, at, startsItem) : at + 1;
      itemEnd = at;
    }
  }
  endItem(cutter, bracket, itemEnd);
  return length;
}

function endItem(cutter: Cutter, bracket: Bracket, end: number): void {
  const { itemStart, isNested } = bracket;
  if (!isNested && itemStart >= 0) {
    bracket.items++;
    cutter.offer(itemStart, end, "item", bracket);
  }
  if (isNested || bracket.items > 2) bracket.isPairSoFar = false;
  bracket.itemStart = -1;
  bracket.isNested = false;
}
