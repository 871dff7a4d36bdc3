/** Counts how often each name is used. After an edit it counts only the chunks that came or went. */
import { doubled } from "../../base/table";
import type { ModelSource } from "../data/assemble";
import { NONE, Role } from "../data/model";
import type { NameTable } from "../data/name-table";
import type { ModelChunk } from "../data/recorder";
import { type NameColumns, nameColumns, type SymbolKind } from "./occurrences";

/** Each array is indexed by name id. */
export interface NameCounts {
  /** How often the name occurs, with its declarations. */
  readonly uses: Int32Array;
  readonly declarations: Int32Array;
  /** How often it is made an integer variable. */
  readonly integers: Int32Array;
}

/** A file keeps its table of names through all edits. */
const COUNTERS = new WeakMap<NameTable, Partial<Record<SymbolKind, NameCounter>>>();

/** Counts the names of one kind. The counts are good until the next call for an edited file. */
export function countNames({ names, chunks }: ModelSource, kind: SymbolKind): NameCounts {
  const byKind = COUNTERS.get(names) ?? {};
  COUNTERS.set(names, byKind);
  byKind[kind] ??= new NameCounter(kind);
  return byKind[kind].updatedTo(chunks, names.count);
}

class NameCounter implements NameCounts {
  uses = new Int32Array(16);
  declarations = new Int32Array(16);
  integers = new Int32Array(16);
  private counted = new Set<ModelChunk>();

  constructor(private readonly kind: SymbolKind) {}

  updatedTo(chunks: readonly ModelChunk[], nameCount: number): this {
    while (this.uses.length < nameCount) {
      this.uses = doubled(this.uses);
      this.declarations = doubled(this.declarations);
      this.integers = doubled(this.integers);
    }
    const current = new Set(chunks);
    for (const chunk of this.counted) if (!current.has(chunk)) this.countChunk(chunk, -1);
    for (const chunk of current) if (!this.counted.has(chunk)) this.countChunk(chunk, 1);
    this.counted = current;
    return this;
  }

  private countChunk(chunk: ModelChunk, step: number): void {
    for (const columns of nameColumns(chunk)) if (columns.kind === this.kind) this.countColumns(columns, step);
  }

  private countColumns({ name, roleOf }: NameColumns, step: number): void {
    const { uses, declarations, integers } = this;
    for (let entry = 0; entry < name.length; entry++) {
      const role = roleOf(entry);
      if (name[entry] === NONE || role === NONE) continue;
      uses[name[entry]] += step;
      if (role === Role.Declaration) declarations[name[entry]] += step;
      else if (role === Role.Integer) integers[name[entry]] += step;
    }
  }
}
