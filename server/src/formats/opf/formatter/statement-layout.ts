/**
 * Lays out a tag, and an element whose body is a statement: one space where a person puts one, and the author's line
 * breaks.
 */
import { Kind } from "../reader/scanner";
import type { Element, TagTree } from "../reader/tag-tree";
import { Tag, TAGS } from "../tags";
import { type Gaps, INDENT } from "./gaps";
import { Spacing, Words } from "./words";

/** A longer sum or list is wrapped. */
const LINE_WIDTH = 120;
/** With more than one line, these have their tags on lines of their own. */
const SECTIONS = [Tag.Variables, Tag.Objective, Tag.Integer];

export class StatementLayout {
  private readonly inTag: Words;
  private readonly body: Words;

  constructor(
    private readonly gaps: Gaps,
    tree: TagTree,
  ) {
    this.inTag = new Words(gaps.scanner, tree);
    this.body = new Words(gaps.scanner, tree);
  }

  /** Lays out a tag, and gives its new width. */
  layOutTag(start: number, end: number): number {
    const { gaps, inTag } = this;
    if (!inTag.read(start + 1, end)) return end - start;
    let width = "[".length;
    for (let index = 0, at = start + 1; index < inTag.count; at = inTag.end[index++]) {
      const spaces = index > 0 && inTag.kind[index - 1] === Kind.Name && inTag.kind[index] === Kind.Name ? " " : "";
      if (!gaps.hasComment(at, inTag.start[index])) gaps.join(at, inTag.start[index], spaces);
      width += spaces.length + inTag.end[index] - inTag.start[index];
    }
    return width;
  }

  layOutElement({ tag, start, bodyStart, bodyEnd, end }: Element, indent: string, inSolution: boolean): void {
    const { gaps, body } = this;
    if (!body.read(bodyStart, bodyEnd) || (tag === Tag.Hint && body.count > 1)) return;
    body.chooseSpacing(tag, inSolution);
    const isEmpty = body.count === 0;
    const headWidth = indent.length + this.layOutTag(start, bodyStart);
    const tailWidth = " [/]".length + TAGS[tag].name.length;
    const lastEnd = isEmpty ? bodyStart : body.end[body.count - 1];
    const startsOnOwnLine =
      gaps.breaksLine(bodyStart, isEmpty ? bodyEnd : body.start[0]) ||
      (SECTIONS.includes(tag) && !isEmpty && !this.fitsOneLine(bodyEnd, headWidth + tailWidth));
    const closesOnOwnLine = startsOnOwnLine || gaps.hasComment(lastEnd, bodyEnd);

    const inner = indent + INDENT;
    for (let index = 0, at = bodyStart, column = headWidth; index < body.count; at = body.end[index++]) {
      const startsLine =
        (index === 0 ? startsOnOwnLine : this.keepsBreak(index)) ||
        (body.spacing[index] === Spacing.SpaceOrWrap &&
          column + this.widthToNextBreak(index, closesOnOwnLine ? 0 : tailWidth) > LINE_WIDTH);
      if (startsLine) gaps.breakLine(at, body.start[index], inner, { opens: index === 0 });
      else gaps.join(at, body.start[index], body.spacing[index] === Spacing.Tight ? "" : " ");
      column = startsLine ? inner.length + body.end[index] - body.start[index] : column + body.widthOf(index);
    }
    if (closesOnOwnLine) gaps.breakLine(lastEnd, bodyEnd, indent, { opens: isEmpty, closes: true });
    else gaps.join(lastEnd, bodyEnd, " ");
    this.layOutTag(bodyEnd, end);
  }

  private keepsBreak(index: number): boolean {
    const { gaps } = this;
    const { start, end, spacing } = this.body;
    return spacing[index] === Spacing.Tight
      ? gaps.hasComment(end[index - 1], start[index])
      : gaps.breaksLine(end[index - 1], start[index]);
  }

  private fitsOneLine(bodyEnd: number, tagsWidth: number): boolean {
    const { gaps, body } = this;
    for (let index = 0, width = tagsWidth; index < body.count; index++) {
      width += body.widthOf(index);
      const nextStart = index + 1 < body.count ? body.start[index + 1] : bodyEnd;
      if (width > LINE_WIDTH || gaps.breaksLine(body.end[index], nextStart)) return false;
    }
    return true;
  }

  private widthToNextBreak(first: number, tailWidth: number): number {
    const { body } = this;
    let width = body.widthOf(first);
    for (let index = first + 1; index < body.count; index++) {
      if (body.spacing[index] === Spacing.SpaceOrWrap || this.keepsBreak(index)) return width;
      width += body.widthOf(index);
    }
    return width + tailWidth;
  }
}
