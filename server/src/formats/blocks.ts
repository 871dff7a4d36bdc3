/** Reads a file as a run of blocks, so that an edit needs only the blocks around it read again. */
import type { Edit } from "../text/span";
import type { Text } from "../text/text";

/** Read in about a millisecond, and long enough that a huge file has only hundreds. */
const BLOCK_LENGTH = 1 << 16;

export interface Block<Content> {
  readonly length: number;
  /** How far from the block's start the reader looked. An edit before that can change the block. */
  readonly reach: number;
  /** All that the reader carries into the next block. It holds no offset. */
  readonly stateAfter: string;
  /** Its offsets count from the block's start. */
  readonly content: Content;
}

export interface BlockReader<Content> {
  readonly initialState: string;
  /**
   * Reads whole statements from the window's start until it has covered `wanted` characters, or up to the window's end,
   * which it treats as the file's end. The result must not depend on where blocks are cut.
   */
  readBlock(window: string, state: string, wanted: number): Block<Content>;
  /** A quick guess at whether a statement ends in the window after `wanted`. It spares reading a huge statement twice. */
  holdsEnd(window: string, wanted: number): boolean;
}

export class Blocks<Content> {
  readonly contents: readonly Content[];
  readonly starts: number[] = [];

  private constructor(
    private readonly reader: BlockReader<Content>,
    private readonly blocks: readonly Block<Content>[],
    private readonly blockLength: number,
  ) {
    this.contents = blocks.map((block) => block.content);
    let start = 0;
    for (const block of blocks) {
      this.starts.push(start);
      start += block.length;
    }
  }

  static read<Content>(reader: BlockReader<Content>, text: Text, blockLength = BLOCK_LENGTH): Blocks<Content> {
    return new Blocks(reader, [], blockLength).updated(text, { start: 0, end: 0, text: "" });
  }

  /** The text is the one after the edit. Reading stops as soon as it meets the start of an old block in the same state. */
  updated(text: Text, edit: Edit): Blocks<Content> {
    const { blocks: old, starts, blockLength } = this;
    const shift = edit.text.length - (edit.end - edit.start);
    const first = Math.max(0, old.findIndex((block, index) => starts[index] + block.reach >= edit.start));
    const blocks = old.slice(0, first);
    let start = starts[first] ?? 0;
    let next = first + 1;
    for (;;) {
      while (next < old.length && (starts[next] < edit.end || starts[next] + shift <= start)) next++;
      const toOldBlock = next < old.length ? starts[next] + shift - start : Infinity;
      const wanted = toOldBlock < 2 * blockLength ? toOldBlock : blockLength;
      const state = blocks.at(-1)?.stateAfter ?? this.reader.initialState;
      // The edited block may be one huge statement. A wide window for each block of a long insertion would take quadratic time.
      const block = this.readAt(text, start, state, wanted, blocks.length === first && Number.isFinite(toOldBlock) ? toOldBlock : wanted);
      blocks.push(block);
      start += block.length;
      if (start === text.length) break;
      while (next < old.length && starts[next] + shift < start) next++;
      const inStep = next < old.length && starts[next] + shift === start && old[next - 1].stateAfter === block.stateAfter;
      if (inStep) return new Blocks(this.reader, blocks.concat(old.slice(next)), blockLength);
    }
    return new Blocks(this.reader, blocks, blockLength);
  }

  /** A window spares the copy of the whole text after an edit. It grows until the reader no longer runs into its end. */
  private readAt(text: Text, start: number, state: string, wanted: number, likelyLength: number): Block<Content> {
    for (let length = likelyLength + (this.blockLength >> 3) + 1; ; length *= 2) {
      const window = text.slice(start, Math.min(text.length, start + length));
      const isAll = start + length >= text.length;
      if (!isAll && !this.reader.holdsEnd(window, wanted)) continue;
      const block = this.reader.readBlock(window, state, wanted);
      if (isAll || block.reach <= length) return block;
    }
  }
}

