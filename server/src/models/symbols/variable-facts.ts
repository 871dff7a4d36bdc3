/**
 * What a file says about one variable, gathered from the reader's chunks.
 * It equals what `variables.ts` works out for all.
 */
import { lastAtMost } from "../../base/search";
import { indexesOf } from "../../base/table";
import type { ModelSource } from "../data/assemble";
import { NONE, Role } from "../data/model";
import type { ModelChunk } from "../data/recorder";
import { linearBoundsOfRow } from "./linear-rows";

export interface VariableFacts {
  declared: boolean;
  integer: boolean;
  lower: number;
  upper: number;
  /** The first cone that holds it. */
  cone?: { readonly cones: ModelChunk["cones"]; readonly entry: number; readonly position: number };
  /** The sum of its linear terms in the objective, if it has any. */
  cost?: number;
  inQuadraticObjective: boolean;
  /** How many constraints name it, the rows of linear domains included. */
  rows: number;
  conicRows: number;
}

export function variableFacts({ chunks, conventions }: ModelSource, nameId: number): VariableFacts {
  const facts: VariableFacts = {
    declared: false,
    integer: false,
    lower: -Infinity,
    upper: Infinity,
    inQuadraticObjective: false,
    rows: 0,
    conicRows: 0,
  };
  let isKnown = false;
  for (const [index, chunk] of chunks.entries()) {
    const mentions = indexesOf(chunk.mentions.variable, nameId);
    const terms = indexesOf(chunk.terms.variable, nameId);
    const isNamed = mentions.length + terms.length > 0;
    const knownFrom = isKnown
      ? -1
      : Math.min(chunk.mentions.start[mentions[0]] ?? Infinity, chunk.terms.nameStart[terms[0]] ?? Infinity);
    isKnown ||= isNamed;
    if (isKnown) applyBounds(facts, chunk, mentions, knownFrom);
    if (!conventions.addsObjectives && chunk.objectives.count > 0) facts.cost = undefined;
    if (!isNamed) continue;
    noteMentions(facts, chunk, mentions);
    const products = [...indexesOf(chunk.products.left, nameId), ...indexesOf(chunk.products.right, nameId)];
    const firstObjective = conventions.addsObjectives ? 0 : Math.max(0, chunk.objectives.count - 1);
    noteExpressions(facts, chunk, terms, products, firstObjective);
    const { firstTerm, endTerm } = chunk.conicRows;
    for (const row of new Set(terms.map((term) => owner(firstTerm, endTerm, term)))) {
      if (row !== NONE) facts[linearBoundsOfRow(chunks, index, row) ? "rows" : "conicRows"]++;
    }
  }
  return facts;
}

function applyBounds(
  facts: VariableFacts,
  { bounds }: ModelChunk,
  mentions: readonly number[],
  knownFrom: number,
): void {
  const { count, firstMention, endMention, start, lower, upper } = bounds;
  for (let statement = 0, next = 0; statement < count; statement++) {
    while (next < mentions.length && mentions[next] < firstMention[statement]) next++;
    const isOnAll = firstMention[statement] === endMention[statement];
    const isNamed = next < mentions.length && mentions[next] < endMention[statement];
    const applies = isOnAll ? knownFrom < start[statement] : isNamed;
    if (!applies) continue;
    if (!Number.isNaN(lower[statement])) facts.lower = lower[statement];
    if (!Number.isNaN(upper[statement])) facts.upper = upper[statement];
  }
}

function noteMentions(
  facts: VariableFacts,
  { mentions: { role }, cones }: ModelChunk,
  mentions: readonly number[],
): void {
  for (const at of mentions) {
    facts.declared ||= role[at] === Role.Declaration;
    facts.integer ||= role[at] === Role.Integer;
    const entry = owner(cones.firstMention, cones.endMention, at);
    if (entry !== NONE) facts.cone ??= { cones, entry, position: at - cones.firstMention[entry] };
  }
}

/**
 * Notes the variable's cost and counts its rows. The objectives before `firstObjective` are replaced by a later one.
 */
function noteExpressions(
  facts: VariableFacts,
  chunk: ModelChunk,
  terms: readonly number[],
  products: readonly number[],
  firstObjective: number,
): void {
  const { rows, objectives } = chunk;
  const namingRows = new Set<number>();
  for (const term of terms) {
    const isCost = owner(objectives.firstTerm, objectives.endTerm, term) >= firstObjective;
    if (isCost) facts.cost = (facts.cost ?? 0) + chunk.terms.coefficient[term];
    else namingRows.add(owner(rows.firstTerm, rows.endTerm, term));
  }
  for (const product of products) {
    if (owner(objectives.firstProduct, objectives.endProduct, product) !== NONE) facts.inQuadraticObjective = true;
    else namingRows.add(owner(rows.firstProduct, rows.endProduct, product));
  }
  namingRows.delete(NONE);
  facts.rows += namingRows.size;
}

/** Finds the entry whose range holds the index. Gives `NONE` if there is none. */
function owner(first: Int32Array, end: Int32Array, index: number): number {
  const entry = lastAtMost(first, index);
  return first[entry] <= index && index < end[entry] ? entry : NONE;
}
