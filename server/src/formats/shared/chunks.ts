/** Reads a file as a run of chunks, so that an edit needs only the chunks around it read again. */
import type { Edit } from "../../text/span";
import type { Text } from "../../text/text";

/** A chunk is read in about a millisecond, and is long enough that a huge file has only hundreds. */
const CHUNK_LENGTH = 1 << 16;

export interface Chunk<Content> {
  readonly length: number;
  /** The reader looked this far from the chunk's start. An edit before that can change the chunk. */
  readonly scannedTo: number;
  /** This is all that the reader carries into the next chunk. It holds no offset. */
  readonly stateAfter: string;
  /** Its offsets count from the chunk's start. */
  readonly content: Content;
}

export interface ChunkReader<Content> {
  readonly initialState: string;
  /**
   * Reads whole statements from the window's start until it has covered `wanted` characters, or up to the window's end,
   * which it treats as the file's end. The result must not depend on where chunks are cut.
   */
  readChunk(window: string, state: string, wanted: number): Chunk<Content>;
  /** Guesses quickly whether a statement ends in the window after `wanted`, to spare reading a huge statement twice. */
  holdsEnd(window: string, wanted: number): boolean;
}

/** Follows the reading, for a reader that keeps something of one chunk when it reads the next. */
interface Follower {
  /** The chunk just read will be read again, through a wider window. */
  rewind(): void;
  accept(start: number, end: number): void;
}

export class Chunks<Content> {
  readonly contents: readonly Content[];
  readonly starts: number[] = [];

  private constructor(
    private readonly reader: ChunkReader<Content>,
    private readonly chunks: readonly Chunk<Content>[],
    private readonly chunkLength: number,
  ) {
    this.contents = chunks.map((chunk) => chunk.content);
    let start = 0;
    for (const chunk of chunks) {
      this.starts.push(start);
      start += chunk.length;
    }
  }

  static read<Content>(
    reader: ChunkReader<Content>,
    text: Text,
    chunkLength = CHUNK_LENGTH,
    follower?: Follower,
  ): Chunks<Content> {
    return new Chunks(reader, [], chunkLength).updated(text, { start: 0, end: 0, text: "" }, follower);
  }

  /**
   * Gives the chunks of `text`, which is the text after the edit. Reading stops as soon as it meets the start of an old
   * chunk in the same state.
   */
  updated(text: Text, edit: Edit, follower?: Follower): Chunks<Content> {
    const { chunks: old, starts, chunkLength } = this;
    const shift = edit.text.length - (edit.end - edit.start);
    const firstAffected = old.findIndex((chunk, index) => starts[index] + chunk.scannedTo >= edit.start);
    const first = Math.max(0, firstAffected);
    const chunks = old.slice(0, first);
    let start = starts[first] ?? 0;
    let next = first + 1;
    for (;;) {
      while (next < old.length && (starts[next] < edit.end || starts[next] + shift <= start)) next++;
      const toOldChunk = next < old.length ? starts[next] + shift - start : Infinity;
      const wanted = toOldChunk < 2 * chunkLength ? toOldChunk : chunkLength;
      const state = chunks.at(-1)?.stateAfter ?? this.reader.initialState;
      // The edited chunk may be one huge statement.
      // A wide window for each chunk of a long insertion would take quadratic time.
      const isEditedChunk = chunks.length === first && Number.isFinite(toOldChunk);
      const chunk = this.readAt(text, start, state, wanted, isEditedChunk ? toOldChunk : wanted, follower);
      chunks.push(chunk);
      follower?.accept(start, start + chunk.length);
      start += chunk.length;
      if (start === text.length) break;
      while (next < old.length && starts[next] + shift < start) next++;
      const inStep =
        next < old.length && starts[next] + shift === start && old[next - 1].stateAfter === chunk.stateAfter;
      if (inStep) return new Chunks(this.reader, chunks.concat(old.slice(next)), chunkLength);
    }
    return new Chunks(this.reader, chunks, chunkLength);
  }

  /**
   * Reads one chunk through a window, which spares the copy of the whole text after an edit. The window grows until the
   * reader no longer runs into its end.
   */
  private readAt(
    text: Text,
    start: number,
    state: string,
    wanted: number,
    likelyLength: number,
    follower?: Follower,
  ): Chunk<Content> {
    const margin = Math.floor(this.chunkLength / 8) + 1;
    for (let length = likelyLength + margin; ; length *= 2) {
      const window = text.slice(start, Math.min(text.length, start + length));
      const reachesEnd = start + length >= text.length;
      if (!reachesEnd && !this.reader.holdsEnd(window, wanted)) continue;
      const chunk = this.reader.readChunk(window, state, wanted);
      if (reachesEnd || chunk.scannedTo <= length) return chunk;
      follower?.rewind();
    }
  }
}
