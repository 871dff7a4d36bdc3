/**
 * The tokens of one statement or tag, each with the spacing that it should have.
 * One statement can be most of a huge file.
 */
import { doubled } from "../../../base/table";
import { Kind, PLAIN_TOKEN, type Scanner } from "../reader/scanner";
import type { TagTree } from "../reader/tag-tree";
import { Tag } from "../tags";

export enum Spacing {
  Tight,
  Space,
  SpaceOrWrap,
}

/** A `[comment]` in a statement is one word, of the kind `Bracket`. Each `read` overwrites the last. */
export class Words {
  count = 0;
  kind = new Uint8Array(64);
  start = new Int32Array(64);
  end = new Int32Array(64);
  /** Holds the `Spacing` that goes before each word. */
  spacing = new Uint8Array(64);

  constructor(
    private readonly scanner: Scanner,
    private readonly tree: TagTree,
  ) {}

  /** Cuts a range into words. Gives false if it is not made of tokens, which happens only where MOSEK skips it. */
  read(start: number, end: number): boolean {
    const { scanner } = this;
    this.count = 0;
    scanner.position = start;
    scanner.limit = end + 1;
    while (scanner.position < end) {
      scanner.scan();
      if (scanner.start >= end) return scanner.start === end;
      const comment = scanner.is(Kind.Bracket) ? this.tree.elementAt(scanner.position) : undefined;
      if (comment?.tag === Tag.Comment) scanner.position = comment.end;
      else if (!scanner.isAmong(PLAIN_TOKEN)) return false;
      this.addCurrent();
    }
    return scanner.position === end;
  }

  /** Chooses the spacing of each word. A sign between terms stands free, and any other clings to what follows. */
  chooseSpacing(tag: Tag, inSolution: boolean): void {
    const isList = tag === Tag.Variables || tag === Tag.Integer;
    let previous: Kind | undefined;
    let bindsNext = false;
    for (let index = 0; index < this.count; index++) {
      const kind: Kind = this.kind[index];
      if (kind === Kind.Bracket) {
        bindsNext = false;
        continue;
      }
      const isSign = kind === Kind.Plus || kind === Kind.Minus;
      const joinsTerms =
        isSign && (previous === Kind.Name || previous === Kind.Number || previous === Kind.RightParenthesis);
      const bindsBoth = kind === Kind.Caret || (inSolution && kind === Kind.Equals);
      if (previous !== undefined) {
        if (bindsNext || bindsBoth || kind === Kind.Comma || kind === Kind.RightParenthesis) {
          this.spacing[index] = Spacing.Tight;
        } else if (joinsTerms || isList || previous === Kind.Comma) this.spacing[index] = Spacing.SpaceOrWrap;
      }
      bindsNext = bindsBoth || kind === Kind.LeftParenthesis || (isSign && !joinsTerms);
      previous = kind;
    }
  }

  /** Gives the width of a word with the space before it. */
  widthOf(index: number): number {
    return this.end[index] - this.start[index] + (this.spacing[index] === Spacing.Tight ? 0 : 1);
  }

  private addCurrent(): void {
    if (this.count === this.kind.length) {
      this.kind = doubled(this.kind);
      this.start = doubled(this.start);
      this.end = doubled(this.end);
      this.spacing = doubled(this.spacing);
    }
    this.kind[this.count] = this.scanner.kind;
    this.start[this.count] = this.scanner.start;
    this.end[this.count] = this.scanner.position;
    this.spacing[this.count++] = Spacing.Space;
  }
}
