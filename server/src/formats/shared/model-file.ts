/**
 * What OPF and PTF files share: they are read in chunks, and each view is joined from those when it is first needed.
 */
import { assembleModel, type ModelSource } from "../../models/data/assemble";
import { hasWriterHeader } from "../../models/data/generated";
import { WholeRecording } from "../../models/data/joining";
import type { Model } from "../../models/data/model";
import type { NameTable } from "../../models/data/name-table";
import type { ModelChunk } from "../../models/data/recorder";
import type { Setting } from "../../settings/setting";
import type { Source } from "../../text/source";
import type { Edit, Span, Token } from "../../text/span";
import type { Text } from "../../text/text";
import { type ChunkReader, Chunks } from "./chunks";
import { Faults, type FaultTable } from "./faults";
import type { ChunkNotes, Notebook } from "./notes";

export interface ModelReader<Notes> extends ChunkReader<Notes> {
  readonly names: NameTable;
  readonly notes: Pick<Notebook<FaultTable>, "model" | "keepsModel">;
  /** Where all lines end in a lone CR they are read as lines, so that the findings are those of the clean file. */
  readonly linesEndInCarriageReturn: boolean;
}

/** What a format knows of its model beyond the chunks that the reader recorded. */
export type ModelFacts = Pick<ModelSource, "notation" | "conventions" | "complete" | "declarationsComplete">;

export interface ModelSyntax<Notes, Table extends FaultTable> {
  readonly faults: Table;
  newReader(linesEndInCarriageReturn: boolean): ModelReader<Notes>;
}

/**
 * Holds the file before an edit, or else at most the length of a chunk, which tests set so that small files have many.
 */
export type ReadFrom<Notes extends ChunkNotes, Table extends FaultTable> =
  | { readonly previous: ModelFile<Notes, Table>; readonly edit: Edit }
  | { readonly previous?: undefined; readonly chunkLength?: number };

/** All offsets count from the start of the file. */
export abstract class ModelFile<Notes extends ChunkNotes, Table extends FaultTable> {
  readonly text: Text;
  readonly settings: readonly Setting[];
  readonly directiveComments: readonly Token[];
  readonly faults: Faults<Table>;
  protected readonly reader: ModelReader<Notes>;
  protected readonly chunks: Chunks<Notes>;
  /** The tables of a final text, which its chunks then lack. */
  private readonly wholeTables?: ModelChunk;
  private knownModelSource?: ModelSource;

  protected constructor(
    readonly source: Source,
    syntax: ModelSyntax<Notes, Table>,
    from: ReadFrom<Notes, Table>,
  ) {
    this.text = source.text;
    const linesEndInCarriageReturn = source.text.lineEnd === "\r";
    if (source.isFinal) {
      this.reader = syntax.newReader(linesEndInCarriageReturn);
      [this.chunks, this.wholeTables] = readFinalText(this.reader, source.text);
    } else if (from.previous && from.previous.reader.linesEndInCarriageReturn === linesEndInCarriageReturn) {
      this.reader = from.previous.reader;
      this.chunks = from.previous.chunks.updated(source.text, from.edit);
    } else {
      this.reader = syntax.newReader(linesEndInCarriageReturn);
      this.chunks = Chunks.read(this.reader, source.text, from.previous ? undefined : from.chunkLength);
    }
    this.faults = new Faults(syntax.faults, this.text, this.chunks.contents, this.chunks.starts);
    this.settings = joinSettings(this.chunks);
    this.directiveComments = joinDirectiveComments(this.chunks);
  }

  get model(): Model {
    return assembleModel(this.modelSource);
  }

  get modelSource(): ModelSource {
    this.knownModelSource ??= {
      chunks: this.wholeTables ? [this.wholeTables] : this.chunks.contents.map(({ model }) => model!),
      starts: this.wholeTables ? [0] : this.chunks.starts,
      names: this.reader.names,
      writtenByMosek: hasWriterHeader(this.text),
      ...this.modelFacts(),
    };
    return this.knownModelSource;
  }

  protected abstract modelFacts(): ModelFacts;
}

/** Reads a text that is never edited, and so needs no tables for each chunk. */
function readFinalText<Notes extends ChunkNotes>(reader: ModelReader<Notes>, text: Text): [Chunks<Notes>, ModelChunk] {
  reader.notes.keepsModel = true;
  const recording = new WholeRecording(reader.notes.model, text.length);
  const chunks = Chunks.read(reader, text, undefined, recording);
  return [chunks, recording.whole];
}

function joinSettings({ contents, starts }: Chunks<ChunkNotes>): Setting[] {
  return contents.flatMap(({ settings }, index) => settings.map((setting) => movedSetting(setting, starts[index])));
}

function joinDirectiveComments({ contents, starts }: Chunks<ChunkNotes>): Token[] {
  const comments = contents.flatMap(({ directiveComments }, index) =>
    directiveComments.map((comment) => moved(comment, starts[index])),
  );
  // Where a scanner goes back it notes a comment again, and perhaps for the next chunk.
  const commentAt = new Map(comments.map((comment) => [comment.start, comment]));
  return [...commentAt.values()].sort((a, b) => a.start - b.start);
}

function moved<Moved extends Span>(span: Moved, shift: number): Moved {
  return { ...span, start: span.start + shift, end: span.end + shift };
}

function movedSetting(setting: Setting, shift: number): Setting {
  if (shift === 0) return setting;
  return {
    ...setting,
    name: moved(setting.name, shift),
    value: moved(setting.value, shift),
    span: moved(setting.span, shift),
  };
}
