/** The statements of a file as a tree: each has the deeper ones after it as its body. A statement is its index. */
import { lastAtMost } from "../../../base/search";
import type { Table } from "../../../base/table";
import { NONE } from "../../../models/data/model";
import type { Span } from "../../../text/span";
import type { Text } from "../../../text/text";
import type { STATEMENTS } from "./notes";

/** A header is cut off here, well past a name and its brackets. A statement can be most of a huge file. */
const HEADER_LENGTH = 300;

export class StatementTree {
  constructor(
    private readonly text: Text,
    readonly statements: Table<typeof STATEMENTS>,
  ) {}

  /** Finds the last statement that starts at or before the offset. Gives `NONE` if there is none. */
  before(offset: number): number {
    const { start } = this.statements;
    return start[0] <= offset ? lastAtMost(start, offset) : NONE;
  }

  parentOf(statement: number): number {
    const { depth } = this.statements;
    if (statement === NONE || depth[statement] === 0) return NONE;
    let parent = statement - 1;
    while (depth[parent] >= depth[statement]) parent--;
    return parent;
  }

  /** Lists the statement and the headers above it, out to its section. */
  chainOf(statement: number): number[] {
    return statement === NONE ? [] : [statement, ...this.chainOf(this.parentOf(statement))];
  }

  /** Finds the first later statement that is not in this one's body. */
  after(statement: number): number {
    const { depth } = this.statements;
    let next = statement + 1;
    while (depth[next] > depth[statement]) next++;
    return next;
  }

  /** Yields the statements directly below a header. For `NONE` these are the sections. */
  *childrenOf(parent: number): Generator<number, void> {
    const { depth } = this.statements;
    for (let child = parent + 1; depth[child] > (depth[parent] ?? -1); child = this.after(child)) yield child;
  }

  /** Gives the span of a statement with its body. */
  spanOf(statement: number): Span {
    return { start: this.statements.start[statement], end: this.statements.end[this.after(statement) - 1] };
  }

  /** Gives the start of a statement's text. */
  headerOf(statement: number): string {
    const start = this.statements.start[statement];
    return this.text.slice(start, Math.min(this.statements.end[statement], start + HEADER_LENGTH));
  }

  /** Gives the bare word that a statement starts with, or an empty string. */
  wordOf(statement: number): string {
    return /^[\w.!|-]*/.exec(this.headerOf(statement))?.[0] ?? "";
  }

  /** Finds the sections whose header is this word. */
  sections(word: string): number[] {
    return [...this.childrenOf(NONE)].filter((section) => this.wordOf(section) === word);
  }
}
