/** The values that a file's stored solutions hold, gathered from the reader's chunks. */
import { LIMITS } from "../../base/limits";
import type { ModelSource } from "../data/assemble";
import { NONE, SOLUTION_KINDS } from "../data/model";

export interface StoredLevels {
  /** Such as "basic solution". */
  readonly title: string;
  /** The id of a name such as OPTIMAL, or `NONE`. */
  readonly status: number;
  /** The level of each variable, by name id. */
  readonly variables: Map<number, number>;
  row?: number;
}

/** Gathers, for each solution, the levels of these variables and of the row of that name. */
export function storedLevels({ chunks, names }: ModelSource, variables: Iterable<number>, row = NONE): StoredLevels[] {
  const isWanted = new Uint8Array(names.count);
  for (const nameId of variables) isWanted[nameId] = 1;
  const found: StoredLevels[] = [];
  for (const { solutions, values } of chunks) {
    const { count, name, ofRow, level } = values;
    // A chunk can start in the middle of a solution.
    for (let next = 0, at = 0; next <= solutions.count; next++) {
      const current = found.at(-1);
      const end = next < solutions.count ? solutions.firstValue[next] : count;
      for (; at < end; at++) {
        const isOtherName = ofRow[at] ? name[at] !== row : isWanted[name[at]] === 0;
        if (isOtherName || Number.isNaN(level[at]) || !current) continue;
        if (ofRow[at]) current.row = level[at];
        else current.variables.set(name[at], level[at]);
      }
      if (next === solutions.count) break;
      if (found.length === LIMITS.solutionsInHover) return found;
      found.push({
        title: `${SOLUTION_KINDS[solutions.kind[next]] ?? "stored"} solution`,
        status: solutions.status[next],
        variables: new Map(),
      });
    }
  }
  return found;
}
