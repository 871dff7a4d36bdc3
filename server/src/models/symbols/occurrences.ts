/**
 * Finds where a file names a variable, a constraint or another part of its model. It looks through the reader's chunks,
 * which takes milliseconds where assembling a huge model takes a tenth of a second or more.
 */
import { lastAtMost } from "../../base/search";
import { indexesOf } from "../../base/table";
import type { Span } from "../../text/span";
import type { ModelSource } from "../data/assemble";
import { DomainOwner } from "../data/conic";
import { type Model, NONE, Role } from "../data/model";
import type { ModelChunk } from "../data/recorder";

/**
 * Each kind has names of its own: a variable and a constraint can share one.
 * Any block of variables counts as a matrix variable.
 */
export const SYMBOL_KINDS = [
  "variable",
  "constraint",
  "objective",
  "cone",
  "disjunction",
  "matrix",
  "matrix variable",
] as const;
export type SymbolKind = (typeof SYMBOL_KINDS)[number];

export interface ModelSymbol {
  readonly kind: SymbolKind;
  /** The id of its name. */
  readonly name: number;
}

export interface Occurrence extends ModelSymbol, Span {
  readonly role: Role;
  /** Where it is recorded: the index of the chunk, the table in it, and the entry of that table. */
  readonly chunk: number;
  readonly table: keyof ModelChunk;
  readonly entry: number;
}

/** The columns of one table that hold names. */
export interface NameColumns {
  readonly kind: SymbolKind;
  readonly table: keyof ModelChunk;
  readonly name: Int32Array;
  readonly start: Int32Array;
  readonly end: Int32Array;
  /** Gives the role of an entry, or `NONE` if the entry is of another kind. */
  readonly roleOf: (entry: number) => Role | typeof NONE;
}

type NamedTable =
  "rows" | "objectives" | "cones" | "domains" | "disjunctions" | "matrices" | "factors" | "matrixTerms" | "listings";

/** Lists all columns that hold names. A table that is listed here has navigation, rename, completion and symbols. */
export function nameColumns(chunk: ModelChunk): NameColumns[] {
  const { terms, mentions, values, domains, listings } = chunk;
  const heads = (
    kind: SymbolKind,
    table: NamedTable,
    roleOf: NameColumns["roleOf"] = () => Role.Declaration,
  ): NameColumns => ({
    kind,
    table,
    name: chunk[table].name,
    start: chunk[table].nameStart,
    end: chunk[table].nameEnd,
    roleOf,
  });
  return [
    {
      kind: "variable",
      table: "mentions",
      name: mentions.variable,
      start: mentions.start,
      end: mentions.end,
      roleOf: (at) => mentions.role[at],
    },
    {
      kind: "variable",
      table: "terms",
      name: terms.variable,
      start: terms.nameStart,
      end: terms.end,
      roleOf: () => Role.Term,
    },
    heads("constraint", "rows"),
    heads("objective", "objectives"),
    heads("cone", "cones"),
    heads("constraint", "domains", (at) => (domains.owner[at] === DomainOwner.Variables ? NONE : Role.Declaration)),
    heads("disjunction", "disjunctions"),
    heads("matrix", "matrices"),
    heads("matrix", "factors", () => Role.Term),
    heads("matrix variable", "domains", (at) =>
      domains.owner[at] === DomainOwner.Variables ? Role.Declaration : NONE,
    ),
    heads("matrix variable", "matrixTerms", () => Role.Term),
    heads("matrix variable", "listings", (at) => (listings.isBlock[at] && !listings.ofRow[at] ? Role.Solution : NONE)),
    {
      kind: "constraint",
      table: "values",
      name: values.name,
      start: values.nameStart,
      end: values.nameEnd,
      roleOf: (at) => (values.ofRow[at] ? Role.Solution : NONE),
    },
  ];
}

/** Finds the name at an offset. Between two names that touch, it takes the later. */
export function occurrenceAt(source: ModelSource, offset: number): Occurrence | undefined {
  return occurrencesWithin(source, { start: offset, end: offset }).at(-1);
}

/**
 * Lists the occurrences that touch the span, in file order.
 * With a limit it stops after the chunk in which it has found so many.
 */
export function occurrencesWithin({ chunks, starts }: ModelSource, span: Span, limit = Infinity): Occurrence[] {
  const found: Occurrence[] = [];
  for (let chunk = lastAtMost(starts, span.start - 1); starts[chunk] <= span.end && found.length < limit; chunk++) {
    const from = span.start - starts[chunk];
    const to = span.end - starts[chunk];
    for (const columns of nameColumns(chunks[chunk])) {
      const first = Math.max(0, lastAtMost(columns.start, from) - 1);
      for (let entry = first; columns.start[entry] <= to && entry - first <= limit + 1; entry++) {
        if (columns.end[entry] >= from && holdsName(columns, entry)) {
          found.push(occurrence(columns, entry, chunk, starts[chunk]));
        }
      }
    }
  }
  return inFileOrder(found);
}

/** Lists all occurrences of a symbol, in file order. */
export function occurrencesOfSymbol(source: ModelSource, symbol: ModelSymbol): Occurrence[] {
  return source.chunks.flatMap((_, chunk) => occurrencesInChunk(source, chunk, symbol));
}

export function occurrencesInChunk(
  { chunks, starts }: Pick<ModelSource, "chunks" | "starts">,
  chunk: number,
  { kind, name }: ModelSymbol,
): Occurrence[] {
  const found: Occurrence[] = [];
  for (const columns of nameColumns(chunks[chunk])) {
    if (columns.kind !== kind) continue;
    for (const entry of indexesOf(columns.name, name)) {
      if (holdsName(columns, entry)) found.push(occurrence(columns, entry, chunk, starts[chunk]));
    }
  }
  return inFileOrder(found);
}

/**
 * Lists the occurrences of a variable in an assembled model.
 * It takes one pass over the model, so do not call it for every variable.
 */
export function occurrencesOf(
  model: Model,
  { kind, index }: { kind: "variable"; index: number },
): (Span & { readonly role: Role })[] {
  return occurrencesInChunk({ chunks: [model], starts: [0] }, 0, { kind, name: index });
}

export function occurrence(
  { kind, table, name, start, end, roleOf }: NameColumns,
  entry: number,
  chunk: number,
  shift: number,
): Occurrence {
  return {
    kind,
    name: name[entry],
    role: roleOf(entry) as Role,
    start: start[entry] + shift,
    end: end[entry] + shift,
    chunk,
    table,
    entry,
  };
}

function holdsName(columns: NameColumns, entry: number): boolean {
  return columns.name[entry] !== NONE && columns.roleOf(entry) !== NONE;
}

function inFileOrder(occurrences: Occurrence[]): Occurrence[] {
  return occurrences.sort((a, b) => a.start - b.start);
}
