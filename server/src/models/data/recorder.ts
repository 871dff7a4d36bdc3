/** The tables in which a reader records the part of a model that stands in one chunk of a file. */
import { type Table, TableWriter } from "../../base/table";
import { ALTERNATIVES, DISJUNCTIONS, DOMAINS, LISTINGS, MATRICES, MATRIX_TERMS, NAMED, WEIGHTS } from "./conic";
import { BOUNDS, CONES, EXPRESSIONS, HINTS, MENTIONS, PRODUCTS, SOLUTIONS, TERMS, VALUES } from "./model";

export const MODEL_SCHEMAS = {
  rows: EXPRESSIONS,
  objectives: EXPRESSIONS,
  terms: TERMS,
  products: PRODUCTS,
  mentions: MENTIONS,
  bounds: BOUNDS,
  cones: CONES,
  hints: HINTS,
  solutions: SOLUTIONS,
  values: VALUES,
  conicRows: EXPRESSIONS,
  domains: DOMAINS,
  weights: WEIGHTS,
  members: NAMED,
  disjunctions: DISJUNCTIONS,
  alternatives: ALTERNATIVES,
  matrices: MATRICES,
  matrixTerms: MATRIX_TERMS,
  factors: NAMED,
  listings: LISTINGS,
} as const;

type Schemas = typeof MODEL_SCHEMAS;

export const TABLE_NAMES = Object.keys(MODEL_SCHEMAS) as (keyof Schemas)[];

/** The tables of one chunk. Offsets and indexes count from the chunk's start, and a variable is still its name id. */
export type ModelChunk = { readonly [Name in keyof Schemas]: Table<Schemas[Name]> };
export type ModelRecorder = { readonly [Name in keyof Schemas]: TableWriter<Schemas[Name]> };

export function newRecorder(): ModelRecorder {
  return Object.fromEntries(
    Object.entries(MODEL_SCHEMAS).map(([name, schema]) => [name, new TableWriter(schema)]),
  ) as ModelRecorder;
}

/** Takes out what was recorded, and leaves the recorder empty for the next chunk. */
export function takeChunk(recorder: ModelRecorder): ModelChunk {
  return Object.fromEntries(Object.entries(recorder).map(([name, writer]) => [name, writer.take()])) as ModelChunk;
}

/** Gives what was recorded, without copying it. */
export function viewOf(recorder: ModelRecorder): ModelChunk {
  return Object.fromEntries(Object.entries(recorder).map(([name, writer]) => [name, writer.table])) as ModelChunk;
}
