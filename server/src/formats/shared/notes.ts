/** Where the reader of a model file writes down what it finds in one chunk. */
import { DIRECTIVE_MARK } from "../../findings/directives";
import { type ModelChunk, type ModelRecorder, newRecorder, takeChunk } from "../../models/data/recorder";
import type { Setting } from "../../settings/setting";
import type { Token } from "../../text/span";
import type { ChunkFaults, FaultRecord, FaultTable } from "./faults";

/** What the reader found in one chunk. Its offsets count from the chunk's start. */
export interface ChunkNotes extends ChunkFaults {
  /** It is undefined if the tables stay in the notebook. */
  readonly model?: ModelChunk;
  readonly settings: readonly Setting[];
  readonly directiveComments: readonly Token[];
}

/** Collects the notes of the current chunk. Each format adds its own notes to these. */
export class Notebook<Table extends FaultTable> {
  readonly model: ModelRecorder = newRecorder();
  readonly faults: FaultRecord[] = [];
  readonly settings: Setting[] = [];
  readonly directiveComments: Token[] = [];
  /** Whether `take` leaves the model's tables here, to grow into those of the whole file. */
  keepsModel = false;

  addFault(kind: keyof Table & string, start: number, end: number, detail: object | undefined): void {
    this.faults.push({ kind, start, end, detail });
  }

  /** Keeps the comment if it speaks to this tool. */
  addComment(start: number, text: string): void {
    if (text.includes(DIRECTIVE_MARK)) this.directiveComments.push({ start, end: start + text.length, text });
  }

  /** Hands over the notes, and leaves the notebook empty for the next chunk. */
  take(): ChunkNotes {
    const faults = this.faults.splice(0);
    return {
      model: this.keepsModel ? undefined : takeChunk(this.model),
      faults,
      faultKinds: [...new Set(faults.map(({ kind }) => kind))],
      settings: this.settings.splice(0),
      directiveComments: this.directiveComments.splice(0),
    };
  }
}
