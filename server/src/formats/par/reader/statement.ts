/** One statement of a parameter file, in its parts. */
import { type Span, type Token, tokenAt } from "../../../text/span";

/** What is known of a statement apart from its place, and so stays the same when an edit moves it. */
export interface Layout {
  /** `none` holds at most a comment. `remark` is a comment with another language's sign, held in `trailer`. */
  readonly kind: "none" | "remark" | "begin" | "end" | "setting";
  readonly indent: string;
  readonly separator: string;
  readonly gap: string;
  readonly trailer: string;
  readonly comment: string;
  /** Whether the line is just a name, spaces and a simple value. Most are, and no rule needs to look at them. */
  readonly isPlain: boolean;
  /** Whether it may set a parameter that steers the reading of the lines below. */
  readonly mayChangeDialect: boolean;
}

/** The parts follow each other without gaps, and any of them can be empty. */
export class Statement {
  constructor(
    readonly layout: Layout,
    readonly line: Span,
    readonly name: Token,
    readonly value: Token,
    /** The statement before this one on the same line. */
    readonly previous?: Statement,
  ) {}

  get kind(): Layout["kind"] {
    return this.layout.kind;
  }

  get indent(): Token {
    return tokenAt(this.name.start - this.layout.indent.length, this.layout.indent);
  }

  get separator(): Token {
    return tokenAt(this.name.end, this.layout.separator);
  }

  /** The space between the value and whatever follows. */
  get gap(): Token {
    return tokenAt(this.value.end, this.layout.gap);
  }

  /** A `;`, a `# note`, or words after those of the frame. */
  get trailer(): Token {
    return tokenAt(this.gap.end, this.layout.trailer);
  }

  /** From `%` to the end of the line. Only the last statement of a line has it. */
  get comment(): Token {
    return tokenAt(this.trailer.end, this.layout.comment);
  }
}

export function movedStatements(statements: readonly Statement[], shift: number): readonly Statement[] {
  if (shift === 0) return statements;
  let last: Statement | undefined;
  return statements.map(({ layout, line, name, value, previous }) => {
    last = new Statement(
      layout,
      previous && last ? last.line : { start: line.start + shift, end: line.end + shift },
      { start: name.start + shift, end: name.end + shift, text: name.text },
      { start: value.start + shift, end: value.end + shift, text: value.text },
      previous && last,
    );
    return last;
  });
}
