/** Phrases for the messages about a model. */
import { rounded } from "../../base/rounding";
import { lastAtMost } from "../../base/search";
import { spellDouble } from "../../settings/spelling";
import { counted, listed } from "../../text/wording/english";
import { quoted } from "../../text/wording/quoting";
import type { Cone } from "../cones/cones";
import { ExpressionFlag, type Model, NONE } from "../data/model";
import { quotedVariable } from "./spans";

const ITEMS_NAMED = 5;
const SIGNIFICANT_DIGITS = 12;

export const INFEASIBLE = "MOSEK will find the model infeasible.";

/** Spells a number that was worked out, without the digits that rounding adds. */
export function figure(value: number): string {
  return spellDouble(rounded(value, SIGNIFICANT_DIGITS));
}

/** Puts a range into words that complete "must be …". */
export function rangeText(lower: number, upper: number): string {
  if (lower === upper) return figure(lower);
  if (lower === -Infinity) return `at most ${figure(upper)}`;
  return upper === Infinity ? `at least ${figure(lower)}` : `between ${figure(lower)} and ${figure(upper)}`;
}

export function rowLabel(model: Model, row: number): string {
  const { rows, conicRows, domains } = model;
  const label = (nameId: number): string =>
    nameId === NONE ? "an unnamed constraint" : `constraint ${quoted(model.nameText(nameId))}`;
  if (rows.name[row] !== NONE || !(rows.flags[row] & ExpressionFlag.InDomain)) return label(rows.name[row]);
  const conicRow = lastAtMost(conicRows.start, rows.start[row]);
  const domain = lastAtMost(domains.firstRow, conicRow);
  return `row ${conicRow - domains.firstRow[domain] + 1} of ${label(domains.name[domain])}`;
}

/** Says that a row's terms are a multiple of those of the other rows. Give the factor if there is just one other. */
export function describeMultiple(model: Model, row: number, others: readonly number[], factor?: number): string {
  const hasConstant = [row, ...others].some((each) => model.rows.constant[each] !== 0);
  const opening = hasConstant ? "Apart from constant terms, this" : "This";
  const labels = others.map((other) => rowLabel(model, other));
  let relation = "a multiple of";
  if (factor !== undefined) relation = factor === 1 ? "the same as" : `${figure(factor)} ×`;
  return `${opening} constraint's expression is ${relation} that of ${listed(labels, "and")}.`;
}

export function coneLabel(model: Model, { table, index, variables }: Cone): string {
  const domainNoun = variables ? "block" : "constraint";
  const noun = table === model.cones ? "cone" : domainNoun;
  return table.name[index] === NONE ? `an unnamed ${noun}` : `${noun} ${quoted(model.nameText(table.name[index]))}`;
}

export function variableList(model: Model, variables: readonly number[]): string {
  return shortList(variables, (variable) => quotedVariable(model, variable));
}

/** Names the first few, and counts the others. */
export function shortList(indexes: readonly number[], nameOf: (index: number) => string): string {
  const names = indexes.slice(0, ITEMS_NAMED).map(nameOf);
  const more = indexes.length - names.length;
  return listed(more > 0 ? [...names, counted(more, "other")] : names, "and");
}
