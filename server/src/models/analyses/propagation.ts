/**
 * Bound propagation: each linear row tightens its variables' bounds, until one cannot hold or the budget is spent.
 *
 * Every bound and row is first loosened by the tolerance, and every result by what rounding can do. So a conflict
 * is a proof. A "side" is one inequality: `2 * index` is the lower one of a row or variable, and next is its upper one.
 * So `side >> 1` is the index, `side & 1` is 1 for an upper side, and `side ^ 1` is the opposite side.
 */
import type { Slices } from "../../base/slices";
import { ExpressionFlag, type Model, NONE } from "../data/model";
import { isLinear } from "../data/structure";
import { HUGE_IN_ROW } from "../refusals";
import type { ModelSubject } from "../subject";
import { rowActivity } from "./row-activity";
import { INFINITE_BOUND, type Stored, stored } from "./stored";
import { roundingOf, type Tolerances, tolerances } from "./tolerances";
import { variableRanges } from "./variable-ranges";

/** Of a larger model, only the shortest rows take part: they are the likeliest to pass a bound on. */
const MOST_TERMS = 100_000;
/** The budget, in looks at a term. This many take some tens of milliseconds. */
const MOST_STEPS = 1_000_000;
/** A slice has fewer steps than in other passes, as these steps jump about in memory. */
const STEPS_PER_SLICE = 30_000;
/** A small model is checked on each keystroke, and bounds that creep on for ever must not use up the whole budget. */
const STEPS_PER_TERM = 200;
/** What a visit to a row, or a new bound, costs besides its terms. */
const OVERHEAD_STEPS = 4;
/** A bound must move by this share of its variable's range, or of its own size if the range is infinite. */
const LEAST_GAIN = 1e-3;

/** One visit to a side of a row has tightened these sides of variables. */
export interface Tightening {
  readonly rowSide: number;
  readonly variableSides: readonly number[];
}

/** A new bound of a variable, the visit that gave it, and the entry of `tightenedBy` that it replaced. */
interface TrailEntry {
  readonly visit: number;
  readonly rowSide: number;
  readonly variableSide: number;
  readonly replaced: number;
}

export interface Conflict {
  /** The tightenings that the proof needs, in order. */
  readonly tightenings: readonly Tightening[];
  /** The side that cannot hold after them. */
  readonly rowSide: number;
}

export function* propagationConflict(subject: ModelSubject): Slices<Conflict | undefined> {
  const { model } = subject;
  const data = yield* subject.shared(stored);
  const { largest } = yield* subject.shared(rowActivity);
  const rowSides = usableSides(model, data, largest);
  if (rowSides.length === 0) return undefined;
  const { ends } = yield* subject.shared(variableRanges);
  const propagation = new Propagation(model, data, yield* subject.shared(tolerances), ends, rowSides);
  const budget = Math.min(MOST_STEPS, STEPS_PER_TERM * model.terms.count);
  while (propagation.hasWork && propagation.steps < budget) {
    yield;
    const rowSide = propagation.runUntil(Math.min(budget, propagation.steps + STEPS_PER_SLICE));
    if (rowSide !== NONE) return { tightenings: propagation.tighteningsBehind(rowSide), rowSide };
  }
  return undefined;
}

/** Lists the finite sides of the linear rows that take part, in file order. */
function usableSides({ rows }: Model, { rowSize, rowLower, rowUpper }: Stored, largest: Float64Array): number[] {
  const longest = longestAffordable(rowSize);
  const sides: number[] = [];
  for (let row = 0; row < rows.count; row++) {
    if (rowSize[row] === 0 || rowSize[row] > longest || !isLinear(rows, row)) continue;
    if (rows.flags[row] & ExpressionFlag.Broken || !(largest[row] < HUGE_IN_ROW)) continue;
    if (rowLower[row] > -Infinity) sides.push(2 * row);
    if (rowUpper[row] < Infinity) sides.push(2 * row + 1);
  }
  return sides;
}

/** Finds the length up to which the rows have no more than `MOST_TERMS` together. */
function longestAffordable(rowSize: Int32Array): number {
  let total = 0;
  let longest = 0;
  for (let row = 0; row < rowSize.length; row++) {
    total += rowSize[row];
    longest = Math.max(longest, rowSize[row]);
  }
  const rowsOfLength = new Int32Array(longest + 1);
  for (let row = 0; row < rowSize.length; row++) rowsOfLength[rowSize[row]]++;
  while (total > MOST_TERMS) {
    total -= longest * rowsOfLength[longest];
    longest--;
  }
  return longest;
}

/** Gives 1 for an upper side and -1 for a lower one. Times this, any side of a row reads "at most". */
export function signOf(side: number): number {
  return 2 * (side & 1) - 1;
}

/** Picks the side of the term's variable that leaves most room on this side of its row. */
export function easiestSide(rowSide: number, coefficient: number, variable: number): number {
  return 2 * variable + Number(signOf(rowSide) * coefficient < 0);
}

class Propagation {
  steps = 0;
  /** By side of a variable. */
  private readonly bounds: Float64Array;
  /** By side of a variable: 1 + the index in the trail of what gave its bound, or 0. */
  private readonly tightenedBy: Int32Array;
  private readonly trail: TrailEntry[] = [];
  private visits = 0;
  private nextInQueue = 0;
  /** The queue starts with each side once. */
  private readonly firstVisits: number;
  private readonly isWaiting: Uint8Array;
  /**
   * By side of a variable: a linked list of the visited sides of rows that rest on it, ended by 0. An entry of
   * `links` is a side and the next entry. A side joins them at its first visit.
   */
  private readonly firstLink: Int32Array;
  private readonly links: Int32Array;
  private linksEnd = 2;

  constructor(
    private readonly model: Model,
    private readonly stored: Stored,
    private readonly tolerances: Tolerances,
    ends: Float64Array,
    /** The sides of rows to visit. */
    private readonly queue: number[],
  ) {
    this.firstVisits = queue.length;
    this.bounds = new Float64Array(ends.length);
    for (let side = 0; side < ends.length; side++) {
      this.bounds[side] = ends[side] + signOf(side) * tolerances.feasibility;
    }
    this.tightenedBy = new Int32Array(ends.length);
    this.firstLink = new Int32Array(ends.length);
    this.isWaiting = new Uint8Array(2 * model.rows.count);
    const linkCount = queue.reduce((sum, side) => sum + stored.rowSize[side >> 1], 0);
    this.links = new Int32Array(2 + 2 * linkCount);
  }

  get hasWork(): boolean {
    return this.nextInQueue < this.queue.length;
  }

  /** Works through the queue up to this count of steps. Returns a side of a row that cannot hold, or `NONE`. */
  runUntil(steps: number): number {
    while (this.steps < steps && this.hasWork) {
      const rowSide = this.queue[this.nextInQueue++];
      if (this.nextInQueue <= this.firstVisits) this.link(rowSide);
      this.isWaiting[rowSide] = 0;
      if (!this.visit(rowSide)) return rowSide;
    }
    return NONE;
  }

  /**
   * Lists the tightenings that a conflict rests on.
   * It walks the trail backwards, and undoes it on the way, so that each row is seen with the bounds that it had.
   */
  tighteningsBehind(conflict: number): Tightening[] {
    const { trail, tightenedBy } = this;
    const { coefficient } = this.stored;
    const { rows, terms } = this.model;
    const isNeeded = new Uint8Array(trail.length + 1);
    const markPremises = (rowSide: number, tightened: number): void => {
      for (let term = rows.firstTerm[rowSide >> 1]; term < rows.endTerm[rowSide >> 1]; term++) {
        if (coefficient[term] === 0 || terms.variable[term] === tightened) continue;
        isNeeded[tightenedBy[easiestSide(rowSide, coefficient[term], terms.variable[term])]] = 1;
      }
    };
    markPremises(conflict, NONE);
    const needed: Tightening[] = [];
    // A long row can give thousands of bounds in one visit, and must not be read again for each.
    let variableSides: number[] = [];
    for (let index = trail.length - 1; index >= 0; index--) {
      const { visit, rowSide, variableSide, replaced } = trail[index];
      tightenedBy[variableSide] = replaced;
      if (isNeeded[index + 1]) variableSides.push(variableSide);
      if (trail[index - 1]?.visit === visit || variableSides.length === 0) continue;
      markPremises(rowSide, variableSides.length === 1 ? variableSides[0] >> 1 : NONE);
      needed.push({ rowSide, variableSides: variableSides.reverse() });
      variableSides = [];
    }
    return needed.reverse();
  }

  private limitOf(rowSide: number): number {
    return rowSide & 1 ? this.stored.rowUpper[rowSide >> 1] : -this.stored.rowLower[rowSide >> 1];
  }

  private link(rowSide: number): void {
    const { links, firstLink } = this;
    const { coefficient } = this.stored;
    const { rows } = this.model;
    const { variable } = this.model.terms;
    for (let term = rows.firstTerm[rowSide >> 1], end = rows.endTerm[rowSide >> 1]; term < end; term++) {
      if (coefficient[term] === 0) continue;
      const side = easiestSide(rowSide, coefficient[term], variable[term]);
      links[this.linksEnd] = rowSide;
      links[this.linksEnd + 1] = firstLink[side];
      firstLink[side] = this.linksEnd;
      this.linksEnd += 2;
    }
  }

  /** Tightens what it can, and returns false if the side cannot hold. */
  private visit(rowSide: number): boolean {
    const { bounds } = this;
    const { coefficient } = this.stored;
    const { rows } = this.model;
    const { variable } = this.model.terms;
    const row = rowSide >> 1;
    const sign = signOf(rowSide);
    const limit = this.limitOf(rowSide);
    const first = rows.firstTerm[row];
    const end = rows.endTerm[row];
    this.visits++;
    this.steps += OVERHEAD_STEPS + end - first;
    let least = 0;
    let size = Math.abs(limit) + Math.abs(rows.constant[row]);
    let unboundedTerm = NONE;
    for (let term = first; term < end; term++) {
      if (coefficient[term] === 0) continue;
      const part = sign * coefficient[term] * bounds[easiestSide(rowSide, coefficient[term], variable[term])];
      if (Number.isFinite(part)) {
        least += part;
        size += Math.abs(part);
        continue;
      }
      // Either of two unbounded terms can make up for anything.
      if (unboundedTerm !== NONE) return true;
      unboundedTerm = term;
    }
    const room = limit - least + this.tolerances.feasibility + roundingOf(size);
    if (unboundedTerm !== NONE) {
      this.tighten(rowSide, unboundedTerm, room / (sign * coefficient[unboundedTerm]));
      return true;
    }
    if (room < 0) return false;
    this.steps += end - first;
    for (let term = first; term < end; term++) {
      if (coefficient[term] === 0) continue;
      const easiest = bounds[easiestSide(rowSide, coefficient[term], variable[term])];
      this.tighten(rowSide, term, easiest + room / (sign * coefficient[term]));
    }
    return true;
  }

  /** Gives the term's variable the implied bound if that gains enough, and queues the sides that rest on it. */
  private tighten(rowSide: number, term: number, implied: number): void {
    const { bounds, links, isWaiting } = this;
    const { terms, variables } = this.model;
    const { heedsIntegers, feasibility } = this.tolerances;
    const variable = terms.variable[term];
    const side = easiestSide(rowSide, this.stored.coefficient[term], variable) ^ 1;
    const sign = signOf(side);
    const isInteger = heedsIntegers && variables.integer[variable] === 1;
    const bound = isInteger ? sign * (Math.floor(sign * implied + feasibility) + feasibility) : implied;
    const gain = sign * (bounds[side] - bound);
    if (!(gain > feasibility && Math.abs(bound) < INFINITE_BOUND)) return;
    const range = bounds[2 * variable + 1] - bounds[2 * variable];
    if (gain < LEAST_GAIN * (Number.isFinite(range) ? range : Math.abs(bound))) return;
    bounds[side] = bound;
    const replaced = this.tightenedBy[side];
    this.trail.push({ visit: this.visits, rowSide, variableSide: side, replaced });
    this.tightenedBy[side] = this.trail.length;
    this.steps += OVERHEAD_STEPS;
    for (let link = this.firstLink[side]; link !== 0; link = links[link + 1]) {
      this.steps++;
      if (isWaiting[links[link]]) continue;
      isWaiting[links[link]] = 1;
      this.queue.push(links[link]);
    }
  }
}
