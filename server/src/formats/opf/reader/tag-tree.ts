/**
 * The elements of an OPF file as a tree.
 * Tags are paired once for each chunk, so that an edit leaves little to do again.
 */
import { memoize } from "../../../base/memoize";
import { lastAtMost } from "../../../base/search";
import type { Table } from "../../../base/table";
import type { Span } from "../../../text/span";
import type { Text } from "../../../text/text";
import { Tag } from "../tags";
import { type TAG_MARKS, TagForm } from "./notes";

type Marks = Table<typeof TAG_MARKS>;

/** An element's start tag ends at `bodyStart`. Its closing tag starts at `bodyEnd`, and is empty if it is missing. */
export interface Element extends Span {
  readonly tag: Tag;
  readonly bodyStart: number;
  readonly bodyEnd: number;
  /** This is the index of its start tag among all the tags of the file. */
  readonly index: number;
}

/** How the tags of one chunk pair up among themselves. */
interface Pairing {
  /** Gives the closing tag of a start tag, and the other way round, or -1 if that is in another chunk. */
  readonly partners: Int32Array;
  /**
   * Gives, for a start tag, that of the element around it. If that is in an earlier chunk, it is -1, less the closing
   * tags without a partner so far.
   */
  readonly parents: Int32Array;
  /** These tags have no partner in the chunk. The closing tags come first. */
  readonly unpaired: readonly number[];
}

interface Branch extends Pairing {
  readonly marks: Marks;
  readonly shift: number;
  readonly firstIndex: number;
  /** Holds the element that is open at the chunk's start, and after each of its unpaired closing tags, or -1. */
  readonly outer: readonly number[];
}

const pairingOf = memoize(paired);

export class TagTree {
  private readonly branches: Branch[] = [];
  private readonly firstIndexes: number[] = [];
  private readonly firstOffsets: number[] = [];
  private readonly farPartners = new Map<number, number>();
  private readonly count: number = 0;

  constructor(marksOfChunks: readonly Marks[], starts: readonly number[]) {
    const open: number[] = [];
    for (const [chunk, marks] of marksOfChunks.entries()) {
      if (marks.count === 0) continue;
      const pairing = pairingOf(marks);
      const outer = [open.at(-1) ?? -1];
      for (const at of pairing.unpaired) {
        const index = this.count + at;
        const partner = marks.form[at] === TagForm.Open ? undefined : open.pop();
        if (partner === undefined) open.push(index);
        else {
          this.farPartners.set(partner, index).set(index, partner);
          outer.push(open.at(-1) ?? -1);
        }
      }
      this.branches.push({ marks, shift: starts[chunk], firstIndex: this.count, outer, ...pairing });
      this.firstIndexes.push(this.count);
      this.firstOffsets.push(starts[chunk] + marks.start[0]);
      this.count += marks.count;
    }
  }

  /**
   * Finds the innermost element that has the offset after its first character and before its end, or at its end if it
   * is not closed.
   */
  elementAt(offset: number): Element | undefined {
    if (this.count === 0 || this.firstOffsets[0] >= offset) return undefined;
    const { marks, shift, firstIndex } = this.branches[lastAtMost(this.firstOffsets, offset - 1)];
    const at = lastAtMost(marks.start, offset - 1 - shift);
    if (marks.form[at] === TagForm.Open) return this.element(firstIndex + at);
    const closed = this.element(this.partnerOf(firstIndex + at));
    return offset < closed.end ? closed : this.parentOf(closed);
  }

  parentOf({ index }: Element): Element | undefined {
    const { parents, firstIndex, outer } = this.branchOf(index);
    const near = parents[index - firstIndex];
    const parent = near >= 0 ? firstIndex + near : outer[-1 - near];
    return parent < 0 ? undefined : this.element(parent);
  }

  /** Goes through the children of an element, or through the outermost elements if none is given. */
  *childrenOf(parent?: Element): Generator<Element> {
    const end = this.endOfChildren(parent);
    for (let index = parent ? parent.index + 1 : 0; index < end; index = this.partnerOf(index) + 1) {
      yield this.element(index);
    }
  }

  /** Counts this element and those after it in its parent. */
  countFrom(first: Element): number {
    const end = this.endOfChildren(this.parentOf(first));
    let count = 0;
    for (let { index } = first, branch = this.branchOf(index); index < end; count++) {
      if (index >= branch.firstIndex + branch.marks.count) branch = this.branchOf(index);
      index = this.partnerOf(index, branch) + 1;
    }
    return count;
  }

  find(tag: Tag, parent?: Element): Element | undefined {
    for (const element of this.childrenOf(parent)) if (element.tag === tag) return element;
    return undefined;
  }

  *unclosed(): Generator<Element> {
    for (const { marks, firstIndex } of this.branches) {
      const { form } = marks;
      for (let at = form.indexOf(TagForm.Missing); at >= 0; at = form.indexOf(TagForm.Missing, at + 1)) {
        yield this.element(this.partnerOf(firstIndex + at));
      }
    }
  }

  private endOfChildren(parent: Element | undefined): number {
    return parent ? this.partnerOf(parent.index) : this.count;
  }

  private branchOf(index: number): Branch {
    return this.branches[lastAtMost(this.firstIndexes, index)];
  }

  private partnerOf(index: number, { partners, firstIndex } = this.branchOf(index)): number {
    const near = partners[index - firstIndex];
    return near >= 0 ? firstIndex + near : (this.farPartners.get(index) ?? index);
  }

  private element(index: number): Element {
    const head = this.branchOf(index);
    const closing = this.partnerOf(index, head);
    const tail = closing < head.firstIndex + head.marks.count ? head : this.branchOf(closing);
    const at = index - head.firstIndex;
    const tailAt = closing - tail.firstIndex;
    return {
      tag: head.marks.tag[at],
      start: head.shift + head.marks.start[at],
      bodyStart: head.shift + head.marks.end[at],
      bodyEnd: tail.shift + tail.marks.start[tailAt],
      end: tail.shift + tail.marks.end[tailAt],
      index,
    };
  }
}

function paired({ count, form }: Marks): Pairing {
  const partners = new Int32Array(count).fill(-1);
  const parents = new Int32Array(count);
  const unpaired: number[] = [];
  let open = -1;
  for (let at = 0; at < count; at++) {
    if (form[at] === TagForm.Open) {
      parents[at] = open;
      open = at;
    } else if (open < 0) {
      unpaired.push(at);
      open = -1 - unpaired.length;
    } else {
      partners[at] = open;
      partners[open] = at;
      open = parents[open];
    }
  }
  const stillOpen: number[] = [];
  for (; open >= 0; open = parents[open]) stillOpen.push(open);
  return { partners, parents, unpaired: unpaired.concat(stillOpen.reverse()) };
}

/** Whether the element is `[vendor mosek]`. */
export function isMoseks({ tag, start, bodyStart }: Element, text: Text): boolean {
  return tag === Tag.Vendor && /vendor\s*['"]?mosek['"\s\]]/i.test(text.slice(start, bodyStart));
}
