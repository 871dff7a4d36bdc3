import type { Slices } from "../../base/slices";
import type { Details, Related } from "../../findings/finding";
import { counted, listed, sentences } from "../../text/wording/english";
import { excerpt } from "../../text/wording/quoting";
import { overlaps } from "../analyses/overlaps";
import { type Conflict, easiestSide, propagationConflict, signOf, type Tightening } from "../analyses/propagation";
import { RowStatus, rowStatuses } from "../analyses/row-status";
import { type Stored, stored } from "../analyses/stored";
import { type Tolerances, tolerances } from "../analyses/tolerances";
import { variableRanges } from "../analyses/variable-ranges";
import { type Model, NONE } from "../data/model";
import { relatedBound } from "../reporting/bound-spans";
import { nameSpanAt, variableName } from "../reporting/spans";
import { figure, INFEASIBLE, rowLabel, shortList } from "../reporting/wording";
import type { ModelRule, ModelSubject } from "../subject";

/** A longer chain is told by its last steps. */
const STEPS_IN_MESSAGE = 4;
const STEPS_IN_RELATED = 30;
const BOUNDS_SHOWN = 4;

export const infeasibleChain: ModelRule = {
  code: "infeasible-chain",
  severity: "warning",
  explanation:
    "Each constraint of a chain tightens a variable's bound for the next, until one cannot hold. " +
    "The model is infeasible. The finding stands at the last constraint, and names the others and the bounds.",
  example: {
    file: "example.opf",
    text:
      "[constraints]\n  [con a] x - y >= 2 [/con]\n  [con b] y - z >= 2 [/con]\n[/constraints]\n" +
      "[bounds] [b] 0 <= * <= 3 [/b] [/bounds]\n",
  },
  *checkInSlices(subject, report) {
    const { model } = subject;
    // A syntax error can hide a later and looser bound on a variable.
    if (!model.complete || (yield* hasSimplerProof(subject))) return;
    const conflict = yield* propagationConflict(subject);
    if (!conflict) return;
    const { ends } = yield* subject.shared(variableRanges);
    const chain = new Chain(model, yield* subject.shared(stored), yield* subject.shared(tolerances), ends.slice());
    report(nameSpanAt(model.rows, conflict.rowSide >> 1), () => chain.describe(conflict));
  },
};

function* hasSimplerProof(subject: ModelSubject): Slices<boolean> {
  const statuses = yield* subject.shared(rowStatuses);
  const { fault } = yield* subject.shared(variableRanges);
  const { contradicts } = yield* subject.shared(overlaps);
  const infeasible = [RowStatus.Crossed, RowStatus.AlwaysAbove, RowStatus.AlwaysBelow];
  const hasInfeasibleRow = infeasible.some((status) => statuses.includes(status));
  return hasInfeasibleRow || fault.some(Boolean) || contradicts.some((other) => other !== NONE);
}

interface RowValue {
  readonly sum: number;
  /** The bounds that give it, in words. */
  readonly premises: string;
  /** By variable. */
  readonly coefficients: ReadonlyMap<number, number>;
}

/** Works a proof through again without tolerances, so that it shows the numbers that a reader would get. */
class Chain {
  /** The sides of variables that the steps so far have tightened. */
  private readonly derived = new Set<number>();
  /** The sides whose written bounds they rest on. */
  private readonly written = new Set<number>();

  constructor(
    private readonly model: Model,
    private readonly stored: Stored,
    private readonly tolerances: Tolerances,
    private readonly bounds: Float64Array,
  ) {}

  describe({ tightenings, rowSide }: Conflict): Details {
    const { model } = this;
    const steps = tightenings.map((step) => this.takeStep(step));
    const ending = this.describeEnding(rowSide);
    const rows = [...new Set([...tightenings.map((step) => step.rowSide >> 1), rowSide >> 1])];
    const names = shortList(rows, (row) => rowLabel(model, row));
    const skipped = steps.length - STEPS_IN_MESSAGE;
    const writtenBounds = [...this.written]
      .slice(-STEPS_IN_RELATED)
      .flatMap((side) => relatedBound(model, side >> 1, side & 1 ? "upper" : "lower"));
    return {
      message: sentences(
        `No values within the bounds satisfy ${names}${rows.length > 1 ? " together" : ""}.`,
        skipped > 0 && `The chain has ${counted(steps.length, "step")}, and ends as follows.`,
        ...steps.slice(-STEPS_IN_MESSAGE).map(({ message }) => message),
        ending,
        INFEASIBLE,
      ),
      related: [...steps.slice(-STEPS_IN_RELATED), ...writtenBounds],
    };
  }

  private takeStep({ rowSide, variableSides }: Tightening): Related {
    const { model, bounds } = this;
    const { rowLower, rowUpper } = this.stored;
    const { heedsIntegers, integrality } = this.tolerances;
    const row = rowSide >> 1;
    // A variable's own bound plays no part in its new one, and may be infinite.
    const leftOut = variableSides.length === 1 ? variableSides[0] >> 1 : NONE;
    const { sum, premises, coefficients } = this.easiestValue(rowSide, leftOut);
    const room = (rowSide & 1 ? rowUpper : rowLower)[row] - sum;
    let isRounded = false;
    for (const side of variableSides) {
      const variable = side >> 1;
      const sign = signOf(side);
      const implied = (variable === leftOut ? 0 : bounds[side ^ 1]) + room / coefficients.get(variable)!;
      const isInteger = heedsIntegers && model.variables.integer[variable] === 1;
      bounds[side] = isInteger ? sign * Math.floor(sign * implied + integrality) : implied;
      isRounded ||= Math.abs(bounds[side] - implied) > integrality;
      this.derived.add(side);
    }
    const result = `${this.boundList(variableSides)}${isRounded ? " (integer)" : ""}`;
    return { span: nameSpanAt(model.rows, row), message: given(premises, `${rowLabel(model, row)} gives ${result}.`) };
  }

  private describeEnding(rowSide: number): string {
    const { rows } = this.model;
    const row = rowSide >> 1;
    const { sum, premises } = this.easiestValue(rowSide, NONE);
    const value = figure(sum + rows.constant[row]);
    const miss =
      rowSide & 1
        ? `at least ${value}, but it must be at most ${figure(rows.upper[row])}`
        : `at most ${value}, but it must be at least ${figure(rows.lower[row])}`;
    return given(premises, `${rowLabel(this.model, row)} is ${miss}.`);
  }

  /** Adds up the row's terms, but for one variable, at the bounds that suit this side best. */
  private easiestValue(rowSide: number, leftOut: number): RowValue {
    const { coefficient } = this.stored;
    const { rows } = this.model;
    const { variable } = this.model.terms;
    const derivedSides: number[] = [];
    const writtenSides: number[] = [];
    const coefficients = new Map<number, number>();
    let sum = 0;
    for (let term = rows.firstTerm[rowSide >> 1]; term < rows.endTerm[rowSide >> 1]; term++) {
      if (coefficient[term] === 0) continue;
      coefficients.set(variable[term], coefficient[term]);
      if (variable[term] === leftOut) continue;
      const side = easiestSide(rowSide, coefficient[term], variable[term]);
      sum += coefficient[term] * this.bounds[side];
      if (this.derived.has(side)) derivedSides.push(side);
      else writtenSides.push(side);
    }
    for (const side of writtenSides) this.written.add(side);
    return { sum, premises: this.boundList([...derivedSides, ...writtenSides]), coefficients };
  }

  private boundList(sides: readonly number[]): string {
    const shown = sides.slice(0, BOUNDS_SHOWN).map((side) => {
      const name = excerpt(variableName(this.model, side >> 1));
      // Adding 0 turns -0 into 0.
      return `${name} ${side & 1 ? "≤" : "≥"} ${figure(this.bounds[side] + 0)}`;
    });
    if (sides.length > shown.length) shown.push(counted(sides.length - shown.length, "other bound"));
    return listed(shown, "and");
  }
}

function given(premises: string, conclusion: string): string {
  return premises ? `With ${premises}, ${conclusion}` : conclusion[0].toUpperCase() + conclusion.slice(1);
}
