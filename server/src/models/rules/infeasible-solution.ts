import { LIMITS } from "../../base/limits";
import type { Slices } from "../../base/slices";
import type { Report } from "../../findings/finding";
import { eachExpression } from "../analyses/slicing";
import { stored } from "../analyses/stored";
import { tolerances } from "../analyses/tolerances";
import { type Model, NONE, SOLUTION_KINDS } from "../data/model";
import { isLinear } from "../data/structure";
import { relatedBound } from "../reporting/bound-spans";
import { nameSpanAt, quotedVariable, spanAt } from "../reporting/spans";
import { figure, rangeText, rowLabel } from "../reporting/wording";
import type { ModelRule, ModelSubject } from "../subject";

/** A certificate is a ray and no point, and UNKNOWN claims nothing. */
const FEASIBLE_STATUSES = ["OPTIMAL", "INTEGER_OPTIMAL", "PRIM_FEAS", "PRIM_AND_DUAL_FEAS"];
/** MOSEK calls a solution optimal that meets 1,000 times its tolerance of 1e-8, relative to the numbers involved. */
const LEAST_TOLERANCE = 1e-5;

export const infeasibleSolution: ModelRule = {
  code: "infeasible-solution",
  severity: "warning",
  explanation:
    "A stored solution has a status that calls it feasible, and it breaks a bound, a constraint or integrality. " +
    "The model has probably changed since it was solved.",
  example: {
    file: "example.opf",
    text:
      "[constraints] [con c] x + y <= 4 [/con] [/constraints]\n" +
      "[solutions] [solution basic status=OPTIMAL]\n  [var x] lvl=3 [/var] [var y] lvl=2 [/var]\n[/solution] " +
      "[/solutions]\n",
  },
  cap: LIMITS.remarksPerRule,
  *checkInSlices(subject, report) {
    const { solutions, nameText, complete } = subject.model;
    if (!complete) return;
    // MOSEK holds one solution of each kind.
    for (const solution of SOLUTION_KINDS.map((_, kind) => solutions.kind.lastIndexOf(kind))) {
      if (solution < 0 || !FEASIBLE_STATUSES.includes(nameText(solutions.status[solution]).toUpperCase())) continue;
      const point = pointOf(subject.model, solution);
      const tolerance = Math.max(LEAST_TOLERANCE, (yield* subject.shared(tolerances)).feasibility);
      yield* checkVariables(subject, point, tolerance, report);
      yield* checkRows(subject, point, tolerance, report);
    }
  },
};

interface Point {
  readonly solution: number;
  readonly kind: string;
  /** By variable, and NaN where the solution has none. */
  readonly level: Float64Array;
  /** The entries of `values`, or `NONE`. */
  readonly valueOfVariable: Int32Array;
  readonly valueOfRow: Int32Array;
}

function pointOf({ solutions, values, variables, rows, variableNamed, rowNamed }: Model, solution: number): Point {
  const level = new Float64Array(variables.count).fill(NaN);
  const valueOfVariable = new Int32Array(variables.count).fill(NONE);
  const valueOfRow = new Int32Array(rows.count).fill(NONE);
  const end = solutions.firstValue[solution + 1] ?? values.count;
  for (let value = solutions.firstValue[solution]; value < end; value++) {
    const index = (values.ofRow[value] ? rowNamed : variableNamed)[values.name[value]] ?? NONE;
    if (index === NONE) continue;
    if (values.ofRow[value]) {
      valueOfRow[index] = value;
    } else {
      valueOfVariable[index] = value;
      level[index] = values.level[value];
    }
  }
  return { solution, kind: SOLUTION_KINDS[solutions.kind[solution]], level, valueOfVariable, valueOfRow };
}

function* checkVariables(
  subject: ModelSubject,
  { kind, level, valueOfVariable }: Point,
  tolerance: number,
  report: Report,
): Slices {
  const { model } = subject;
  const { lower, upper } = yield* subject.shared(stored);
  const { integrality } = yield* subject.shared(tolerances);
  for (let variable = 0; variable < level.length; variable++) {
    const value = level[variable];
    const allowance = tolerance * (1 + Math.abs(value));
    let side: "lower" | "upper" | undefined;
    if (value < lower[variable] - allowance) side = "lower";
    else if (value > upper[variable] + allowance) side = "upper";
    // The other kinds of solution belong to the relaxation.
    const isFractional =
      kind === "integer" &&
      model.variables.integer[variable] === 1 &&
      Math.abs(value - Math.round(value)) > 2 * integrality;
    if (!side && !isFractional) continue;
    report(nameSpanAt(model.values, valueOfVariable[variable]), () => ({
      message:
        `${quotedVariable(model, variable)} is ${figure(value)} in the ${kind} solution, ` +
        `but it must be ${side ? rangeText(lower[variable], upper[variable]) : "a whole number"}.`,
      related: side && relatedBound(model, variable, side),
    }));
  }
}

function* checkRows(
  subject: ModelSubject,
  { solution, kind, level, valueOfRow }: Point,
  tolerance: number,
  report: Report,
): Slices {
  const { model } = subject;
  const { rows, terms, products } = model;
  const { coefficient, rowLower, rowUpper } = yield* subject.shared(stored);
  const reportRow = (row: number, activity: number): void => {
    const value = valueOfRow[row];
    const span = value === NONE ? spanAt(model.solutions, solution) : nameSpanAt(model.values, value);
    report(span, () => ({
      message:
        `The ${kind} solution breaks ${rowLabel(model, row)}: ` +
        `its activity is ${figure(activity + rows.constant[row])}, ` +
        `but it must be ${rangeText(rows.lower[row], rows.upper[row])}.`,
      related: [{ span: nameSpanAt(rows, row), message: "The constraint." }],
    }));
  };
  yield* eachExpression(rows, (row) => {
    if (!isLinear(rows, row) && rows.firstProduct[row] === rows.endProduct[row]) return;
    let activity = 0;
    let size = 1;
    for (let term = rows.firstTerm[row]; term < rows.endTerm[row]; term++) {
      if (coefficient[term] === 0) continue;
      activity += coefficient[term] * level[terms.variable[term]];
      size += Math.abs(coefficient[term]) * (1 + Math.abs(level[terms.variable[term]]));
    }
    for (let product = rows.firstProduct[row]; product < rows.endProduct[row]; product++) {
      const part = products.coefficient[product] * level[products.left[product]] * level[products.right[product]];
      activity += part;
      size += Math.abs(part);
    }
    // A missing level makes both comparisons false.
    if (activity < rowLower[row] - tolerance * size || activity > rowUpper[row] + tolerance * size) {
      reportRow(row, activity);
    }
  });
}
