/** Works out a model's variables from all the terms and mentions that name them. */
import type { Slices } from "../../base/slices";
import { type Model, NONE, Role, type Variables } from "./model";
import type { ModelChunk } from "./recorder";

const ENTRIES_PER_SLICE = 2 ** 17;

/** Numbers the variables, the declared ones first. It also overwrites the name ids in the tables with those numbers. */
export function* numberVariables(
  whole: ModelChunk,
  nameCount: number,
): Slices<Pick<Model, "variables" | "variableNamed">> {
  const { terms, mentions, products } = whole;
  const variableNamed = new Int32Array(nameCount).fill(NONE);
  const name = new Int32Array(nameCount);
  const start = new Int32Array(nameCount);
  const end = new Int32Array(nameCount);
  let count = 0;
  const add = (nameId: number, nameStart: number, nameEnd: number): number => {
    name[count] = nameId;
    start[count] = nameStart;
    end[count] = nameEnd;
    variableNamed[nameId] = count;
    return count++;
  };

  for (let at = 0; at < mentions.count; at++) {
    const isNew = mentions.role[at] === Role.Declaration && variableNamed[mentions.variable[at]] === NONE;
    if (isNew) add(mentions.variable[at], mentions.start[at], mentions.end[at]);
  }
  const declaredCount = count;
  const knownFrom = start.slice();
  const lastDeclaration = declaredCount > 0 ? start[declaredCount - 1] : 0;
  /** Turns name ids into variables from the entry `from` up to the offset `before`. Returns the entry to go on with. */
  const renumber = (column: Int32Array, starts: Int32Array, ends: Int32Array, from: number, before: number): number => {
    let at = from;
    const last = Math.min(column.length, from + ENTRIES_PER_SLICE);
    for (; at < last && starts[at] < before; at++) {
      let variable = variableNamed[column[at]];
      if (variable === NONE) {
        variable = add(column[at], starts[at], ends[at]);
        knownFrom[variable] = starts[at];
      } else if (starts[at] < lastDeclaration) {
        knownFrom[variable] = Math.min(knownFrom[variable], starts[at]);
      }
      column[at] = variable;
    }
    return at;
  };
  // The two tables take turns, so that new variables are met in file order.
  let term = 0;
  let mention = 0;
  let nextPause = 0;
  while (term < terms.count || mention < mentions.count) {
    if (term + mention >= nextPause) {
      nextPause += ENTRIES_PER_SLICE;
      yield;
    }
    mention = renumber(mentions.variable, mentions.start, mentions.end, mention, terms.nameStart[term] ?? Infinity);
    term = renumber(terms.variable, terms.nameStart, terms.end, term, (mentions.start[mention] ?? Infinity) + 1);
  }
  for (const column of [products.left, products.right]) column.set(column.map((nameId) => variableNamed[nameId]));

  yield;
  const columns = {
    name: name.slice(0, count),
    start: start.slice(0, count),
    end: end.slice(0, count),
    knownFrom: knownFrom.slice(0, count),
  };
  return { variableNamed, variables: { count, declaredCount, ...columns, ...attributes(whole, columns.knownFrom) } };
}

function attributes(
  whole: ModelChunk,
  knownFrom: Int32Array,
): Omit<Variables, "count" | "declaredCount" | "name" | "start" | "end" | "knownFrom"> {
  const { mentions, cones } = whole;
  const integer = new Uint8Array(knownFrom.length);
  for (let at = 0; at < mentions.count; at++) {
    if (mentions.role[at] === Role.Integer) integer[mentions.variable[at]] = 1;
  }
  const cone = new Int32Array(knownFrom.length).fill(NONE);
  for (let index = cones.count - 1; index >= 0; index--) {
    for (let at = cones.firstMention[index]; at < cones.endMention[index]; at++) cone[mentions.variable[at]] = index;
  }
  const [lower, lowerSetBy] = finalBounds(whole, whole.bounds.lower, -Infinity, knownFrom);
  const [upper, upperSetBy] = finalBounds(whole, whole.bounds.upper, Infinity, knownFrom);
  return { integer, cone, lower, lowerSetBy, upper, upperSetBy };
}

/**
 * Works out one side of each variable's bounds, and the statement that sets it.
 * Of the statements on all variables only the last matters, because it reaches all that the earlier ones did.
 */
function finalBounds(
  { bounds, mentions }: ModelChunk,
  side: Float64Array,
  unbounded: number,
  knownFrom: Int32Array,
): [Float64Array, Int32Array] {
  const setBy = new Int32Array(knownFrom.length).fill(NONE);
  let lastOnAll = NONE;
  for (let statement = 0; statement < bounds.count; statement++) {
    if (Number.isNaN(side[statement])) continue;
    if (bounds.firstMention[statement] === bounds.endMention[statement]) lastOnAll = statement;
    for (let at = bounds.firstMention[statement]; at < bounds.endMention[statement]; at++) {
      setBy[mentions.variable[at]] = statement;
    }
  }
  const values = new Float64Array(knownFrom.length);
  for (let variable = 0; variable < values.length; variable++) {
    if (lastOnAll > setBy[variable] && knownFrom[variable] < bounds.start[lastOnAll]) setBy[variable] = lastOnAll;
    values[variable] = setBy[variable] === NONE ? unbounded : side[setBy[variable]];
  }
  return [values, setBy];
}
