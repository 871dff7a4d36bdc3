/** The outline and the folds of a model file. Both take the outer parts first, so that a cap drops only details. */
import { LIMITS } from "../../base/limits";
import type { Fold, OutlineItem } from "../../findings/editor-types";
import type { Text } from "../../text/text";

/** A file's parts as a tree. The file itself, as the parent of the outermost parts, is `undefined`. */
export interface PartTree<Part> {
  childrenOf(parent: Part | undefined): Iterable<Part>;
}

export interface OutlineTree<Part> extends PartTree<Part> {
  itemOf(part: Part): OutlineItem;
  /** Says how much is left out from this part on, as in "12 more entries". */
  describeRest(firstLeftOut: Part, parent: Part | undefined): string;
  /** Gives items that are no parts of the tree, such as the names in a list. */
  leavesOf?(parent: Part, limit: number): OutlineItem[];
}

export interface FoldTree<Part> extends PartTree<Part> {
  foldOf(part: Part): Fold;
}

interface Branch<Part> {
  readonly part: Part | undefined;
  readonly items: OutlineItem[];
}

/** The leaves of one part get at most this much of the room that is left. */
const SHARE_OF_LEAVES = 1 / 5;

export function limitedOutline<Part>(tree: OutlineTree<Part>): OutlineItem[] {
  const top: OutlineItem[] = [];
  let room: number = LIMITS.outlineItems;
  let level: Branch<Part>[] = [{ part: undefined, items: top }];
  while (level.length > 0) {
    for (const { part, items } of level) {
      const leaves = part === undefined ? [] : (tree.leavesOf?.(part, Math.floor(room * SHARE_OF_LEAVES)) ?? []);
      items.push(...leaves);
      room = Math.max(0, room - leaves.length);
    }
    // The short lists go first and leave their room to the long ones, so that no long section crowds out another.
    const lists = level
      .map((branch) => ({ branch, children: firstOf(tree.childrenOf(branch.part), room + 1) }))
      .filter(({ children }) => children.length > 0)
      .sort((a, b) => a.children.length - b.children.length);
    level = [];
    for (const [position, { branch, children }] of lists.entries()) {
      const shown = children.slice(0, Math.floor(room / (lists.length - position)));
      room -= shown.length;
      for (const part of shown) {
        const items: OutlineItem[] = [];
        branch.items.push({ ...tree.itemOf(part), children: items });
        level.push({ part, items });
      }
      if (shown.length < children.length) branch.items.push(noteOnRest(tree, children[shown.length], branch.part));
    }
  }
  return top;
}

/** Finds the parts that take more than one line. */
export function limitedFolds<Part>(tree: FoldTree<Part>, text: Text): Fold[] {
  const folds: Fold[] = [];
  const parents: (Part | undefined)[] = [undefined];
  for (const parent of parents) {
    if (folds.length >= LIMITS.foldingRanges) break;
    for (const part of firstOf(tree.childrenOf(parent), LIMITS.foldingRanges)) {
      if (folds.length >= LIMITS.foldingRanges) break;
      const fold = tree.foldOf(part);
      if (fold.end <= text.lineAt(fold.start).end) continue;
      folds.push(fold);
      parents.push(part);
    }
  }
  return folds.sort((a, b) => a.start - b.start);
}

function noteOnRest<Part>(tree: OutlineTree<Part>, firstLeftOut: Part, parent: Part | undefined): OutlineItem {
  const { nameSpan } = tree.itemOf(firstLeftOut);
  return {
    name: `Results limited: ${tree.describeRest(firstLeftOut, parent)}`,
    kind: "note",
    span: nameSpan,
    nameSpan,
  };
}

function firstOf<Item>(items: Iterable<Item>, limit: number): Item[] {
  const first: Item[] = [];
  for (const item of items) {
    if (first.length >= limit) break;
    first.push(item);
  }
  return first;
}
