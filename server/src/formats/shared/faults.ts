/**
 * The faults of syntax that a reader notes. Each format declares its own in a table, with what MOSEK does about them.
 */
import type { Span, Token } from "../../text/span";
import type { Text } from "../../text/text";

export interface FaultFacts {
  /** With `stops`, MOSEK refuses the file right there. With `refuses`, it does so after reading all of it. */
  readonly mosek: "stops" | "refuses" | "accepts";
  /** Our reader loses a part of the text, or the meaning of an expression. Otherwise it reads on as if fixed. */
  readonly loses?: "text" | "meaning";
  /** This is MOSEK's answer, if that is not the format's usual syntax error. */
  readonly error?: number | "hang" | "crash";
}

export interface FaultType<Detail extends object = object> extends FaultFacts {
  /** This is never set. It carries the type of what the reader says about each such fault. */
  readonly detail?: Detail;
}

export type FaultTable = Readonly<Record<string, FaultType>>;
export type DetailOf<Type extends FaultType> = NonNullable<Type["detail"]>;

/** The last argument of a call that notes a fault. It is left out for a fault with no detail. */
export type DetailArgument<Type extends FaultType> =
  object extends DetailOf<Type> ? [detail?: DetailOf<Type>] : [detail: DetailOf<Type>];

/** Declares an entry of a table. */
export function faultType<Detail extends object = object>(facts: FaultFacts): FaultType<Detail> {
  return facts;
}

/** A fault as the reader noted it. Its offsets, and those of the spans in its detail, count from the chunk's start. */
export interface FaultRecord extends Span {
  readonly kind: string;
  readonly detail?: object;
}

/** A fault in its file. It has its own text, and each span of its detail has become a token. */
export type Fault<Table extends FaultTable, Kind extends keyof Table = keyof Table> = Kind extends unknown
  ? Token & { readonly kind: Kind } & WithTokens<DetailOf<Table[Kind]>>
  : never;

type WithTokens<Detail> = { readonly [Key in keyof Detail]: AsToken<Detail[Key]> };
type AsToken<Value> = Value extends Span ? Token : Value;

/** The faults of a file, in the order in which they were noted. They stay in their chunks, so an edit copies none. */
export class Faults<Table extends FaultTable> {
  private readonly kinds: ReadonlySet<keyof Table>;

  constructor(
    readonly table: Table,
    private readonly text: Text,
    private readonly chunks: readonly ChunkFaults[],
    private readonly starts: readonly number[],
  ) {
    this.kinds = new Set(chunks.flatMap(({ faultKinds }) => faultKinds));
  }

  /** Whether the file has a fault of a type that passes the test. */
  some(test: (facts: FaultFacts, kind: keyof Table) => boolean): boolean {
    return [...this.kinds].some((kind) => test(this.table[kind], kind));
  }

  /** Finds the first fault of a type that passes the test. */
  first(test: (facts: FaultFacts, kind: keyof Table) => boolean): Fault<Table> | undefined {
    for (const fault of this.where(test)) return fault;
    return undefined;
  }

  /** Goes through the faults of the types that pass the test. */
  *where(test: (facts: FaultFacts, kind: keyof Table) => boolean): Generator<Fault<Table>, void> {
    for (const { read } of this.spansWhere(test)) yield read();
  }

  /** Goes through faults as `where` does, but leaves their texts for the caller to read: a file can have a million. */
  *spansWhere(
    test: (facts: FaultFacts, kind: keyof Table) => boolean,
  ): Generator<Span & { readonly read: () => Fault<Table> }, void> {
    const wanted = new Set([...this.kinds].filter((kind) => test(this.table[kind], kind)));
    if (wanted.size === 0) return;
    for (const [chunk, { faults }] of this.chunks.entries()) {
      const shift = this.starts[chunk];
      for (const record of faults) {
        if (!wanted.has(record.kind)) continue;
        yield { start: record.start + shift, end: record.end + shift, read: () => this.inFile(record, shift) };
      }
    }
  }

  private inFile(record: FaultRecord, shift: number): Fault<Table> {
    const token = ({ start, end }: Span): Token => ({
      start: start + shift,
      end: end + shift,
      text: this.text.slice(start + shift, end + shift),
    });
    const fault: Record<string, unknown> = { kind: record.kind, ...token(record) };
    for (const [key, value] of Object.entries(record.detail ?? {})) {
      fault[key] = typeof value === "object" ? token(value as Span) : value;
    }
    return fault as Fault<Table>;
  }
}

export interface ChunkFaults {
  readonly faults: readonly FaultRecord[];
  /** Lists each kind among the faults once. */
  readonly faultKinds: readonly string[];
}

export function isRefused({ mosek }: FaultFacts): boolean {
  return mosek !== "accepts";
}

export function losesText({ loses }: FaultFacts): boolean {
  return loses === "text";
}
