/** Where the name of a variable or a constraint is being typed. */
import type { NameSlot } from "../../../models/symbols/completion";
import { occurrencesWithin } from "../../../models/symbols/occurrences";
import { type CursorText, nameAtCursor, textAtCursor } from "../../shared/cursor";
import type { OpfFile } from "../file";
import { OPF_NAME_SYNTAX } from "../names";
import { Tag } from "../tags";

const BODIES_WITH_VARIABLES = [Tag.Objective, Tag.Con, Tag.B, Tag.Cone, Tag.Integer, Tag.Variables];

export function nameSlotAt(file: OpfFile, offset: number): NameSlot | undefined {
  const around = textAtCursor(file.text, offset, OPF_NAME_SYNTAX);
  const word = around && nameAtCursor(fromFirstName(file, around, offset), offset, OPF_NAME_SYNTAX);
  if (!word) return undefined;
  const { tree } = file;
  const before = around.before.slice(0, around.before.length - (offset - word.span.start));
  const element = tree.elementAt(word.span.start);
  const inSolution = element && [element.tag, tree.parentOf(element)?.tag].includes(Tag.Solution);
  if (inSolution) {
    const tag = /\[(var|con)[ \t]+$/i.exec(before)?.[1].toLowerCase();
    return tag ? { ...word, kind: tag === "var" ? "variable" : "constraint" } : undefined;
  }
  const inBody = element && element.bodyStart <= word.span.start && word.span.start <= element.bodyEnd;
  if (!inBody || !BODIES_WITH_VARIABLES.includes(element.tag)) return undefined;
  return { ...word, kind: "variable", declares: element.tag === Tag.Variables };
}

/**
 * Cuts the text before the cursor down to start at a name that was read. In a long line it could start inside quotes.
 */
function fromFirstName({ modelSource }: OpfFile, { before, after }: CursorText, offset: number): CursorText {
  const start = offset - before.length;
  const first = occurrencesWithin(modelSource, { start, end: offset }).find((name) => name.start >= start);
  return { before: before.slice(first ? first.start - start : 0), after };
}
