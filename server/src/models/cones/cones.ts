/** The cones that a model's points must lie in, whether written as OPF's cones or as PTF's domains. */
import { lastAtMost } from "../../base/search";
import { DOMAIN_TYPES, DomainOwner } from "../data/conic";
import { CONE_TYPES, type Model, NONE } from "../data/model";
import { dimensionOf, partsOf } from "../data/variable-blocks";
import { type ConeShape, coneShape } from "./shapes";

/** What `coneAt` and a test of a small cone cost, in looks at a term. */
export const STEPS_PER_CONE = 100;

export interface Cone {
  readonly shape: ConeShape;
  /** How many entries it has. */
  readonly size: number;
  /** Its name and its span are in this table of the model, at this index. */
  readonly table: Model["cones"] | Model["domains"];
  readonly index: number;
  /** Its entries are these variables, or else the `conicRows` from `firstRow` on. */
  readonly variables?: Int32Array;
  readonly firstRow: number;
}

export function coneCount({ cones, domains }: Model): number {
  return cones.count + domains.count;
}

/**
 * Gives a cone by its number, which is below `coneCount`. Gives undefined for a domain of a disjunction, which need
 * not hold, for a matrix variable, for a block whose members have no names, and for a cone that MOSEK refuses.
 */
export function coneAt(model: Model, number: number): Cone | undefined {
  return number < model.cones.count ? writtenCone(model, number) : domainCone(model, number - model.cones.count);
}

function writtenCone({ cones, mentions }: Model, index: number): Cone | undefined {
  if (cones.type[index] === NONE) return undefined;
  const variables = mentions.variable.subarray(cones.firstMention[index], cones.endMention[index]);
  const alpha = cones.alpha[index];
  const shape = coneShape(CONE_TYPES[cones.type[index]], variables.length, [alpha, 1 - alpha]);
  return shape && { shape, size: variables.length, table: cones, index, variables, firstRow: NONE };
}

function domainCone(model: Model, index: number): Cone | undefined {
  const { domains, members, variableNamed } = model;
  const shape = domains.owner[index] === DomainOwner.Disjunction ? undefined : shapeOfDomain(model, index);
  if (!shape) return undefined;
  const size = partsOf(model, index);
  if (domains.owner[index] === DomainOwner.Constraint) {
    return { shape, size, table: domains, index, firstRow: domains.firstRow[index] };
  }
  const first = domains.firstMember[index];
  const variables = members.name.slice(first, first + size).map((nameId) => variableNamed[nameId]);
  return { shape, size, table: domains, index, variables, firstRow: NONE };
}

/** Gives the shape of any domain, or undefined if not all of its rows or members are written. */
export function shapeOfDomain(model: Model, domain: number): ConeShape | undefined {
  const { domains } = model;
  const size = partsOf(model, domain);
  if (size !== dimensionOf(domains, domain)) return undefined;
  return coneShape(DOMAIN_TYPES[domains.type[domain]], size, weightsOf(model, domain));
}

function weightsOf({ domains, weights }: Model, domain: number): number[] {
  const values: number[] = [];
  let at = lastAtMost(weights.start, domains.end[domain] - 1);
  for (; weights.start[at] >= domains.start[domain] && weights.start[at] < domains.end[domain]; at--) {
    values.push(weights.value[at]);
  }
  return values.reverse();
}
