/** The spans and names of a model's parts, for findings and fixes. */
import type { Fix } from "../../findings/finding";
import type { Span } from "../../text/span";
import { quoted } from "../../text/wording/quoting";
import { type Model, NONE, type Notation } from "../data/model";

export function spanAt(table: { readonly start: Int32Array; readonly end: Int32Array }, index: number): Span {
  return { start: table.start[index], end: table.end[index] };
}

export function nameSpanAt(
  table: { readonly nameStart: Int32Array; readonly nameEnd: Int32Array },
  index: number,
): Span {
  return { start: table.nameStart[index], end: table.nameEnd[index] };
}

export function variableName(model: Model, variable: number): string {
  return model.nameText(model.variables.name[variable]);
}

export function quotedVariable(model: Model, variable: number): string {
  return quoted(variableName(model, variable));
}

export function removing({ notation }: Model, title: string, statement: Span): Fix {
  return { title, kind: "choice", edits: [notation.remove(statement)] };
}

/** Spells a name so that it can replace the one in this span. */
export function spellingAt(notation: Notation, name: string, span: Span): string {
  return notation.spellNameAt?.(name, span) ?? notation.spellName(name);
}

/** Adds a number to the name, such that no variable or constraint has the result. */
export function unusedName(model: Model, name: string): string {
  const { rowNamed, variableNamed, domains, disjunctions, matrices, conicRows } = model;
  const isTaken = (nameId: number): boolean =>
    nameId !== NONE &&
    (rowNamed[nameId] !== NONE ||
      variableNamed[nameId] !== NONE ||
      [domains, disjunctions, matrices, conicRows].some((table) => table.name.includes(nameId)));
  let number = 2;
  while (isTaken(model.findName(`${name}_${number}`))) number++;
  return `${name}_${number}`;
}
