/** Lets the checks of linear rows see the rows of PTF's `ZERO`, `POSITIVE` and `NEGATIVE` constraints. */
import type { Slices } from "../base/slices";
import { joinTables, TableWriter } from "../base/table";
import { eachExpression } from "./analyses/slicing";
import { INFINITE_BOUND } from "./analyses/stored";
import { DOMAIN_TYPES, DomainOwner, type DomainType } from "./data/conic";
import { ExpressionFlag, EXPRESSIONS, type Model, NONE } from "./data/model";
import { DROPPED_COEFFICIENT } from "./data/term-merger";
import { partsOf } from "./data/variable-blocks";
import { type ModelRule, ModelSubject } from "./subject";

const BOUNDS_OF: Partial<Record<DomainType, readonly [lower: number, upper: number]>> = {
  zero: [0, 0],
  positive: [0, Infinity],
  negative: [-Infinity, 0],
};

/** Makes a rule look at `withLinearDomains`. Rules on how MOSEK reads or counts rows must not. */
export function includingLinearDomains(rule: ModelRule): ModelRule {
  // A rule has only one of the two.
  const { check, checkInSlices, ...description } = { check: undefined, checkInSlices: undefined, ...rule };
  return {
    ...description,
    *checkInSlices(subject, report) {
      const extended = yield* subject.shared(withLinearDomains);
      check?.(extended, report);
      if (checkInSlices) yield* checkInSlices(extended, report);
    },
  };
}

/**
 * Gives the same model with the rows of linear domains at the end of `rows`, flagged `InDomain`.
 * In `conicRows` they are left without terms. If the model has no such row, it gives the subject itself.
 */
export function* withLinearDomains(subject: ModelSubject): Slices<ModelSubject> {
  const { model } = subject;
  const { domains, conicRows } = model;
  if (!domains.type.some((_, domain) => boundsOf(model, domain))) return subject;
  const moved = new TableWriter(EXPRESSIONS);
  const endTerm = conicRows.endTerm.slice();
  let domain = 0;
  yield* eachExpression(conicRows, (row) => {
    while (domains.firstRow[domain + 1] <= row) domain++;
    const bounds = boundsOf(model, domain);
    if (!bounds || !isStoredLikeLinearRow(model, row)) return;
    const { start, end, firstTerm, constant, flags } = conicRows;
    moved.add(
      start[row],
      end[row],
      ...nameOf(model, domain, row),
      firstTerm[row],
      endTerm[row],
      0,
      0,
      constant[row],
      ...bounds,
      flags[row] | ExpressionFlag.InDomain,
    );
    endTerm[row] = firstTerm[row];
  });
  const rows = joinTables(EXPRESSIONS, [model.rows, moved.take()], {});
  return new ModelSubject({ ...model, rows, conicRows: { ...conicRows, endTerm } }, subject.release, subject.settings);
}

/**
 * Gives the bounds that a linear domain sets.
 * Gives undefined for any other domain, and for one in a disjunction, which need not hold.
 */
function boundsOf({ domains }: Model, domain: number): readonly [number, number] | undefined {
  return domains.owner[domain] === DomainOwner.Constraint ? BOUNDS_OF[DOMAIN_TYPES[domains.type[domain]]] : undefined;
}

/**
 * Whether the row has no tiny coefficient and no huge constant.
 * Those vanish from a linear row, and that is not assumed of a domain's row.
 */
function isStoredLikeLinearRow({ conicRows, terms }: Model, row: number): boolean {
  for (let term = conicRows.firstTerm[row]; term < conicRows.endTerm[row]; term++) {
    const size = Math.abs(terms.coefficient[term]);
    if (size > 0 && size <= DROPPED_COEFFICIENT) return false;
  }
  return Math.abs(conicRows.constant[row]) < INFINITE_BOUND;
}

/** Picks a row's name: the constraint's name for its only row, and the label for one of several. */
function nameOf(model: Model, domain: number, row: number): [name: number, start: number, end: number] {
  const { domains, conicRows } = model;
  if (partsOf(model, domain) === 1 && domains.name[domain] !== NONE) {
    return [domains.name[domain], domains.nameStart[domain], domains.nameEnd[domain]];
  }
  if (conicRows.name[row] === NONE) return [NONE, conicRows.start[row], conicRows.end[row]];
  return [conicRows.name[row], conicRows.nameStart[row], conicRows.nameEnd[row]];
}
