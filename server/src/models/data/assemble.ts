/** Joins the chunks that a reader recorded into one model. */
import { runToEnd, type Slices } from "../../base/slices";
import { sliceTable } from "../../base/table";
import { joinChunks } from "./joining";
import { ExpressionFlag, type Model, NONE } from "./model";
import type { NameTable } from "./name-table";
import type { ModelChunk } from "./recorder";
import { numberVariables } from "./variables";

type ModelFacts = Pick<Model, "notation" | "conventions" | "complete" | "declarationsComplete" | "writtenByMosek">;

export interface ModelSource extends ModelFacts {
  readonly chunks: readonly ModelChunk[];
  /** The offset in the file at which each chunk starts. */
  readonly starts: readonly number[];
  readonly names: NameTable;
}

/** The work done so far on each source. Whoever asks next goes on with it. */
const assemblies = new WeakMap<ModelSource, { slices?: Slices<Model>; model?: Model }>();

export function assembleModel(source: ModelSource): Model {
  return runToEnd(assembleInSlices(source));
}

export function* assembleInSlices(source: ModelSource): Slices<Model> {
  const assembly = assemblies.get(source) ?? {};
  assemblies.set(source, assembly);
  while (!assembly.model) {
    assembly.slices ??= assemble(source);
    try {
      assembly.model = assembly.slices.next().value ?? undefined;
    } catch (error) {
      // A generator that has thrown gives nothing more, so whoever asks next, or is waiting, starts afresh.
      assembly.slices = undefined;
      throw error;
    }
    yield;
  }
  return assembly.model;
}

function* assemble({ chunks, starts, names, ...facts }: ModelSource): Slices<Model> {
  const whole = chunks.length === 1 ? withOwnVariableColumns(chunks[0]) : yield* joinChunks(chunks, starts);
  yield;
  const variables = yield* numberVariables(whole, names.count);
  const { rows } = whole;
  const replaced = facts.conventions.addsObjectives ? 0 : Math.max(0, whole.objectives.count - 1);
  const objectives = sliceTable(whole.objectives, replaced, whole.objectives.count);
  const rowNamed = new Int32Array(names.count).fill(NONE);
  // Going backwards leaves each name with its first row.
  for (let row = rows.count - 1; row >= 0; row--) if (rows.name[row] !== NONE) rowNamed[rows.name[row]] = row;
  return {
    ...whole,
    ...variables,
    ...facts,
    complete: facts.complete && !objectives.flags.some((flags) => flags & ExpressionFlag.Broken),
    objectives,
    replacedObjectives: sliceTable(whole.objectives, 0, replaced),
    rowNamed,
    sense: objectives.flags[objectives.count - 1] & ExpressionFlag.Maximize ? "maximize" : "minimize",
    nameText: (nameId) => (nameId === NONE ? "" : names.text(nameId)),
    compareName: (nameId, other, measure) => names.compare(nameId, other, measure),
    findName(text) {
      // Later edits add names that this model's look-up arrays do not cover.
      const nameId = names.find(text);
      return nameId < rowNamed.length ? nameId : NONE;
    },
  };
}

/** Copies the columns that `numberVariables` overwrites. The others can be shared with the chunk. */
function withOwnVariableColumns(chunk: ModelChunk): ModelChunk {
  const { terms, mentions, products } = chunk;
  return {
    ...chunk,
    terms: { ...terms, variable: terms.variable.slice() },
    mentions: { ...mentions, variable: mentions.variable.slice() },
    products: { ...products, left: products.left.slice(), right: products.right.slice() },
  };
}
