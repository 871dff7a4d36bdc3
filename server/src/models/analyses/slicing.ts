/** Passes over a whole model that pause now and then. */
import type { Slices } from "../../base/slices";
import type { Model } from "../data/model";

/** Simple steps, such as a look at one term. This many take a few milliseconds. */
export const STEPS_PER_SLICE = 200_000;

const STEPS_PER_EXPRESSION = 4;

/** Visits each row or objective in file order. A visit may look at each of its terms a few times. */
export function* eachExpression(expressions: Model["rows"], visit: (index: number) => void): Slices {
  for (
    let index = visitSlice(expressions, 0, visit);
    index < expressions.count;
    index = visitSlice(expressions, index, visit)
  )
    yield;
}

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
