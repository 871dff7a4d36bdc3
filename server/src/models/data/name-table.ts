/** Gives each distinct name a number, without making a string for it. */
import { doubled } from "../../base/table";

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
const FNV_PRIME = 0x01000193;
/**
 * A slot is a name's number plus one, and a key of three words: a 1 and then the name's bytes, as many of the last as
 * fit.
 */
const SLOT_SIZE = 4;
const LONGEST_IN_KEY = 11;

/** It only grows, so the numbers stay good while a file is edited. */
export class NameTable {
  count = 0;
  /**
   * Open addressing with double hashing. Look-ups wait mostly for memory, so a short name is found by its slot alone.
   * The number of a longer one is negated, and its bytes are compared too.
   */
  private slots = new Int32Array(256 * SLOT_SIZE);
  private starts = new Int32Array(256);
  private bytes = new Uint8Array(1024);

  /** The number of the name whose UTF-8 bytes stand in this range. */
  intern(source: Uint8Array, start: number, end: number): number {
    const slot = this.slotFor(source, start, end);
    const known = this.slots[slot];
    return known === 0 ? this.add(slot, source, start, end) : Math.abs(known) - 1;
  }

  internText(name: string): number {
    const source = encoder.encode(name);
    return this.intern(source, 0, source.length);
  }

  /** -1 for a name that is not here. */
  find(name: string): number {
    const source = encoder.encode(name);
    return Math.abs(this.slots[this.slotFor(source, 0, source.length)]) - 1;
  }

  text(name: number): string {
    return decoder.decode(this.bytes.subarray(this.starts[name], this.starts[name + 1]));
  }

  /** Lets a search look at a name without making its string. */
  compare(
    name: number,
    other: Uint8Array,
    judge: (other: Uint8Array, bytes: Uint8Array, start: number, end: number) => number,
  ): number {
    return judge(other, this.bytes, this.starts[name], this.starts[name + 1]);
  }

  /** The name's slot, or the free one for it, which then has the key already. */
  private slotFor(source: Uint8Array, start: number, end: number): number {
    let letters = 1;
    let number = 0;
    let low = 1;
    let middle = 0;
    let high = 0;
    for (let at = start; at < end; at++) {
      const byte = source[at];
      if ((byte ^ 0x30) <= 9) number = (Math.imul(number, 10) + (byte ^ 0x30)) | 0;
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

  private equals(name: number, source: Uint8Array, start: number, end: number): boolean {
    const { bytes, starts } = this;
    let stored = starts[name];
    if (starts[name + 1] - stored !== end - start) return false;
    for (let at = start; at < end; at++) if (bytes[stored++] !== source[at]) return false;
    return true;
  }

  private add(slot: number, source: Uint8Array, start: number, end: number): number {
    const name = this.count++;
    let stored = this.starts[name];
    while (stored + end - start > this.bytes.length) this.bytes = doubled(this.bytes);
    if (this.count === this.starts.length) this.starts = doubled(this.starts);
    for (let at = start; at < end; at++) this.bytes[stored++] = source[at];
    this.starts[name + 1] = stored;
    this.occupy(slot, name);
    if (this.count * 2 * SLOT_SIZE > this.slots.length) this.rehash();
    return name;
  }

  private rehash(): void {
    const { bytes, starts } = this;
    this.slots = new Int32Array(this.slots.length * (this.count < 2 ** 18 ? 4 : 2));
    for (let name = 0; name < this.count; name++)
      this.occupy(this.slotFor(bytes, starts[name], starts[name + 1]), name);
  }

  private occupy(slot: number, name: number): void {
    this.slots[slot] = this.starts[name + 1] - this.starts[name] <= LONGEST_IN_KEY ? name + 1 : -name - 1;
  }
}

/** FNV-1a, made odd so that the steps reach every slot. */
function stepOf(source: Uint8Array, start: number, end: number): number {
  let hash = 0x811c9dc5 | 0;
  for (let at = start; at < end; at++) hash = Math.imul(hash ^ source[at], FNV_PRIME);
  return (hash ^ (hash >>> 15)) | 1;
}
