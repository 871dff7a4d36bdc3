/** The rules that are about a model, whichever format it is written in. */
import { includingLinearDomains } from "./linear-domains";
import { basicSolutionWithCones } from "./rules/basic-solution-with-cones";
import { bigM } from "./rules/big-m";
import { conflictingConstraints } from "./rules/conflicting-constraints";
import { constraintAsBound } from "./rules/constraint-as-bound";
import { crossedBounds } from "./rules/crossed-bounds";
import { droppedCoefficient } from "./rules/dropped-coefficient";
import { duplicateConstraint } from "./rules/duplicate-constraint";
import { emptyConstraint } from "./rules/empty-constraint";
import { hugeCoefficient } from "./rules/huge-coefficient";
import { inapplicableSetting } from "./rules/inapplicable-setting";
import { infeasibleChain } from "./rules/infeasible-chain";
import { infeasibleConstraint } from "./rules/infeasible-constraint";
import { infeasibleSolution } from "./rules/infeasible-solution";
import { largeBound } from "./rules/large-bound";
import { largeCoefficient } from "./rules/large-coefficient";
import { noRelation } from "./rules/no-relation";
import { noWholeNumber } from "./rules/no-whole-number";
import { notConvex } from "./rules/not-convex";
import { overwrittenBound } from "./rules/overwritten-bound";
import { quadraticWithCones } from "./rules/quadratic-with-cones";
import { redundantConstraint } from "./rules/redundant-constraint";
import { repeatedConeMember } from "./rules/repeated-cone-member";
import { repeatedConstraintName } from "./rules/repeated-constraint-name";
import { repeatedTerm } from "./rules/repeated-term";
import { secondObjective } from "./rules/second-objective";
import { unboundedVariable } from "./rules/unbounded-variable";
import { undeclaredVariable } from "./rules/undeclared-variable";
import { unknownConstraint } from "./rules/unknown-constraint";
import { unsuitableOptimizer } from "./rules/unsuitable-optimizer";
import { unusedVariable } from "./rules/unused-variable";
import { wideCoefficientRange } from "./rules/wide-coefficient-range";
import type { ModelRule } from "./subject";

const NAME_AND_DATA_RULES: readonly ModelRule[] = [
  // First, because it is what a typo most often brings, and so what the user waits for.
  undeclaredVariable,
  repeatedConstraintName, repeatedConeMember, hugeCoefficient, basicSolutionWithCones, unknownConstraint,
];

const MEANING_RULES: readonly ModelRule[] = [
  unusedVariable, repeatedTerm, secondObjective,
  ...[
    crossedBounds, noWholeNumber, infeasibleConstraint, conflictingConstraints, emptyConstraint, infeasibleChain,
    unboundedVariable,
  ].map(includingLinearDomains),
  notConvex, quadraticWithCones,
  ...[duplicateConstraint, redundantConstraint, constraintAsBound].map(includingLinearDomains),
  noRelation, overwrittenBound,
  droppedCoefficient, largeCoefficient, largeBound, ...[wideCoefficientRange, bigM].map(includingLinearDomains),
  inapplicableSetting, unsuitableOptimizer, includingLinearDomains(infeasibleSolution),
];

export const MODEL_RULES: readonly ModelRule[] = [...NAME_AND_DATA_RULES, ...MEANING_RULES];

/** Puts a format's own rules before the slow ones, since those are about typos too. */
export function modelRulesWith(ownRules: readonly ModelRule[]): ModelRule[] {
  return [...NAME_AND_DATA_RULES, ...ownRules, ...MEANING_RULES];
}
