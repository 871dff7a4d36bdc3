/** Domains and blocks of variables, as MOSEK counts and looks them up. */
import { DOMAIN_TYPES, DomainOwner } from "./conic";
import { type Model, NONE } from "./model";

type Domains = Model["domains"];

export function isMatrixVariable({ type }: Domains, domain: number): boolean {
  return DOMAIN_TYPES[type[domain]] === "psd";
}

/** Counts the rows or variables that a domain stands for. Of a matrix, that is the lower triangle. */
export function dimensionOf(domains: Domains, domain: number): number {
  const size = domains.size[domain];
  return size !== NONE && isMatrixVariable(domains, domain) ? (size * (size + 1)) / 2 : size;
}

/** Counts the rows or members that are written under a domain. */
export function partsOf({ domains, conicRows, members }: Model, domain: number): number {
  const ofVariables = domains.owner[domain] === DomainOwner.Variables;
  const first = ofVariables ? domains.firstMember : domains.firstRow;
  const count = ofVariables ? members.count : conicRows.count;
  return (first[domain + 1] ?? count) - first[domain];
}

/**
 * Maps each name id to the first domain that has it, or `NONE`.
 * It looks either among the blocks of variables or among the other domains.
 */
export function domainsByName({ domains, rowNamed }: Model, ofVariables: boolean): Int32Array {
  const named = new Int32Array(rowNamed.length).fill(NONE);
  for (let domain = domains.count - 1; domain >= 0; domain--) {
    const nameId = domains.name[domain];
    const isBlock = domains.owner[domain] === DomainOwner.Variables;
    if (nameId !== NONE && isBlock === ofVariables) named[nameId] = domain;
  }
  return named;
}

/** Marks with 1 the name id of each member of a block. */
export function memberNames({ members, rowNamed }: Model): Uint8Array {
  const isMember = new Uint8Array(rowNamed.length);
  for (const nameId of members.name) isMember[nameId] = 1;
  return isMember;
}

/** Finds the variable of this name. Gives `NONE` if it is not declared. */
export function declaredVariable({ variables, variableNamed }: Model, nameId: number): number {
  return variableNamed[nameId] < variables.declaredCount ? variableNamed[nameId] : NONE;
}
