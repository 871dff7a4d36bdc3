/** Two ways to get the tables of a whole file from a reader that goes chunk by chunk. */
import type { Slices } from "../../base/slices";
import { INDEXED_TABLES, type Schema, type Table, type TableWriter, totalCount } from "../../base/table";
import { type ModelChunk, type ModelRecorder, newRecorder, TABLE_NAMES, viewOf } from "./recorder";

/** A guess at a table's size is trusted up to this many further entries, or its present size if that is more. */
const TRUSTED_GUESS = 2 ** 22;
const SAFETY_FACTOR = 1.25;

/** Joins chunks that have their own tables into one that starts where the file does. */
export function* joinChunks(chunks: readonly ModelChunk[], starts: readonly number[]): Slices<ModelChunk> {
  const recorder = newRecorder();
  for (const name of TABLE_NAMES) recorder[name].reserve(totalCount(chunks.map((chunk) => chunk[name])));
  for (const [index, chunk] of chunks.entries()) {
    const shifts: Record<string, number> = { offset: starts[index] };
    for (const name of INDEXED_TABLES) shifts[name] = recorder[name].count;
    for (const name of TABLE_NAMES) {
      (recorder[name] as TableWriter<Schema>).append(chunk[name] as unknown as Table<Schema>, shifts);
    }
    yield;
  }
  return viewOf(recorder);
}

/** Leaves the entries of all chunks in the recorder, so that the model is in memory once and is never copied. */
export class WholeRecording {
  private readonly tables: { readonly writer: TableWriter<Schema>; accepted: number }[];

  constructor(
    private readonly recorder: ModelRecorder,
    private readonly textLength: number,
  ) {
    this.tables = TABLE_NAMES.map((name) => ({ writer: recorder[name], accepted: 0 }));
  }

  get whole(): ModelChunk {
    return viewOf(this.recorder);
  }

  /** Drops what was recorded since the last accepted chunk. */
  rewind(): void {
    for (const { writer, accepted } of this.tables) writer.count = accepted;
  }

  /** Takes the new entries as those of the chunk in this range of the text. */
  accept(start: number, end: number): void {
    for (const table of this.tables) {
      const { writer, accepted } = table;
      const added = writer.count - accepted;
      if (added === 0) continue;
      writer.shiftFrom(accepted, { offset: start });
      table.accepted = writer.count;
      if (writer.hasRoomFor(writer.count + 2 * added)) continue;
      // Growing copies a table, so it grows at once to what the rest of the text would add at this rate.
      const guess = Math.ceil((SAFETY_FACTOR * added * (this.textLength - end)) / (end - start));
      writer.reserve(writer.count + Math.min(guess, Math.max(TRUSTED_GUESS, writer.count)));
    }
  }
}
