/**
 * Finds names such as `x17` or `flow[3,17]` by arithmetic. Programs write them in order, so their ids are in order too,
 * and a look-up need not wait for a large hash table to come from memory.
 */
import { Code } from "../../text/codes";

/** Names that differ only in their last number, where both the numbers and the ids count up by one. */
export interface Run {
  /** What stands before the number. */
  readonly stem: Uint8Array;
  readonly endsInBracket: boolean;
  readonly firstNumber: number;
  readonly firstId: number;
  count: number;
}

/** Each stem has one place, which the first run to need it keeps. */
const PLACES = 1024;
/** A number of this many digits is still a small integer to the engine. */
export const MOST_DIGITS = 9;
const NOT_FOUND = -1;

export class NumberedRuns {
  private readonly runs = new Array<Run | undefined>(PLACES).fill(undefined);
  // The parts of the name that was split last.
  private stemEnd = 0;
  private number = 0;
  private endsInBracket = false;
  private place = 0;

  /** Gives the id of the name in this range, or -1 if it is in no run. */
  find(source: Uint8Array, start: number, end: number): number {
    const run = this.split(source, start, end) ? this.runs[this.place] : undefined;
    return run && this.hasStemOf(run, source, start) ? idInRun(run, this.number) : NOT_FOUND;
  }

  /**
   * Gives the id of the name in this range, or -1 if it is in no run. A name that starts or continues a run joins it
   * under `newId`. It is sure to be new, because any other new name ends a run for good.
   */
  findOrAdd(source: Uint8Array, start: number, end: number, newId: number): number {
    if (!this.split(source, start, end)) return NOT_FOUND;
    const { place, number, endsInBracket } = this;
    this.runs[place] ??= {
      stem: source.slice(start, this.stemEnd),
      endsInBracket,
      firstNumber: number,
      firstId: newId,
      count: 0,
    };
    const run = this.runs[place];
    if (!this.hasStemOf(run, source, start)) return NOT_FOUND;
    if (number === run.firstNumber + run.count && newId === run.firstId + run.count) run.count++;
    return idInRun(run, number);
  }

  /** Finds the run of the name that was split last, given its id. */
  runOfLatest(nameId: number): Run | undefined {
    const run = this.runs[this.place];
    return run && nameId >= run.firstId && nameId < run.firstId + run.count ? run : undefined;
  }

  /** Splits a name into its stem and its number. Gives false if it has no number, or one with a leading zero. */
  private split(source: Uint8Array, start: number, end: number): boolean {
    this.endsInBracket = end > start && source[end - 1] === Code.RightBracket;
    const digitsEnd = this.endsInBracket ? end - 1 : end;
    const earliest = Math.max(start, digitsEnd - MOST_DIGITS);
    let stemEnd = digitsEnd;
    let number = 0;
    for (let weight = 1; stemEnd > earliest; weight = Math.imul(weight, 10)) {
      const digit = source[stemEnd - 1] - Code.Zero;
      if (digit < 0 || digit > 9) break;
      number += digit * weight;
      stemEnd--;
    }
    if (stemEnd === digitsEnd || (source[stemEnd] === Code.Zero && digitsEnd - stemEnd > 1)) return false;
    let hash = 0;
    for (let at = start; at < stemEnd; at++) hash = (Math.imul(hash, 31) + source[at]) | 0;
    this.stemEnd = stemEnd;
    this.number = number;
    this.place = hash & (PLACES - 1);
    return true;
  }

  private hasStemOf({ stem, endsInBracket }: Run, source: Uint8Array, start: number): boolean {
    if (endsInBracket !== this.endsInBracket || stem.length !== this.stemEnd - start) return false;
    for (let at = 0; at < stem.length; at++) if (stem[at] !== source[start + at]) return false;
    return true;
  }
}

/** Gives the id of the run's name with this number, or -1 if the run has none. */
export function idInRun({ firstNumber, firstId, count }: Run, number: number): number {
  const index = number - firstNumber;
  return index >= 0 && index < count ? firstId + index : NOT_FOUND;
}
