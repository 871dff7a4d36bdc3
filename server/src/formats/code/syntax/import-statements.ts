/** Reads the statements that import MOSEK's names, and how far each one holds. */
import type { Span, Token } from "../../../text/span";
import type { SourceLanguageId } from "../source-languages";
import { lineAround } from "./guards";
import { Kind, type Tokens } from "./tokens";

/** What one statement brings into scope. */
interface Imported {
  /** The names that stand for the module itself: "mosek", or an alias. */
  readonly modules: readonly string[];
  /** The names that need no qualifier. "*" stands for all. */
  readonly members: readonly Token[];
}

export interface ImportStatement extends Imported {
  readonly span: Span;
  /** The names are certainly in scope from the statement to this offset. */
  readonly scopeEnd: number;
  /** Where the outermost block around the statement starts, going by the indent. */
  readonly topLevelStart: number;
}

/** Reads one language's import, from the index of its keyword and the list after that. */
type ImportReader = (tokens: Tokens, keyword: number, items: readonly Token[]) => Imported;

const SYNTAX: Partial<Record<SourceLanguageId, { keywords: string[]; read: ImportReader }>> = {
  python: { keywords: ["import"], read: readPython },
  julia: { keywords: ["import", "using"], read: readJulia },
  java: { keywords: ["import"], read: readJava },
  csharp: { keywords: ["using"], read: readCSharp },
  rust: { keywords: ["use"], read: readRust },
};
const NOTHING: Imported = { modules: [], members: [] };
/** Every setting looks through the statements, so their number is capped. One that is missed only costs a name. */
const MOST_STATEMENTS = 200;
const LONGEST_LIST = 1000;

export function readImports(tokens: Tokens): ImportStatement[] {
  const syntax = SYNTAX[tokens.language.id];
  if (!syntax) return [];
  const statements: ImportStatement[] = [];
  for (const keyword of tokens.indicesOf(syntax.keywords)) {
    const items = listAt(tokens, keyword + 1);
    const imported = syntax.read(tokens, keyword, items);
    if (imported.modules.length + imported.members.length === 0) continue;
    const span = { start: lineAround(tokens.source, tokens.start(keyword)).start, end: items[items.length - 1].end };
    const topLevelStart = (headerAbove(tokens.source, span.start, 1) ?? span).start;
    statements.push({ ...imported, span, scopeEnd: endOfScope(tokens, keyword, span), topLevelStart });
    if (statements.length === MOST_STATEMENTS) break;
  }
  return statements;
}

/** Splits the rest of a statement, or a bracket's content, at its commas. */
function listAt(tokens: Tokens, first: number): Token[] {
  const isInBrackets = tokens.kind(first) === Kind.Open;
  const endsWithLine = !isInBrackets && !tokens.language.needsSemicolons;
  const items: Token[] = [];
  let start = isInBrackets ? first + 1 : first;
  for (let index = start; index - first < LONGEST_LIST; index++) {
    const startsStatement = endsWithLine && tokens.startsLine(index) && !/^[,:]$/.test(tokens.text(index - 1));
    const isClosed = index >= tokens.count || tokens.kind(index) === Kind.Close;
    const isPast = isClosed || tokens.is(index, ";") || startsStatement;
    if (!isPast && !tokens.is(index, ",")) continue;
    if (index > start) items.push(tokens.token(start, index - 1));
    if (isPast) break;
    start = index + 1;
  }
  return items;
}

function readPython(tokens: Tokens, keyword: number, items: readonly Token[]): Imported {
  if (tokens.is(keyword - 2, "from")) {
    return tokens.is(keyword - 1, "mosek") ? { modules: [], members: items } : NOTHING;
  }
  if (!tokens.startsLine(keyword) && !/^[;:]$/.test(tokens.text(keyword - 1))) return NOTHING;
  const modules = items.flatMap(({ text }) => {
    // `import mosek.fusion` binds `mosek` too.
    return /^mosek(?:\.\w+)*$/.test(text) ? "mosek" : (/^mosek\s+as\s+(\w+)$/.exec(text)?.[1] ?? []);
  });
  return { modules, members: [] };
}

function readJulia(tokens: Tokens, keyword: number, items: readonly Token[]): Imported {
  if (tokens.is(keyword + 2, ":") || tokens.is(keyword + 2, ".")) {
    if (!tokens.is(keyword + 1, "Mosek")) return NOTHING;
    const members = listAt(tokens, keyword + 3);
    return { modules: members.some(({ text }) => text === "Mosek") ? ["Mosek"] : [], members };
  }
  const isUsing = tokens.is(keyword, "using");
  const modules = items.flatMap(({ text }) => {
    // MosekTools exports the module Mosek.
    if (text === "Mosek" || (isUsing && text === "MosekTools")) return "Mosek";
    return /^Mosek\s+as\s+(\w+)$/.exec(text)?.[1] ?? [];
  });
  return { modules, members: isUsing ? items.filter(({ text }) => text === "Mosek").map(asWildcard) : [] };
}

function readJava(tokens: Tokens, keyword: number): Imported {
  const isMoseks = tokens.text(keyword + 1, keyword + 2) === "mosek." && tokens.is(keyword + 4, ";");
  return isMoseks ? { modules: [], members: [tokens.token(keyword + 3)] } : NOTHING;
}

function readCSharp(_tokens: Tokens, _keyword: number, [item]: readonly Token[]): Imported {
  if (item?.text === "mosek") return { modules: [], members: [asWildcard(item)] };
  const alias = /^(\w+)\s*=\s*mosek$/.exec(item?.text ?? "")?.[1];
  return alias ? { modules: [alias], members: [] } : NOTHING;
}

function readRust(tokens: Tokens, keyword: number): Imported {
  if (!tokens.is(keyword + 1, "mosek")) return NOTHING;
  if (tokens.is(keyword + 2, "as")) return { modules: [tokens.text(keyword + 3)], members: [] };
  return tokens.is(keyword + 2, "::") ? { modules: [], members: listAt(tokens, keyword + 3) } : NOTHING;
}

function asWildcard(item: Token): Token {
  return { ...item, text: "*" };
}

/** Finds where an import stops being certain: at the end of its block, which may not have run, or at a new module. */
function endOfScope(tokens: Tokens, keyword: number, statement: Span): number {
  const { source, language } = tokens;
  if (language.needsSemicolons) {
    const block = tokens.parent(keyword);
    const end = block < 0 ? source.length : tokens.start(tokens.partner(block));
    return language.id === "rust" ? Math.min(end, nextMatch(/\bmod\s+\w+\s*\{/g, source, statement.end)) : end;
  }
  const line = lineAround(source, statement.start);
  // As in `if TYPE_CHECKING: import mosek`.
  if (!/^(?:import|from|using)\b/.test(line.text)) return statement.end;
  const dedent = new RegExp(`^[ \\t]{0,${Math.max(line.indent - 1, 0)}}[^\\s#]`, "gm");
  const end = indentOf(source, line.start) === 0 ? source.length : nextMatch(dedent, source, statement.end);
  if (language.id === "julia") return Math.min(end, endOfJuliaModule(source, statement));
  return isInClassBody(source, line.start) ? statement.end : end;
}

function endOfJuliaModule(source: string, statement: Span): number {
  const opening = /^[ \t]*(?:bare)?module\b/gm;
  const next = nextMatch(opening, source, statement.end);
  if (nextMatch(opening, source, 0) > statement.start) return next;
  // A module's body has no indent of its own, so its `end` is the one that follows a line with none.
  return Math.min(next, nextMatch(/^end\b(?<=^\S.*\s+end)/gm, source, statement.end));
}

/** Whether the line stands directly in a Python class, whose methods do not see what its body imports. */
function isInClassBody(source: string, lineStart: number): boolean {
  return /^class\b/.test(headerAbove(source, lineStart, indentOf(source, lineStart))?.text ?? "");
}

/** Finds the nearest line of code above an indented one that has less than the given indent. */
function headerAbove(source: string, lineStart: number, indent: number): Token | undefined {
  if (indentOf(source, lineStart) === 0) return undefined;
  for (let start = lineStart; start > 0;) {
    const line = lineAround(source, start - 1);
    if (line.indent < indent && /^[^#]/.test(line.text)) return line;
    start = line.start;
  }
  return undefined;
}

/** Measures a line's indent, of which a byte-order mark is no part. */
function indentOf(source: string, lineStart: number): number {
  const { indent } = lineAround(source, lineStart);
  return source[lineStart] === "\uFEFF" ? indent - 1 : indent;
}

/** Finds the offset of the next match. Gives the end of the source if there is none. */
function nextMatch(pattern: RegExp, source: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.exec(source)?.index ?? source.length;
}
