/** Cuts YAML into its entries, by their indents. It steps over all that only looks like one, such as a text's lines. */
import { Code, isQuote } from "../../../text/codes";
import { cutBrackets, type Lexicon, opensBracket } from "./brackets";
import { type Cutter, endsLine, isSpace, type Parent, type Stop } from "./cutter";

/** A key, a list's dash or a document, with the lines below that belong to it. */
interface Level extends Parent {
  /** A line belongs to it if it starts further to the right. */
  readonly column: number;
  /** Where the key starts, as long as its value may be a single one. */
  entryStart?: number;
  /** The end of the key or the value, as far as it has been read. */
  entryEnd: number;
  /** The value has no quotes, so further lines may continue it. */
  isPlain: boolean;
}

/** A list may have the indent of its key, so a dash counts as standing a little to the right of its column. */
const DASH_SHIFT = 0.5;
/** Inside brackets, a quote opens a string only at the start of a key or a value. `it's` is a word. */
const AT_START_OF_VALUE = /(?<=[:?]\s*|[!&]\S*\s+)/y;

const LEXICON: Lexicon = {
  endOfComment: (cutter, start) => (startsComment(cutter.codes, start) ? cutter.comment(start) : start),
  endOfString(cutter, start, startsItem) {
    AT_START_OF_VALUE.lastIndex = start;
    return startsItem || AT_START_OF_VALUE.test(cutter.source) ? endOfQuoted(cutter, start) : start + 1;
  },
};

export function cutYaml(cutter: Cutter): Stop | undefined {
  return new YamlLines(cutter).cut();
}

class YamlLines {
  private readonly codes: Uint8Array;
  private readonly outer: Level[];
  private level: Level;
  private stop?: Stop;

  constructor(private readonly cutter: Cutter) {
    this.codes = cutter.codes;
    this.outer = cutter.open.map(({ column = -1, scope, nameStart }) => levelAt(column, scope, nameStart));
    this.level = this.outer.pop()!;
  }

  cut(): Stop | undefined {
    const { cutter } = this;
    const { length } = cutter.source;
    for (let at = cutter.contentStart; at < length; at = this.afterLine(at)) {
      at = this.readLine(at);
      if (this.stop) return this.stop;
    }
    this.leave(0);
    return undefined;
  }

  /** Reads the line that starts here, and any others that its value takes. Gives the offset where it has stopped. */
  private readLine(lineStart: number): number {
    const { cutter, codes } = this;
    let at = cutter.afterSpaces(lineStart);
    if (this.isAtEnd(at)) return at;
    if (isDocumentMark(codes, lineStart)) {
      this.leave(0);
      this.level = levelAt(-1, lineStart, undefined);
      return this.readValue(lineStart + 3);
    }
    // Only one branch of a template's `{% if %}` is kept, so their entries are not applied together.
    if (cutter.source.startsWith("{%", at) || cutter.source.startsWith("{{", at)) {
      this.leave(this.level.entryStart === undefined ? Infinity : this.level.column);
      this.level = { ...this.level, scope: at };
      return at;
    }
    const dashShift = codes[at] === Code.Minus && isSpace(codes[at + 1]) ? DASH_SHIFT : 0;
    this.leave(at - lineStart + dashShift);
    if (this.level.isPlain) {
      const end = endOfPlain(codes, at);
      if (codes[end] !== Code.Colon) return this.extendEntry(end);
      this.leave(this.level.column);
    }
    if (lineStart >= cutter.wanted && this.level.entryStart === undefined && !this.level.isPlain) {
      this.stop = { offset: lineStart, open: [...this.outer, this.level], scannedTo: cutter.endOfLine(at) };
      return lineStart;
    }
    while (isIndicator(codes, at)) {
      this.enter(levelAt(at - lineStart + DASH_SHIFT, at, this.level.nameStart));
      at = cutter.afterSpaces(at + 1);
    }
    const keyStart = this.afterProperties(at);
    const colon = this.colonAfterKey(keyStart);
    if (colon === undefined) return this.readValue(at);
    this.enter(levelAt(at - lineStart, keyStart, keyStart));
    this.level.entryStart = keyStart;
    this.extendEntry(colon + 1);
    return this.readValue(colon + 1);
  }

  private colonAfterKey(start: number): number | undefined {
    const { cutter, codes } = this;
    if (opensBracket(codes[start]) || opensText(codes[start]) || this.isAtEnd(start)) return undefined;
    const end = isQuote(codes[start]) ? cutter.afterSpaces(endOfQuoted(cutter, start)) : endOfPlain(codes, start);
    return codes[end] === Code.Colon ? end : undefined;
  }

  private readValue(from: number): number {
    const { cutter, codes, level } = this;
    const start = this.afterProperties(cutter.afterSpaces(from));
    if (this.isAtEnd(start)) return start;
    if (isQuote(codes[start])) return this.extendEntry(endOfQuoted(cutter, start));
    if (opensText(codes[start])) return this.extendEntry(this.endOfText(start));
    if (opensBracket(codes[start])) {
      level.entryStart = undefined;
      // The pairs of a list form one table, although each has a dash of its own.
      const scope = level.column % 1 === DASH_SHIFT ? this.outer[this.outer.length - 1].scope : level.scope;
      return cutBrackets(cutter, start, { scope, nameStart: level.nameStart }, LEXICON);
    }
    level.isPlain = true;
    return this.extendEntry(endOfPlain(codes, start));
  }

  /** Finds the end of the text that `|` or `>` opens. */
  private endOfText(start: number): number {
    const { cutter, codes } = this;
    let end = this.afterLine(start) - 1;
    while (end < cutter.source.length) {
      const first = cutter.afterSpaces(end + 1);
      const isIndented = first - (end + 1) > this.level.column && !isDocumentMark(codes, end + 1);
      if (!isIndented && !endsLine(codes[first])) break;
      end = cutter.endOfLine(first);
    }
    return end;
  }

  /** Steps over an anchor and a tag. */
  private afterProperties(from: number): number {
    const { codes } = this;
    let at = from;
    while (codes[at] === Code.Ampersand || codes[at] === Code.Exclamation) {
      while (!isSpace(codes[at])) at++;
      at = this.cutter.afterSpaces(at);
    }
    return at;
  }

  /** Steps over the rest of a line, and notes its comment. */
  private afterLine(from: number): number {
    const { cutter, codes } = this;
    const { length } = cutter.source;
    let at = from;
    while (at < length && !endsLine(codes[at])) at = startsComment(codes, at) ? cutter.comment(at) : at + 1;
    return at + 1;
  }

  private isAtEnd(at: number): boolean {
    return isSpace(this.codes[at]) || this.codes[at] === Code.Hash;
  }

  private extendEntry(end: number): number {
    this.level.entryEnd = end;
    return end;
  }

  private enter(level: Level): void {
    this.level.entryStart = undefined;
    this.outer.push(this.level);
    this.level = level;
  }

  /** Ends the levels that a line with this indent does not belong to. */
  private leave(column: number): void {
    while (this.level.column >= column && this.outer.length > 0) {
      const { entryStart, entryEnd } = this.level;
      const parent = this.outer.pop()!;
      if (entryStart !== undefined) this.cutter.offer(entryStart, entryEnd, "line", parent);
      this.level = parent;
    }
  }
}

function levelAt(column: number, scope: number, nameStart: number | undefined): Level {
  return { column, scope, nameStart, entryStart: undefined, entryEnd: scope, isPlain: false };
}

/** Finds the end of a key or a value without quotes: a colon before a space, a comment, or the end of the line. */
function endOfPlain(codes: Uint8Array, start: number): number {
  for (let at = start; ; at++) {
    const code = codes[at];
    if (code > Code.Colon) continue;
    if (code === 0 || endsLine(code) || startsComment(codes, at)) return at;
    if (code === Code.Colon && isSpace(codes[at + 1])) return at;
  }
}

function endOfQuoted(cutter: Cutter, start: number): number {
  const quote = cutter.source[start];
  let end = cutter.endOfString(start, quote, true);
  // Two single quotes stand for one.
  while (quote === "'" && cutter.codes[end] === Code.Quote) end = cutter.endOfString(end, quote, true);
  return end;
}

function startsComment(codes: Uint8Array, at: number): boolean {
  return codes[at] === Code.Hash && (at === 0 || isSpace(codes[at - 1]) || (at === 1 && codes[0] === Code.Foreign));
}

function opensText(code: number): boolean {
  return code === Code.Bar || code === Code.Greater;
}

/** Whether a list's `-` stands here, or the `?` or `:` of a long key. */
function isIndicator(codes: Uint8Array, at: number): boolean {
  const code = codes[at];
  return (code === Code.Minus || code === Code.Question || code === Code.Colon) && isSpace(codes[at + 1]);
}

/** Whether the line starts with `---` or `...`. */
function isDocumentMark(codes: Uint8Array, at: number): boolean {
  const code = codes[at];
  const isSign = code === Code.Minus || code === Code.Point;
  return isSign && codes[at + 1] === code && codes[at + 2] === code && isSpace(codes[at + 3]);
}
