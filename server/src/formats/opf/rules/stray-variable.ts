import { LIMITS } from "../../../base/limits";
import type { Details } from "../../../findings/finding";
import { type Model, Role } from "../../../models/data/model";
import { usedBeyondLinearTerms } from "../../../models/data/structure";
import { areNumberedAlike, renamingFixes, similarNames } from "../../../models/reporting/similar-names";
import { quotedVariable, spanAt, variableName } from "../../../models/reporting/spans";
import type { ModelRule } from "../../../models/subject";
import { didYouMean, sentences } from "../../../text/wording/english";
import { quoted } from "../../../text/wording/quoting";

export const strayVariable: ModelRule = {
  code: "stray-variable",
  severity: "warning",
  explanation:
    "In an OPF file with no `[variables]`, a name stands only in `[integer]` or in a bound. MOSEK makes " +
    "a new variable of it, so if it is a typo, the variable that was meant stays continuous or unbounded.",
  example: { file: "example.opf", text: "[objective min] x^2 [/objective]\n[integer] X [/integer]\n" },
  cap: LIMITS.remarksPerRule,
  check({ model }, report) {
    const { variables, terms, products, cones } = model;
    // Where there are declarations, `undeclared-variable` and `unused-variable` speak.
    if (variables.declaredCount > 0 || !model.complete) return;
    if (terms.count + products.count + cones.count === 0) return;
    const candidates = firstNamedInLists(model);
    if (candidates.length === 0) return;
    const used = usedBeyondLinearTerms(model);
    for (let term = 0; term < terms.count; term++) used[terms.variable[term]] = 1;
    const strays = candidates.filter((variable) => !used[variable]);
    if (strays.length === 0) return;
    const guess = similarNames(
      model,
      variables.name.filter((_, variable) => used[variable]),
    );
    for (const variable of strays) {
      report(spanAt(variables, variable), () => describe(model, variable, guess(variableName(model, variable))));
    }
  },
};

/** Finds the variables that MOSEK first meets in a bound or among the integers. Most models have none. */
function firstNamedInLists({ mentions, variables }: Model): number[] {
  const found: number[] = [];
  for (let at = 0; at < mentions.count; at++) {
    const isInList = mentions.role[at] === Role.Bound || mentions.role[at] === Role.Integer;
    if (isInList && variables.start[mentions.variable[at]] === mentions.start[at]) found.push(mentions.variable[at]);
  }
  return found;
}

/** Describes a stray variable. If it resembles no other name, the model may simply have no use for it. */
function describe(model: Model, variable: number, guesses: readonly string[]): Details {
  const isTypo = guesses.some((guess) => !areNumberedAlike(guess, variableName(model, variable)));
  return {
    message: sentences(
      `${quotedVariable(model, variable)} is in no objective, constraint or cone. MOSEK makes a new variable of it.`,
      didYouMean(guesses.map(quoted)),
    ),
    severity: isTypo ? "warning" : "information",
    fixes: renamingFixes(model, variable, guesses),
  };
}
