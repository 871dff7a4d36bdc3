/** Finds, in the reader's chunks, which rows belong to linear domains. A domain's rows can run on into later chunks. */
import { lastAtMost } from "../../base/search";
import { NONE } from "../data/model";
import type { ModelChunk } from "../data/recorder";
import { type LinearBounds, linearBoundsOf } from "../linear-domains";

/** Gives the bounds that its domain sets for one of a chunk's `conicRows`, if that is a linear constraint. */
export function linearBoundsOfRow(chunks: readonly ModelChunk[], chunk: number, row: number): LinearBounds | undefined {
  const { domains } = chunks[chunk];
  if (domains.firstRow[0] <= row) return linearBoundsOf(domains, lastAtMost(domains.firstRow, row));
  const earlier = chunks.findLast((other, index) => index < chunk && other.domains.count > 0);
  return earlier && linearBoundsOf(earlier.domains, earlier.domains.count - 1);
}

/** Finds the first row of a domain, which is `NONE` if the file ends before it. */
export function firstRowOf(chunks: readonly ModelChunk[], chunk: number, domain: number): [chunk: number, row: number] {
  const { domains, conicRows } = chunks[chunk];
  const row = domains.firstRow[domain];
  if (domain + 1 < domains.count) return [chunk, row < domains.firstRow[domain + 1] ? row : NONE];
  if (row < conicRows.count) return [chunk, row];
  const next = chunks[chunk + 1] as ModelChunk | undefined;
  return [chunk + 1, next && next.conicRows.count > 0 && next.domains.firstRow[0] !== 0 ? 0 : NONE];
}
