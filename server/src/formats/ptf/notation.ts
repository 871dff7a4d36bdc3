/** How fixes write into a PTF file. */
import { DomainOwner } from "../../models/data/conic";
import { type Model, NONE, type Notation } from "../../models/data/model";
import { spellDouble } from "../../settings/spelling";
import { indentAt, nextLineStart, removal } from "../../text/lines";
import { type Edit, insert, replace, type Span } from "../../text/span";
import type { Text } from "../../text/text";
import { readName, spellName } from "./names";
import { DOMAIN_WORDS, fitsSize } from "./reader/brackets";
import type { StatementTree } from "./reader/statement-tree";

interface WrittenFile {
  readonly text: Text;
  readonly tree: StatementTree;
  readonly model: Model;
}

export const INDENT = "    ";

export function notationOf(file: WrittenFile): Notation {
  const { text } = file;
  return {
    spellName,
    // `2'x'` is refused, but `'x''y'` is two names.
    spellNameAt: (name, { start, end }) =>
      (text.slice(start - 1, start) === "'" ? " " : "") +
      spellName(name) +
      (/^['\w]/.test(text.slice(end, end + 1)) ? " " : ""),
    readName,
    declare: (name) => declare(file, spellName(name)),
    declareLast({ start }) {
      const statement = file.tree.spanOf(file.tree.before(start));
      const line = text.slice(start, text.lineAt(statement.end).end);
      return [removeLines(text, statement), appendEntry(file, file.tree.sections("Variables").at(-1), [], line)];
    },
    undeclare: ({ start }) => removeLines(text, file.tree.spanOf(file.tree.before(start))),
    addBound: (variable, lower, upper) => addBound(file, variable, lower, upper),
    resize: (domain, size) => resize(text, domain, size),
    remove: (statement) => removeLines(text, statement),
    move: (statement, offset) => [
      insert(offset, text.slice(statement.start, statement.end) + text.lineEnd + indentAt(text, offset)),
      removal(text, statement),
    ],
  };
}

/** Before the blocks, because MOSEK would not find it after one with unnamed members. */
function declare(file: WrittenFile, written: string): Edit {
  const {
    text,
    tree,
    model: { domains },
  } = file;
  const block = domains.owner.indexOf(DomainOwner.Variables);
  if (block === NONE) return appendEntry(file, tree.sections("Variables").at(-1), ["Variables"], written);
  return insert(text.lineAt(domains.start[block]).start, indentAt(text, domains.start[block]) + written + text.lineEnd);
}

/** A new last line of a head's body. Where there is no such head, the missing heads go to the end of the file. */
export function appendEntry(
  { text, tree }: WrittenFile,
  head: number | undefined,
  missingHeads: readonly string[],
  entry: string,
): Edit {
  if (head === undefined)
    return linesAfter(
      text,
      text.length,
      [...missingHeads, entry].map((line, depth) => INDENT.repeat(depth) + line),
    );
  const [first] = tree.childrenOf(head);
  const indent =
    first === undefined
      ? indentAt(text, tree.statements.start[head]) + INDENT
      : indentAt(text, tree.statements.start[first]);
  return linesAfter(text, nextLineStart(text, tree.spanOf(head).end), [indent + entry]);
}

function linesAfter(text: Text, offset: number, lines: readonly string[]): Edit {
  const startsLine = text.lineAt(offset).start === offset;
  return insert(offset, (startsLine ? "" : text.lineEnd) + lines.map((line) => line + text.lineEnd).join(""));
}

/** Each statement has its lines to itself. */
function removeLines(text: Text, { start, end }: Span): Edit {
  return { start: text.lineAt(start).start, end: nextLineStart(text, end), text: "" };
}

export function spellBounds(lower: number, upper: number): string {
  return lower === upper
    ? `[${spellDouble(lower)}]`
    : `[${spellDouble(lower)};${upper === Infinity ? "+inf" : spellDouble(upper)}]`;
}

function addBound(
  { model: { variables, bounds } }: WrittenFile,
  variable: number,
  lower: number,
  upper: number,
): Edit | undefined {
  if (variable >= variables.declaredCount) return undefined;
  const written = spellBounds(
    lower > -Infinity ? lower : variables.lower[variable],
    upper < Infinity ? upper : variables.upper[variable],
  );
  const statement = variables.lowerSetBy[variable];
  return statement === NONE
    ? insert(variables.end[variable], ` ${written}`)
    : { start: bounds.start[statement], end: bounds.end[statement], text: written };
}

function resize(text: Text, domain: Span, size: number): Edit | undefined {
  const [, before, word, digits, weights] =
    /^(\[ *([A-Z]+)\( *)(\d+)(.*)/.exec(text.slice(domain.start, domain.end)) ?? [];
  if (!digits || !fitsSize(DOMAIN_WORDS[word], size) || (word.endsWith("POW") && weights.split(",").length >= size))
    return undefined;
  return replace(
    { start: domain.start + before.length, end: domain.start + before.length + digits.length },
    String(size),
  );
}
