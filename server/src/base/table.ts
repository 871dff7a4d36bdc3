/** Tables as one typed array for each column, so that a million entries are a handful of objects. */

/**
 * `number` is a double and the other kinds are 32-bit integers. When tables are joined, an `offset` moves with its
 * chunk, and an index (`terms`, `products` and the rest) with the table of that name.
 */
export type ColumnKind = "number" | "integer" | "offset" | (typeof INDEXED_TABLES)[number];
export const INDEXED_TABLES = [
  "terms",
  "products",
  "mentions",
  "values",
  "conicRows",
  "members",
  "domains",
  "factors",
] as const;
export type Schema = Readonly<Record<string, ColumnKind>>;

export type Table<Columns extends Schema> = { readonly count: number } & {
  readonly [Name in keyof Columns]: Columns[Name] extends "number" ? Float64Array : Int32Array;
};

type Shifts = Partial<Record<ColumnKind, number>>;

type Column = Float64Array | Int32Array;

const FIRST_CAPACITY = 64;
/** A writer gives up room for more entries than this, so that one huge statement does not keep it for good. */
const KEPT_CAPACITY = 1 << 17;

export class TableWriter<Columns extends Schema> {
  count = 0;
  private capacity = 0;
  private columns: Column[] = [];
  private readonly names: readonly string[];
  private readonly kinds: readonly ColumnKind[];
  private empty?: Table<Columns>;

  constructor(schema: Columns) {
    this.names = Object.keys(schema);
    this.kinds = Object.values(schema);
  }

  /** Adds an entry, given one value for each column in the schema's order. */
  add(...values: number[]): void {
    const at = this.newEntry();
    const { columns } = this;
    for (let column = 0; column < values.length; column++) columns[column][at] = values[column];
  }

  /** Adds an entry of five columns. With no list of values it is several times quicker than `add`. */
  addFive(first: number, second: number, third: number, fourth: number, fifth: number): void {
    const at = this.newEntry();
    const { columns } = this;
    columns[0][at] = first;
    columns[1][at] = second;
    columns[2][at] = third;
    columns[3][at] = fourth;
    columns[4][at] = fifth;
  }

  addFour(first: number, second: number, third: number, fourth: number): void {
    const at = this.newEntry();
    const { columns } = this;
    columns[0][at] = first;
    columns[1][at] = second;
    columns[2][at] = third;
    columns[3][at] = fourth;
  }

  /** Adds the entries of a table. `shifts` holds, for a kind of column, what to add to it. */
  append(table: Table<Columns>, shifts: Shifts): void {
    if (table.count === 0) return;
    const first = this.count;
    this.reserve(first + table.count);
    this.names.forEach((name, column) => this.columns[column].set(table[name], first));
    this.count += table.count;
    this.shiftFrom(first, shifts);
  }

  /** Sets the last column of the latest entry, for an end that was not yet known. */
  amend(value: number): void {
    this.columns[this.columns.length - 1][this.count - 1] = value;
  }

  /** Adds to the entries from `first` on what `shifts` holds for each kind of column. */
  shiftFrom(first: number, shifts: Shifts): void {
    this.columns.forEach((cells, column) => {
      const shift = shifts[this.kinds[column]];
      if (shift) addToRange(cells as Int32Array, first, this.count, shift);
    });
  }

  hasRoomFor(count: number): boolean {
    return count <= this.capacity;
  }

  /** Makes room for this many entries in all. Room that is never written takes no real memory. */
  reserve(capacity: number): void {
    if (this.hasRoomFor(capacity)) return;
    this.columns = this.copiedColumns(capacity);
    this.capacity = capacity;
  }

  /** A view of what was added. */
  get table(): Table<Columns> {
    if (this.count === 0) return this.emptyTable();
    return this.tableOf(this.columns.map((cells) => cells.subarray(0, this.count)));
  }

  /** Hands over a copy of what was added, and starts afresh. */
  take(): Table<Columns> {
    if (this.count === 0) return this.emptyTable();
    const table = this.tableOf(this.copiedColumns(this.count));
    this.count = 0;
    if (this.capacity > KEPT_CAPACITY) {
      this.capacity = 0;
      this.columns = [];
    }
    return table;
  }

  private newEntry(): number {
    if (this.count === this.capacity) this.reserve(Math.max(FIRST_CAPACITY, 2 * this.count));
    return this.count++;
  }

  private emptyTable(): Table<Columns> {
    this.empty ??= this.tableOf(this.copiedColumns(0));
    return this.empty;
  }

  private tableOf(columns: readonly Column[]): Table<Columns> {
    const named = Object.fromEntries(this.names.map((name, column) => [name, columns[column]]));
    return { count: this.count, ...named } as Table<Columns>;
  }

  /** The copies share one buffer, because each buffer costs far more than filling a short column. */
  private copiedColumns(capacity: number): Column[] {
    const bytesOf = (kind: ColumnKind): number => (kind === "number" ? 8 * capacity : 8 * Math.ceil(capacity / 2));
    const buffer = new ArrayBuffer(this.kinds.reduce((sum, kind) => sum + bytesOf(kind), 0));
    let offset = 0;
    return this.kinds.map((kind, column) => {
      const copy = new (kind === "number" ? Float64Array : Int32Array)(buffer, offset, capacity);
      if (this.count > 0) copy.set(this.columns[column].subarray(0, this.count));
      offset += bytesOf(kind);
      return copy;
    });
  }
}

function addToRange(cells: Int32Array, first: number, end: number, shift: number): void {
  for (let at = first; at < end; at++) cells[at] += shift;
}

export function totalCount(tables: readonly { readonly count: number }[]): number {
  return tables.reduce((sum, { count }) => sum + count, 0);
}

/** Puts tables end to end. `starts` holds what to add to the offsets in each. */
export function joinTables<Columns extends Schema>(
  schema: Columns,
  tables: readonly Table<Columns>[],
  starts: readonly number[] = [],
): Table<Columns> {
  const writer = new TableWriter(schema);
  writer.reserve(totalCount(tables));
  tables.forEach((table, index) => writer.append(table, { offset: starts[index] }));
  return writer.table;
}

/** Gives a view of the entries from `first` up to `end`, without copying them. */
export function sliceTable<Sliced extends { readonly count: number }>(
  table: Sliced,
  first: number,
  end: number,
): Sliced {
  const columns = Object.entries(table).map(([name, column]) => [
    name,
    name === "count" ? end - first : (column as unknown as Int32Array).subarray(first, end),
  ]);
  return Object.fromEntries(columns) as Sliced;
}

/** Copies an array into one of twice its length. */
export function doubled<Cells extends Uint8Array | Int32Array | Float64Array>(cells: Cells): Cells {
  const larger = new (cells.constructor as new (length: number) => Cells)(cells.length * 2);
  larger.set(cells);
  return larger;
}

export function indexesOf(column: Int32Array | Uint8Array, value: number): number[] {
  const indexes: number[] = [];
  for (let at = column.indexOf(value); at >= 0; at = column.indexOf(value, at + 1)) indexes.push(at);
  return indexes;
}
