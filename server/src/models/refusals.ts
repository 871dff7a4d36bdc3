/** Finds what makes MOSEK refuse a model whatever its syntax. A format's outcome and the rules share this. */
import { RESPONSE } from "../catalogue/response-codes";
import type { Span } from "../text/span";
import { type Model, NONE, SOLUTION_KINDS } from "./data/model";
import { TermMerger } from "./data/term-merger";
import { domainsByName } from "./data/variable-blocks";
import { nameSpanAt } from "./reporting/spans";

/**
 * The defaults of `MSK_DPAR_DATA_TOL_AIJ_HUGE` and `…_C_HUGE`. The file's own settings come too late to change them.
 */
export const HUGE_IN_ROW = 1e20;
export const HUGE_IN_OBJECTIVE = 1e16;

export interface HugeCoefficient {
  /** The first of the terms that add up to it. */
  readonly term: number;
  readonly value: number;
  readonly error: number;
  /** What MOSEK takes, as a phrase. */
  readonly allowed: string;
}

/** Lists each row whose name an earlier row or a solution has brought in, with the span of that first use. */
export function* repeatedRowNames({
  rows,
  rowNamed,
  values,
  conventions,
}: Model): Generator<[row: number, first: Span], void> {
  for (let row = 0; row < rows.count; row++) {
    const first = rows.name[row] === NONE ? row : rowNamed[rows.name[row]];
    if (first !== row) yield [row, nameSpanAt(rows, first)];
  }
  if (conventions.requiresDeclarations) return;
  for (let value = 0; value < values.count; value++) {
    const row = values.ofRow[value] ? rowNamed[values.name[value]] : NONE;
    if (row !== NONE && values.nameStart[value] < rows.start[row]) yield [row, nameSpanAt(values, value)];
  }
}

/** Lists the values of solutions that name a constraint which the model lacks. */
export function* valuesOfUnknownRows(model: Model): Generator<number, void> {
  const { values, rowNamed } = model;
  if (values.count === 0) return;
  const domainNamed = domainsByName(model, false);
  for (let value = 0; value < values.count; value++) {
    const nameId = values.name[value];
    if (values.ofRow[value] && rowNamed[nameId] === NONE && domainNamed[nameId] === NONE) yield value;
  }
}

/** Lists each mention that puts a variable in a cone again, with the one that did so first. */
export function* repeatedConeMembers({
  cones,
  mentions,
  variables,
}: Model): Generator<[mention: number, first: number], void> {
  const first = new Int32Array(cones.count > 0 ? variables.count : 0).fill(NONE);
  for (let cone = 0; cone < cones.count; cone++) {
    for (let mention = cones.firstMention[cone]; mention < cones.endMention[cone]; mention++) {
      const variable = mentions.variable[mention];
      if (first[variable] === NONE) first[variable] = mention;
      else yield [mention, first[variable]];
    }
  }
}

/** Lists the basic solutions of a model with cones. */
export function* impossibleSolutions({ cones, solutions }: Model): Generator<number, void> {
  if (cones.count === 0) return;
  for (let solution = 0; solution < solutions.count; solution++) {
    if (SOLUTION_KINDS[solutions.kind[solution]] === "basic") yield solution;
  }
}

export function* hugeCoefficients(model: Model): Generator<HugeCoefficient, void> {
  if (totalSize(model.terms.coefficient) < HUGE_IN_OBJECTIVE) return;
  const merger = new TermMerger(model).mergeObjectives();
  const { coefficient, term } = merger;
  const { dataError } = model.conventions;
  for (let entry = 0; entry < merger.count; entry++) {
    const value = coefficient[entry];
    if (Math.abs(value) > HUGE_IN_OBJECTIVE) {
      yield {
        term: term[entry],
        value,
        error: dataError ?? RESPONSE.hugeCost,
        allowed: "at most 1e16 in the objective",
      };
    }
  }
  for (const rows of [model.rows, model.conicRows]) {
    for (let row = 0; row < rows.count; row++) {
      merger.mergeRow(row, rows);
      for (let entry = 0; entry < merger.count; entry++) {
        const value = coefficient[entry];
        if (Math.abs(value) >= HUGE_IN_ROW) {
          yield {
            term: term[entry],
            value,
            error: dataError ?? RESPONSE.hugeCoefficient,
            allowed: "below 1e20 in a constraint",
          };
        }
      }
    }
  }
}

/** Adds up the absolute values. No sum of some of them is larger, so this quick pass clears nearly every model. */
function totalSize(values: Float64Array): number {
  let total = 0;
  for (let at = 0; at < values.length; at++) total += Math.abs(values[at]);
  return total;
}
