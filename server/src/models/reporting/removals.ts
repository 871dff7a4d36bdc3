/** Fixes that take a part out of a model, and keep the sizes that the file announces true. */
import type { Fix } from "../../findings/finding";
import { type Edit, replace } from "../../text/span";
import { ExpressionFlag, type Model } from "../data/model";
import { spanAt } from "./spans";

/**
 * Undefined for a row that a stored solution names, because MOSEK would make it anew, or that a domain's size counts.
 */
export function removeRow(model: Model, row: number, nonzeros: number): Fix[] {
  const { rows, values, notation } = model;
  if (rows.flags[row] & ExpressionFlag.InDomain) return [];
  for (let at = values.name.indexOf(rows.name[row]); at >= 0; at = values.name.indexOf(rows.name[row], at + 1))
    if (values.ofRow[at]) return [];
  const edits = [
    notation.remove(spanAt(rows, row)),
    ...lowerHints(model, "NUMCON", 1),
    ...lowerHints(model, "NUMANZ", nonzeros),
  ];
  return [{ title: "Remove the constraint", kind: "choice", edits }];
}

export function lowerHints({ hints, nameText }: Model, item: string, by: number): Edit[] {
  const hint = hints.name.findIndex((name) => nameText(name) === item);
  return by > 0 && hints.value[hint] >= by ? [replace(spanAt(hints, hint), String(hints.value[hint] - by))] : [];
}
