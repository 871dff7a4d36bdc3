/** The statements of a file as a tree: each has the deeper ones after it as its body. A statement is its index. */
import type { Table } from "../../../base/table";
import { NONE } from "../../../models/data/model";
import type { Span } from "../../../text/span";
import { lastAtMost, type Text } from "../../../text/text";
import type { STATEMENTS } from "./notes";

/** More than a name and its brackets need. A statement can be most of a huge file. */
const HEAD_LENGTH = 300;

export class StatementTree {
  constructor(
    private readonly text: Text,
    readonly statements: Table<typeof STATEMENTS>,
  ) {}

  /** The last that starts at or before the offset, or `NONE`. */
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

  /** From the statement itself out to its section. */
  chainOf(statement: number): number[] {
    return statement === NONE ? [] : [statement, ...this.chainOf(this.parentOf(statement))];
  }

  /** The first statement that is not in its body. */
  after(statement: number): number {
    const { depth } = this.statements;
    let next = statement + 1;
    while (depth[next] > depth[statement]) next++;
    return next;
  }

  /** For `NONE`, the sections. */
  *childrenOf(parent: number): Generator<number, void> {
    const { depth } = this.statements;
    for (let child = parent + 1; depth[child] > (depth[parent] ?? -1); child = this.after(child)) yield child;
  }

  /** With its body. */
  spanOf(statement: number): Span {
    return { start: this.statements.start[statement], end: this.statements.end[this.after(statement) - 1] };
  }

  /** The start of its text. */
  headOf(statement: number): string {
    const start = this.statements.start[statement];
    return this.text.slice(start, Math.min(this.statements.end[statement], start + HEAD_LENGTH));
  }

  wordOf(statement: number): string {
    return /^[\w.!|-]*/.exec(this.headOf(statement))?.[0] ?? "";
  }

  sections(word: string): number[] {
    return [...this.childrenOf(NONE)].filter((section) => this.wordOf(section) === word);
  }
}
