/** Counts a model's parts as MOSEK does. Outcomes, statistics and the overview all take their sizes from here. */
import { lastAtMost } from "../../base/search";
import type { Slices } from "../../base/slices";
import { stored } from "../analyses/stored";
import type { ModelSubject } from "../subject";
import { DomainOwner } from "./conic";
import { type Model, NONE, Role } from "./model";
import { dimensionOf, domainsByName, isMatrixVariable, partsOf } from "./variable-blocks";

export interface ModelSize {
  readonly variables: number;
  readonly constraints: number;
  readonly nonzeros: number;
  readonly integers: number;
  readonly cones: number;
  readonly conicConstraints: number;
  readonly disjunctions: number;
  readonly matrixVariables: number;
}

export function* modelSize(subject: ModelSubject): Slices<ModelSize> {
  const { model } = subject;
  const { domains, variables } = model;
  const isEntry = matrixEntries(model);
  let scalars = countRepeatedNameless(model);
  let integers = 0;
  let conicConstraints = 0;
  let matrixVariables = 0;
  for (let variable = 0; variable < variables.count; variable++) {
    if (isEntry[variable]) continue;
    scalars++;
    integers += variables.integer[variable];
  }
  for (let domain = 0; domain < domains.count; domain++) {
    if (isMatrixVariable(domains, domain)) {
      matrixVariables++;
    } else if (domains.owner[domain] === DomainOwner.Constraint) {
      conicConstraints++;
    } else if (domains.owner[domain] === DomainOwner.Variables) {
      scalars += dimensionOf(domains, domain) - partsOf(model, domain);
      if (dimensionOf(domains, domain) > 0) conicConstraints++;
    }
  }
  return {
    variables: scalars,
    constraints: model.rows.count + countRowsMadeBySolutions(model),
    nonzeros: yield* countLinearTerms(subject, model.rows),
    integers,
    cones: model.cones.count,
    conicConstraints,
    disjunctions: model.disjunctions.count,
    matrixVariables,
  };
}

/** Marks with 1 each variable that is a member of a matrix variable, and so only a name for one of its entries. */
export function matrixEntries(model: Model): Uint8Array {
  const { domains, members, variableNamed, variables } = model;
  const isEntry = new Uint8Array(variables.count);
  for (let domain = 0; domain < domains.count; domain++) {
    if (!isMatrixVariable(domains, domain)) continue;
    const first = domains.firstMember[domain];
    const memberNames = members.name.subarray(first, first + partsOf(model, domain));
    for (const nameId of memberNames) isEntry[variableNamed[nameId]] = 1;
  }
  return isEntry;
}

/** Counts the coefficients that MOSEK stores for scalar variables, with those of a block's members such as `v[0]`. */
export function* countLinearTerms(subject: ModelSubject, expressions: Model["rows"]): Slices<number> {
  const { model } = subject;
  const { terms, matrixTerms, domains } = model;
  const { coefficient, rowSize } = yield* subject.shared(stored);
  if (expressions === model.rows && model.members.count + matrixTerms.count === 0) {
    return rowSize.reduce((sum, size) => sum + size, 0);
  }
  const isEntry = matrixEntries(model);
  let count = 0;
  for (let index = 0; index < expressions.count; index++) {
    for (let term = expressions.firstTerm[index]; term < expressions.endTerm[index]; term++) {
      if (coefficient[term] !== 0 && !isEntry[terms.variable[term]]) count++;
    }
  }
  const blockNamed = domainsByName(model, true);
  matrixTerms.start.forEach((start, term) => {
    const index = lastAtMost(expressions.start, start);
    const isInside = expressions.start[index] <= start && start < expressions.end[index];
    if (isInside && !isMatrixVariable(domains, blockNamed[matrixTerms.name[term]])) count++;
  });
  return count;
}

/** Counts the further declarations with the empty name. In PTF, each of them makes a variable. */
export function countRepeatedNameless(model: Model): number {
  const { variable, role } = model.mentions;
  const nameless = model.variableNamed[model.findName("")] ?? NONE;
  if (nameless === NONE || !model.conventions.requiresDeclarations) return 0;
  const declarations = variable.filter((other, at) => other === nameless && role[at] === Role.Declaration);
  return Math.max(0, declarations.length - 1);
}

/** Counts the unknown constraints that solutions name. In OPF, MOSEK adds them. */
function countRowsMadeBySolutions({ values, rowNamed, conventions }: Model): number {
  if (conventions.requiresDeclarations) return 0;
  const unknownNames = values.name.filter((nameId, value) => values.ofRow[value] === 1 && rowNamed[nameId] === NONE);
  return new Set(unknownNames).size;
}
