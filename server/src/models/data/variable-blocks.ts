/** Domains and blocks of variables, as MOSEK counts and looks them up. */
import { DOMAIN_TYPES, DomainOwner } from "./conic";
import { type Model, NONE } from "./model";

type Domains = Model["domains"];

export function isMatrixVariable({ type }: Domains, domain: number): boolean {
  return DOMAIN_TYPES[type[domain]] === "psd";
}

/** How many rows or variables it stands for. Of a matrix, that is the lower triangle. */
export function dimensionOf(domains: Domains, domain: number): number {
  const size = domains.size[domain];
  return size !== NONE && isMatrixVariable(domains, domain) ? (size * (size + 1)) / 2 : size;
}

/** How many rows or members are written under it. */
export function partsOf({ domains, conicRows, members }: Model, domain: number): number {
  const [first, { count }] =
    domains.owner[domain] === DomainOwner.Variables ? [domains.firstMember, members] : [domains.firstRow, conicRows];
  return (first[domain + 1] ?? count) - first[domain];
}

/** By the number of a name: the first domain that has it, among those of variables or among the others; else `NONE`. */
export function domainsByName({ domains, rowNamed }: Model, ofVariables: boolean): Int32Array {
  const named = new Int32Array(rowNamed.length).fill(NONE);
  for (let domain = domains.count - 1; domain >= 0; domain--) {
    if (domains.name[domain] !== NONE && (domains.owner[domain] === DomainOwner.Variables) === ofVariables)
      named[domains.name[domain]] = domain;
  }
  return named;
}

/** By the number of a name: 1 for a member of a block. */
export function memberNames({ members, rowNamed }: Model): Uint8Array {
  const isMember = new Uint8Array(rowNamed.length);
  for (const name of members.name) isMember[name] = 1;
  return isMember;
}

/** The variable of this name, if it is declared. */
export function declaredVariable({ variables, variableNamed }: Model, name: number): number {
  return variableNamed[name] < variables.declaredCount ? variableNamed[name] : NONE;
}
