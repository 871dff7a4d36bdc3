/** An immutable text in pages, so that an edit to a huge file copies one page and not the file. */
import type { Position } from "vscode-languageserver-textdocument";
import { lastAtMost } from "../base/search";
import { LineIndex } from "./line-index";
import type { Edit, Span } from "./span";

export type { Position };

/** A page is small enough to copy and index in a fraction of a millisecond. */
const PAGE_LENGTH = 1 << 16;

/** A page holds whole lines, and ends in a line feed unless it is the last. */
class Page {
  private index?: LineIndex;
  private breaks?: number;
  private loneReturn?: number;

  constructor(readonly text: string) {}

  get lines(): LineIndex {
    this.index ??= new LineIndex(this.text);
    return this.index;
  }

  get firstLoneCarriageReturn(): number {
    this.loneReturn ??= this.text.includes("\r") ? this.text.search(/\r(?!\n)/) : -1;
    return this.loneReturn;
  }

  /** Counts the line breaks without the line index, which most pages of a huge file never need. */
  get lineBreaks(): number {
    this.breaks ??= this.countLineBreaks();
    return this.breaks;
  }

  private countLineBreaks(): number {
    if (this.index || this.text.includes("\r")) return this.lines.lineCount - 1;
    let count = 0;
    for (let at = this.text.indexOf("\n"); at >= 0; at = this.text.indexOf("\n", at + 1)) count++;
    return count;
  }
}

export class Text {
  readonly length: number;
  private readonly starts: number[] = [];
  private readonly firstLines: number[] = [0];

  private constructor(
    private readonly pages: readonly Page[],
    private whole?: string,
    private readonly lineNamer?: (offset: number) => string,
  ) {
    let length = 0;
    for (const page of pages) {
      this.starts.push(length);
      length += page.text.length;
    }
    this.length = length;
  }

  /** A text that is put together from others, as a notebook's code is, brings its own names for its lines. */
  static of(text: string, lineNamer?: (offset: number) => string): Text {
    return new Text(paginate(text), text, lineNamer);
  }

  /** Makes a page of each piece, so that a slice within one is no copy. All but the last must end in a line feed. */
  static ofPieces(pieces: readonly string[]): Text {
    return pieces.length === 0 ? Text.of("") : new Text(pieces.map((piece) => new Page(piece)));
  }

  /** Gives the whole text, which after an edit is copied once. Prefer `slice` where files can be huge. */
  toString(): string {
    this.whole ??= this.pages.map((page) => page.text).join("");
    return this.whole;
  }

  slice(start: number, end: number = this.length): string {
    if (this.whole !== undefined) return this.whole.slice(start, end);
    if (start === 0 && end >= this.length) return this.toString();
    let text = "";
    for (let index = this.pageAt(start); index < this.pages.length && this.starts[index] < end; index++) {
      text += this.pages[index].text.slice(Math.max(0, start - this.starts[index]), end - this.starts[index]);
    }
    return text;
  }

  edited({ start, end, text }: Edit): Text {
    const first = this.pageAt(start);
    const last = this.pageAt(end);
    const head = this.pages[first].text.slice(0, start - this.starts[first]);
    const tail = this.pages[last].text.slice(end - this.starts[last]);
    return new Text([...this.pages.slice(0, first), ...paginate(head + text + tail), ...this.pages.slice(last + 1)]);
  }

  positionAt(offset: number): Position {
    const index = this.pageAt(offset);
    const { line, character } = this.pages[index].lines.positionAt(offset - this.starts[index]);
    return { line: this.firstLineOf(index) + line, character };
  }

  /** Names the line for a message: "line 3". */
  nameLineAt(offset: number): string {
    return this.lineNamer?.(offset) ?? `line ${this.positionAt(offset).line + 1}`;
  }

  offsetAt({ line, character }: Position): number {
    while (this.firstLines.length < this.pages.length && this.firstLines[this.firstLines.length - 1] <= line) {
      this.firstLineOf(this.firstLines.length);
    }
    const index = lastAtMost(this.firstLines, line);
    return this.starts[index] + this.pages[index].lines.offsetAt({ line: line - this.firstLines[index], character });
  }

  /** Finds the line that holds the offset, without its line end. */
  lineAt(offset: number): Span {
    const index = this.pageAt(offset);
    const { lines } = this.pages[index];
    const base = this.starts[index];
    const { line } = lines.positionAt(offset - base);
    return {
      start: base + lines.offsetAt({ line, character: 0 }),
      end: base + lines.offsetAt({ line, character: Infinity }),
    };
  }

  /** Gives the line end for new lines: the one that the text uses first. */
  get lineEnd(): string {
    return /\r\n|\n|\r/.exec(this.pages[0].text)?.[0] ?? "\n";
  }

  /** Finds the first lone CR, or gives -1. Each page is searched once, however often the text is edited. */
  indexOfLoneCarriageReturn(): number {
    const index = this.pages.findIndex((page) => page.firstLoneCarriageReturn >= 0);
    return index < 0 ? -1 : this.starts[index] + this.pages[index].firstLoneCarriageReturn;
  }

  private pageAt(offset: number): number {
    return lastAtMost(this.starts, offset);
  }

  private firstLineOf(index: number): number {
    for (let known = this.firstLines.length - 1; known < index; known++) {
      this.firstLines.push(this.firstLines[known] + this.pages[known].lineBreaks);
    }
    return this.firstLines[index];
  }
}

function paginate(text: string): Page[] {
  const pages: Page[] = [];
  let start = 0;
  do {
    const lineFeed = text.indexOf("\n", start + PAGE_LENGTH);
    const end = lineFeed < 0 ? text.length : lineFeed + 1;
    pages.push(new Page(text.slice(start, end)));
    start = end;
  } while (start < text.length);
  return pages;
}
