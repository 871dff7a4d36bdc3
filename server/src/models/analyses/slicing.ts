/** Passes over a whole model that pause now and then. */
import type { Slices } from "../../base/slices";
import type { Model } from "../data/model";

/** A step is simple, such as a look at one term. This many take a few milliseconds. */
export const STEPS_PER_SLICE = 200_000;

const STEPS_PER_EXPRESSION = 4;

/** Visits each row or objective in file order. A visit may look at each of its terms a few times. */
export function* eachExpression(expressions: Model["rows"], visit: (index: number) => void): Slices {
  let index = visitSlice(expressions, 0, visit);
  while (index < expressions.count) {
    yield;
    index = visitSlice(expressions, index, visit);
  }
}

/** Visits as many expressions as fit in one slice. Returns the index of the next. */
function visitSlice(
  { count, firstTerm, endTerm, firstProduct, endProduct }: Model["rows"],
  from: number,
  visit: (index: number) => void,
): number {
  let index = from;
  for (let steps = 0; index < count && steps < STEPS_PER_SLICE; index++) {
    visit(index);
    steps += STEPS_PER_EXPRESSION + endTerm[index] - firstTerm[index] + endProduct[index] - firstProduct[index];
  }
  return index;
}
