/** What the rules for OPF's syntax share. */
import type { CheckingRule, Fix, Rule } from "../../../findings/finding";
import { replace } from "../../../text/span";
import { type FaultIn, faultRuleMaker, type InFile } from "../../shared/fault-rules";
import type { OpfFile } from "../file";
import type { OpfFaultKind, OpfFaults } from "../reader/faults";

export type OpfRule = CheckingRule<OpfFile>;

export type OpfFault<Kind extends OpfFaultKind = OpfFaultKind> = FaultIn<OpfFile, OpfFaults, Kind>;

export const faultRule = faultRuleMaker<OpfFaults, OpfFile>();

export function example(text: string): Rule["example"] {
  return { file: "example.opf", text: `${text}\n` };
}

export function rowExample(row: string): Rule["example"] {
  return example(`[constraints]\n  [con c] ${row} [/con]\n[/constraints]`);
}

/** Changes the name in a start tag, and in its closing tag if that has the same. */
export function renameElement(name: InFile<OpfFile>, elementStart: number, newName: string): Fix {
  const { text, tree } = name.file;
  const element = tree.elementAt(elementStart + 1);
  const closingTag = element?.start === elementStart ? { start: element.bodyEnd, end: element.end } : undefined;
  const edits = [replace(name, newName)];
  if (closingTag && text.slice(closingTag.start, closingTag.end) === `[/${name.text}]`) {
    edits.push(replace(closingTag, `[/${newName}]`));
  }
  return { title: `Change to [${newName}]`, kind: "choice", edits };
}
