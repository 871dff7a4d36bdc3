/** Gives each distinct name a number, its id, without making a string for it. */
import { doubled } from "../../base/table";
import { digitOf, isDigit } from "../../text/codes";
import { NumberedRuns, type Run } from "./numbered-runs";

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
const FNV_PRIME = 0x01000193;
/** A slot is a name's id plus one, and a key of three words: a 1 and then as many of the name's last bytes as fit. */
const SLOT_SIZE = 4;
const LONGEST_IN_KEY = 11;
/** Below this many names the slots grow fourfold, and from then on twofold. */
const FAST_GROWTH_NAMES = 2 ** 18;

/** The names of one file. The table only grows, so the ids stay good while the file is edited. */
export class NameTable {
  count = 0;
  /** A name is either in a run or in a slot. */
  private readonly runs = new NumberedRuns();
  private usedSlots = 0;
  /**
   * Open addressing with double hashing. Look-ups wait mostly for memory, so a short name is found by its slot alone.
   * The id of a longer one is negated, and its bytes are compared too.
   */
  private slots = new Int32Array(256 * SLOT_SIZE);
  private starts = new Int32Array(256);
  private bytes = new Uint8Array(1024);

  /** Gives the id of the name whose UTF-8 bytes stand in this range, and adds the name if it is new. */
  intern(source: Uint8Array, start: number, end: number): number {
    const inRun = this.runs.findOrAdd(source, start, end, this.count);
    if (inRun < 0) return this.internBySlot(source, start, end);
    return inRun < this.count ? inRun : this.add(source, start, end);
  }

  /** Finds the run of the name that was interned last, given its id. */
  runOfLatest(nameId: number): Run | undefined {
    return this.runs.runOfLatest(nameId);
  }

  internText(name: string): number {
    const source = encoder.encode(name);
    return this.intern(source, 0, source.length);
  }

  /** Finds the id of a name. Gives -1 for a name that is not here. */
  find(name: string): number {
    const source = encoder.encode(name);
    const inRun = this.runs.find(source, 0, source.length);
    return inRun >= 0 ? inRun : Math.abs(this.slots[this.slotFor(source, 0, source.length)]) - 1;
  }

  text(nameId: number): string {
    return decoder.decode(this.bytes.subarray(this.starts[nameId], this.starts[nameId + 1]));
  }

  /** Lets a search look at a name without making its string. */
  compare(
    nameId: number,
    other: Uint8Array,
    measure: (other: Uint8Array, bytes: Uint8Array, start: number, end: number) => number,
  ): number {
    return measure(other, this.bytes, this.starts[nameId], this.starts[nameId + 1]);
  }

  private internBySlot(source: Uint8Array, start: number, end: number): number {
    const slot = this.slotFor(source, start, end);
    const known = this.slots[slot];
    if (known !== 0) return Math.abs(known) - 1;
    const nameId = this.add(source, start, end);
    this.occupy(slot, nameId);
    if (++this.usedSlots * 2 * SLOT_SIZE > this.slots.length) this.rehash();
    return nameId;
  }

  /** Finds the name's slot, or else the free one for it, into which it writes the key. */
  private slotFor(source: Uint8Array, start: number, end: number): number {
    let letters = 1;
    let number = 0;
    let low = 1;
    let middle = 0;
    let high = 0;
    for (let at = start; at < end; at++) {
      const byte = source[at];
      if (isDigit(byte)) number = (Math.imul(number, 10) + digitOf(byte)) | 0;
      else letters = Math.imul(letters ^ byte, FNV_PRIME);
      high = (high << 8) | (middle >>> 24);
      middle = (middle << 8) | (low >>> 24);
      low = (low << 8) | byte;
    }
    const { slots } = this;
    const mask = slots.length - 1;
    const isShort = end - start <= LONGEST_IN_KEY;
    // x1, x2 and x3 get neighbouring slots, which keeps the slots in use few enough for the cache.
    let slot = Math.imul((letters ^ (letters >>> 13)) + number, SLOT_SIZE) & mask;
    for (let step = 0; slots[slot] !== 0; slot = (slot + step) & mask) {
      const sameKey = slots[slot + 1] === low && slots[slot + 2] === middle && slots[slot + 3] === high;
      if (sameKey && (slots[slot] > 0 ? isShort : this.equals(-slots[slot] - 1, source, start, end))) return slot;
      step ||= Math.imul(stepOf(source, start, end), SLOT_SIZE) & mask;
    }
    slots[slot + 1] = low;
    slots[slot + 2] = middle;
    slots[slot + 3] = high;
    return slot;
  }

  private equals(nameId: number, source: Uint8Array, start: number, end: number): boolean {
    const { bytes, starts } = this;
    let stored = starts[nameId];
    if (starts[nameId + 1] - stored !== end - start) return false;
    for (let at = start; at < end; at++) if (bytes[stored++] !== source[at]) return false;
    return true;
  }

  private add(source: Uint8Array, start: number, end: number): number {
    const nameId = this.count++;
    let stored = this.starts[nameId];
    while (stored + end - start > this.bytes.length) this.bytes = doubled(this.bytes);
    if (this.count === this.starts.length) this.starts = doubled(this.starts);
    for (let at = start; at < end; at++) this.bytes[stored++] = source[at];
    this.starts[nameId + 1] = stored;
    return nameId;
  }

  private rehash(): void {
    const { bytes, starts, slots: old } = this;
    this.slots = new Int32Array(old.length * (this.usedSlots < FAST_GROWTH_NAMES ? 4 : 2));
    for (let nameId = 0; nameId < this.count; nameId++) {
      const start = starts[nameId];
      const end = starts[nameId + 1];
      if (this.runs.find(bytes, start, end) < 0) this.occupy(this.slotFor(bytes, start, end), nameId);
    }
  }

  private occupy(slot: number, nameId: number): void {
    this.slots[slot] = this.starts[nameId + 1] - this.starts[nameId] <= LONGEST_IN_KEY ? nameId + 1 : -nameId - 1;
  }
}

/** Hashes a name to its probing step: FNV-1a, made odd so that the steps reach every slot. */
function stepOf(source: Uint8Array, start: number, end: number): number {
  let hash = 0x811c9dc5 | 0;
  for (let at = start; at < end; at++) hash = Math.imul(hash ^ source[at], FNV_PRIME);
  return (hash ^ (hash >>> 15)) | 1;
}
