/** Writes a new bound into an OPF file. */
import { spellDouble } from "../../settings/spelling";
import { indentAt } from "../../text/lines";
import { type Edit, insert } from "../../text/span";
import type { Text } from "../../text/text";
import { spellName } from "./names";
import type { TagTree } from "./reader/tag-tree";
import { Tag } from "./tags";

/**
 * Adds a bound after all others, because a later one would overwrite it. Gives undefined if the file has no bounds,
 * constraints or objective.
 */
export function addBound(text: Text, tree: TagTree, name: string, lower: number, upper: number): Edit | undefined {
  const statement = `[b] ${relation(spellName(name), lower, upper)} [/b]`;
  const sections = [...tree.childrenOf()];
  const bounds = sections.findLast(({ tag }) => tag === Tag.Bounds);
  if (!bounds) {
    const before = sections.findLast(({ tag }) => tag === Tag.Constraints || tag === Tag.Objective);
    return before && insert(before.end, ["", "[bounds]", `  ${statement}`, "[/bounds]"].join(text.lineEnd));
  }
  const { start } = text.lineAt(bounds.bodyEnd);
  const indent = indentAt(text, start);
  return start + indent.length === bounds.bodyEnd
    ? insert(start, `${indent}  ${statement}${text.lineEnd}`)
    : insert(bounds.bodyEnd, `${statement} `);
}

function relation(name: string, lower: number, upper: number): string {
  if (lower === upper) return `${name} = ${spellDouble(lower)}`;
  const leftSide = lower > -Infinity ? `${spellDouble(lower)} <= ` : "";
  const rightSide = upper < Infinity ? ` <= ${spellDouble(upper)}` : "";
  return leftSide + name + rightSide;
}
