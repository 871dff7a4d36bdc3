/** The outline and the folds of an OPF file. */
import type { Fold, OutlineItem } from "../../../findings/editor-types";
import { declaredVariables } from "../../../models/symbols/navigation";
import { counted } from "../../../text/wording/english";
import { excerpt } from "../../../text/wording/quoting";
import { limitedFolds, limitedOutline } from "../../shared/outline";
import type { OpfFile } from "../file";
import { unquoted } from "../names";
import type { Element, TagTree } from "../reader/tag-tree";
import { Tag, TAGS } from "../tags";
import { trimmed } from "./cursor-tags";

const KINDS: Partial<Record<Tag, OutlineItem["kind"]>> = {
  [Tag.Objective]: "objective",
  [Tag.Con]: "constraint",
  [Tag.Var]: "variable",
  [Tag.B]: "variable",
  [Tag.Cone]: "cone",
  [Tag.P]: "setting",
  [Tag.Hint]: "note",
  [Tag.Comment]: "note",
  [Tag.ProblemName]: "note",
};
const NAMED_BY_ARGUMENT = [Tag.Con, Tag.Var, Tag.P, Tag.Hint];
/** This is enough for the first words of a tag or a body. */
const PREVIEW_LENGTH = 200;

export function outline(file: OpfFile): OutlineItem[] {
  const { tree } = file;
  return limitedOutline<Element>({
    childrenOf: (parent) => listedChildren(tree, parent),
    itemOf: (element) => itemFor(file, element),
    describeRest: (first) => counted(tree.countFrom(first), "more element"),
    leavesOf: (parent, limit) =>
      parent.tag === Tag.Variables && isInPlace(tree, parent) ? declaredVariables(file.modelSource, parent, limit) : [],
  });
}

function* listedChildren(tree: TagTree, parent: Element | undefined): Generator<Element> {
  // Skipped text can nest without end, and shows only its first level.
  if (parent && (KINDS[parent.tag] || !isInPlace(tree, parent))) return;
  for (const element of tree.childrenOf(parent)) {
    const isInnerComment = parent !== undefined && element.tag === Tag.Comment;
    if (element.tag !== Tag.Unknown && !isInnerComment) yield element;
  }
}

function isInPlace(tree: TagTree, element: Element): boolean {
  return TAGS[element.tag].parents.includes(tree.parentOf(element)?.tag ?? Tag.Top);
}

function itemFor({ text }: OpfFile, { tag, start, end, bodyStart, bodyEnd }: Element): OutlineItem {
  const preview = (from: number, to: number): string =>
    text
      .slice(from, Math.min(to, from + PREVIEW_LENGTH))
      .trim()
      .replace(/\s\s+|[^\S ]/g, " ");
  const written = preview(start, bodyStart).replace(/^\[\s*\w+\s*|\s*\]$/g, "");
  const kind = KINDS[tag] ?? "section";
  const body = kind === "section" ? "" : preview(bodyStart, bodyEnd);
  const argument = NAMED_BY_ARGUMENT.includes(tag) ? unquoted(written).trim() : "";
  const ownName = argument || (tag === Tag.B || tag === Tag.Con ? body : "");
  let detail = written || body;
  if (ownName) detail = ownName === body ? "" : body;
  return {
    name: ownName ? excerpt(ownName) : TAGS[tag].name,
    detail: detail ? excerpt(detail) : undefined,
    kind,
    span: { start, end },
    nameSpan: { start, end: bodyStart },
  };
}

export function folds({ tree, text }: OpfFile): Fold[] {
  const foldOf = ({ start, bodyEnd, tag }: Element): Fold => ({
    start,
    // The line of the closing tag stays visible if the tag starts it.
    end: trimmed(text, start, bodyEnd).end,
    kind: tag === Tag.Comment ? "comment" : undefined,
  });
  return limitedFolds<Element>({ childrenOf: (parent) => tree.childrenOf(parent), foldOf }, text);
}
