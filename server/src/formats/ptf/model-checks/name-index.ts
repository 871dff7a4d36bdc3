/**
 * Finds the names that MOSEK cannot find. Its PTF reader stops indexing names at the first entry that has none, and
 * then misses a later one that it has not met before.
 */
import { DomainOwner } from "../../../models/data/conic";
import { type Model, NONE, Role } from "../../../models/data/model";
import { dimensionOf, domainsByName, partsOf } from "../../../models/data/variable-blocks";
import { nameSpanAt, spanAt } from "../../../models/reporting/spans";
import type { Span } from "../../../text/span";
import { repeatsRefusedBefore } from "./refusals";

export interface Hiding {
  /** The name of a block with unnamed members, or the empty name of a variable. */
  readonly span: Span;
  /** The last variable that is declared after it, and used only after that. */
  readonly variable: number;
}

export function hidingDeclarations(model: Model): Hiding[] {
  const { domains, variables, variableNamed } = model;
  const nameless = variableNamed[model.findName("")] ?? NONE;
  const spans = nameless !== NONE && nameless < variables.declaredCount ? [spanAt(variables, nameless)] : [];
  const lastDeclaration = variables.start[variables.declaredCount - 1] ?? 0;
  for (let domain = 0; domains.start[domain] < lastDeclaration; domain++) {
    const hasUnnamedMembers =
      domains.owner[domain] === DomainOwner.Variables &&
      dimensionOf(domains, domain) > 0 &&
      partsOf(model, domain) === 0;
    if (hasUnnamedMembers) spans.push(nameSpanAt(domains, domain));
  }
  const variable = spans.length > 0 ? lastUsedVariable(model) : NONE;
  return spans.filter(({ start }) => start <= variables.start[variable]).map((span) => ({ span, variable }));
}

/** Finds the last declared variable that a term or `Integers` names, and none before its declaration, or `NONE`. */
function lastUsedVariable({ terms, mentions, variables: { declaredCount, knownFrom, start } }: Model): number {
  const later = (last: number, variable: number): number =>
    variable < declaredCount && knownFrom[variable] === start[variable] ? Math.max(last, variable) : last;
  const lastInTerms = terms.variable.reduce(later, NONE);
  return mentions.variable.reduce(
    (last, variable, mention) => (mentions.role[mention] === Role.Integer ? later(last, variable) : last),
    lastInTerms,
  );
}

/** Finds the first value of a solution for a constraint that stands after one with no name, or `NONE`. */
export function firstHiddenConstraint(model: Model): number {
  const { values, rows, domains, rowNamed } = model;
  const limit = values.count > 0 ? repeatsRefusedBefore(model, "constraint") : Infinity;
  if (limit === Infinity) return NONE;
  const domainNamed = domainsByName(model, false);
  return values.name.findIndex((name, value) => {
    const start = rows.start[rowNamed[name]] ?? domains.start[domainNamed[name]];
    return values.ofRow[value] === 1 && start > limit && start < values.nameStart[value];
  });
}
