/**
 * Indents by four spaces and spaces the words as MOSEK's writer does.
 * It moves no word to another line, so MOSEK reads the same before and after.
 */
import type { Declined } from "../../findings/editor-types";
import { EditList } from "../../text/edit-list";
import type { Edit, Span } from "../../text/span";
import type { PtfFile } from "./file";
import { NAME } from "./names";
import { INDENT } from "./notation";
import { stopsReading } from "./reader/faults";
import { Context, SECTIONS } from "./reader/notes";

/** `Minimize-x` is two words. */
const SENSE = /M(?:in|ax)imize/y;
const WORD = new RegExp(`${NAME}|[\\d.]+(?:[eE][-+]?\\d+)?|#.*|\\S`, "y");
const WITH_TERMS = [Context.Objective, Context.Constraints, Context.Rows, Context.Or, Context.And];

export function format(file: PtfFile, within: Span = { start: 0, end: file.text.length }): Edit[] | Declined {
  const { text, faults, tree } = file;
  const fault = faults.first(stopsReading);
  if (fault) return { declined: `It has a syntax error on line ${text.positionAt(fault.start).line + 1}.` };
  if (text.indexOfLoneCarriageReturn() >= 0)
    return { declined: "It has a lone carriage return, which is no line end to MOSEK." };
  const whole = text.toString();
  const layout = new Layout(whole, new EditList(whole, within));
  const { count, start, end, context, depth } = tree.statements;
  const first = Math.max(0, tree.before(within.start));
  let keepsIndents = false;
  for (let statement = first; statement < count && (end[statement - 1] ?? 0) <= within.end; statement++) {
    if (statement === first || depth[statement] === 0)
      keepsIndents = !coversBody(file, tree.chainOf(statement).at(-1) ?? statement, within);
    const isUnknown = depth[statement] === 0 && !SECTIONS.some((word) => word === tree.wordOf(statement));
    if (
      isUnknown ||
      context[statement] === Context.Skipped ||
      (context[statement] === Context.Mosek && tree.wordOf(statement) !== "Parameters")
    )
      continue;
    layout.layOut(
      { start: start[statement], end: end[statement] },
      end[statement - 1] ?? 0,
      context[statement],
      keepsIndents ? undefined : depth[statement],
    );
  }
  return layout.edits.take();
}

/** The lines of a section depend on each other's indents, so those change together or not at all. */
function coversBody({ tree, text }: PtfFile, section: number, within: Span): boolean {
  const { start, context } = tree.statements;
  const isSkipped = context.subarray(section, tree.after(section)).includes(Context.Skipped);
  return (
    !isSkipped && within.start <= text.lineAt(start[section + 1] ?? 0).start && tree.spanOf(section).end <= within.end
  );
}

class Layout {
  constructor(
    private readonly text: string,
    readonly edits: EditList,
  ) {}

  /** Without a depth, the indents stay. */
  layOut({ start, end }: Span, previousEnd: number, context: Context, depth: number | undefined): void {
    const { text, edits } = this;
    if (depth !== undefined) this.indent(previousEnd, start, INDENT.repeat(depth));
    if (context === Context.Parameters) return this.layOutSetting(start, end);
    const hasTerms = WITH_TERMS.includes(context);
    let at = start;
    let previous = "";
    let nesting = 0;
    let inTerms = false;
    for (let pattern = context === Context.Objective ? SENSE : WORD; at < end; pattern = WORD) {
      let next = at;
      while (text.charCodeAt(next) <= 32) next++;
      pattern.lastIndex = next;
      const word = pattern.exec(text)?.[0] ?? text[next];
      if (next > at && text.slice(at, next).includes("\n")) {
        if (depth !== undefined) this.indent(at, next, INDENT.repeat(depth + (context === Context.Objective ? 2 : 1)));
      } else if (at > start && word[0] !== "#")
        edits.replace(at, next, word === "[" && inTerms ? "" : gap(previous, word, nesting > 0 || !hasTerms));
      // In a term, a bracket after the name makes it an entry of a matrix.
      inTerms ||= hasTerms && nesting === 0 && (word === "+" || word === "-");
      if (word === "[" || word === "(") nesting++;
      if (word === "]" || word === ")") nesting--;
      previous = word;
      at = next + word.length;
    }
    const trailing = /^ +(?=\r?\n)/.exec(text.slice(end, end + 200));
    if (trailing) edits.replace(end, end + trailing[0].length, "");
  }

  /** What follows the value counts, so it stays. */
  private layOutSetting(start: number, end: number): void {
    const [, name, before, after] = /^(\S+)( +)=( *)/.exec(this.text.slice(start, end)) ?? [];
    const equals = start + name.length + before.length;
    this.edits.replace(start + name.length, equals, " ");
    if (equals + 1 + after.length < end) this.edits.replace(equals + 1, equals + 1 + after.length, " ");
  }

  /** The comments above a line move with it, if they are aligned with it. */
  private indent(previousEnd: number, start: number, indent: string): void {
    const lineStart = this.text.lastIndexOf("\n", start) + 1;
    for (const { index, 1: spaces } of this.text.slice(previousEnd, lineStart).matchAll(/\n( *)#/g)) {
      if (spaces.length === start - lineStart)
        this.edits.replace(previousEnd + index + 1, previousEnd + index + 1 + spaces.length, indent);
    }
    this.edits.replace(lineStart, start, indent);
  }
}

function gap(previous: string, word: string, signIsOfNumber: boolean): string {
  if (word === "(") return previous === ")" ? " " : "";
  if ("[(<;,".includes(previous) || "])>;,:".includes(word)) return "";
  return signIsOfNumber && (previous === "+" || previous === "-") ? "" : " ";
}
