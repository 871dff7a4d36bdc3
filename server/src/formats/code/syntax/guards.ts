/** Finds code that runs only with some releases of MOSEK, or is meant to fail. An old name there is kept on purpose. */
import type { Span } from "../../../text/span";
import { lastOfStatement } from "./statements";
import { Kind, type Tokens } from "./tokens";

/** "version" as a word or a part of a name, but not as the end of a word such as "aversion" or "conversion". */
const VERSION_WORD = /(?<!a|con|in|di|re|sub|per|tro|trans)version|(?:min|main|julia|ware)version/i;
const CAMEL_CASE_VERSION = /[a-z]Version/;
const SHORT_VERSION_WORD =
  /m(?:ose|s)k_?ver(?!b)|(?<![a-z])(?:vers?|vnum|vstr|(?<!(?:row|col|column)[_ -])major(?!_iter))(?![a-z])/i;
/** Asks whether something exists. What the program's own objects have says nothing about MOSEK. */
const FEATURE_TEST =
  /\bhasattr\b(?!\(\s*(?:self|cls|args|cfg|config|opts|options)\s*,)|\bisdefined\b|isfield\([^()]*MSK_/i;
const TRAILING_COMMENT = /\s(?:#|%|\/\/) .*/g;
const COMMENT_AFTER_END = /(?<=\b(?:end|fi)[\s;]{0,9})[#%].*/;
const HEADERS = [
  "if",
  "ifdef",
  "ifndef",
  "elif",
  "elseif",
  "switch",
  "match",
  "case",
  "try",
  "with",
  "test_throws",
  "?",
];
const BRACED_HEADERS = ["if", "switch", "match"];
const EXPECTS_FAILURE = /\braises|assertRaises|suppress\(|@test_throws/;
/** A line of the header's own indent that still belongs to its statement. */
const CONTINUES = /^(?:[{})]|(?:else|elif|elseif|case|default|otherwise|catch|except|finally|then)\b)/;
const OPENS_BLOCK = /^(?:if|for|while|switch|try|function|begin|let)\b(?!.*\b(?:end|fi|done)\W*$)|^[^}]*\{\s*$/;
const CLOSES_BLOCK = /^(?:end\w*\b|fi\b|done\b|\}(?!.*\{\s*$))/;
const LONGEST_HEADER = 500;

interface Line extends Span {
  readonly indent: number;
  readonly text: string;
}

/** In file order, without overlaps. Blocks are told by their braces, or else by their indent. */
export function guardedSpans(tokens: Tokens): Span[] {
  const { source } = tokens;
  let tellsVersion: ((condition: string) => boolean) | undefined;
  const spans: Span[] = [];
  let done = 0;
  for (const index of tokens.indicesOf(HEADERS)) {
    if (tokens.start(index) < done) continue;
    const line = lineAround(source, tokens.start(index));
    tellsVersion ??= versionTest(tokens);
    const span = tokens.is(index - 1, "#") ? directiveSpan(source, line) : blockSpan(tokens, index, line, tellsVersion);
    if (span) spans.push({ start: Math.max(span.start, spans.at(-1)?.end ?? 0), end: span.end });
    done = (span ?? line).end;
  }
  return spans;
}

/** Also knows the variables that are given a version: `a, b, c = getversion()` and `MSK_getversion(&a, &b, &c)`. */
function versionTest(tokens: Tokens): (condition: string) => boolean {
  const { source } = tokens;
  const variables = new Set<string>();
  for (const { index } of source.matchAll(/version|hasattr/gi)) {
    const token = tokens.indexAt(index);
    const isInCode = index < tokens.end(token) && tokens.kind(token) !== Kind.Opaque;
    const surroundings = source.slice(Math.max(tokens.start(token), index - 20), index + 30);
    if (!isInCode || !(namesVersion(surroundings) || FEATURE_TEST.test(surroundings))) continue;
    const { text } = lineAround(source, index);
    const target = /^([\w\s,.()[\]]*)(?:=(?!=)|<-)/.exec(text)?.[1] ?? "";
    // `run(n, version=2)` assigns nothing.
    const assigned = /\([^)]*$/.test(target) ? "" : target;
    for (const [name] of `${assigned} ${text.match(/(?:&|out )\w+/g)?.join(" ") ?? ""}`.matchAll(/\w+(?![\w.])/g))
      variables.add(name);
  }
  return (condition) =>
    testsVersion(condition) ||
    (variables.size > 0 &&
      /[<>]|[=!~]= *\d|^\W*\w+\W+\w+\W*$/.test(condition) &&
      condition.split(/\W+/).some((word) => variables.has(word)));
}

function namesVersion(text: string): boolean {
  return VERSION_WORD.test(text) || CAMEL_CASE_VERSION.test(text);
}

function testsVersion(condition: string): boolean {
  return namesVersion(condition) || SHORT_VERSION_WORD.test(condition) || FEATURE_TEST.test(condition);
}

function directiveSpan(source: string, line: Line): Span | undefined {
  if (!testsVersion(line.text) && !/MSK_|MOSEK_?V?\d|if\s+0\b/i.test(line.text)) return undefined;
  const directive = /^[ \t]*#[ \t]*(?:(if)|endif)/gm;
  directive.lastIndex = line.end;
  let depth = 1;
  for (let match = directive.exec(source); match; match = directive.exec(source)) {
    depth += match[1] ? 1 : -1;
    if (depth === 0) return { start: line.start, end: match.index };
  }
  return { start: line.start, end: source.length };
}

function blockSpan(
  tokens: Tokens,
  index: number,
  line: Line,
  tellsVersion: (condition: string) => boolean,
): Span | undefined {
  const { source, language } = tokens;
  const isTry = tokens.is(index, "try");
  // Rust's `?` passes on an error.
  if (tokens.is(index, "?") && tokens.end(index - 1) === tokens.start(index)) return undefined;
  // A condition in brackets may take several lines.
  const conditionEnd = tokens.is(index + 1, "(") ? Math.max(line.end, tokens.end(tokens.partner(index + 1))) : line.end;
  const header = source.slice(line.start, Math.min(conditionEnd, line.start + LONGEST_HEADER)).trim();
  if (
    isTry
      ? language.id !== "python"
      : !tellsVersion(header.replace(TRAILING_COMMENT, "")) && !EXPECTS_FAILURE.test(header)
  )
    return undefined;
  // `{…} if new else {…}` guards the lines of its first part too.
  const start =
    tokens.kind(index - 1) === Kind.Close && !tokens.startsLine(index)
      ? Math.min(line.start, tokens.start(tokens.partner(index - 1)))
      : line.start;
  const hasBraces = language.needsSemicolons || language.id === "r";
  const end =
    hasBraces && BRACED_HEADERS.includes(tokens.text(index))
      ? Math.max(line.end, tokens.end(lastOfStatement(tokens, index)))
      : endOfBlock(
          source,
          { ...line, end: lineAround(source, conditionEnd).end },
          !hasBraces && language.id !== "python",
        );
  const block = source.slice(line.start, end);
  if (isTry) return /except\b.*AttributeError/.test(block) ? { start, end } : undefined;
  // After `if new: return`, the rest of the function is the other branch.
  const leaves = line.indent > 0 && /\breturn\b[^\n]{0,200}\s*\}?$/.test(block.slice(-300).trimEnd());
  return { start, end: leaves ? endOfBlock(source, { ...line, indent: line.indent - 1, end }, false) : end };
}

/** Where the body has no indent of its own, the words and braces that open and close blocks are counted. */
function endOfBlock(source: string, header: Line, mayBeFlat: boolean): number {
  let { end } = header;
  let depth = mayBeFlat && opensBlock(header.text.replace(/^(?:\}\s*)?else\s*/, "")) ? 1 : 0;
  while (end < source.length) {
    const line = lineAround(source, end + 1);
    if (line.text !== "" && line.indent <= header.indent && !/^(?:#|%|\/\/)/.test(line.text)) {
      if (depth === 0 && !CONTINUES.test(line.text)) break;
      if (depth > 0)
        depth += CLOSES_BLOCK.test(line.text) ? -1 : Number(opensBlock(line.text) && !CONTINUES.test(line.text));
    }
    end = line.end;
  }
  return end;
}

function opensBlock(line: string): boolean {
  return OPENS_BLOCK.test(line.replace(COMMENT_AFTER_END, ""));
}

/** Of a very long line, only the part around the offset. */
export function lineAround(source: string, offset: number): Line {
  let start = offset;
  let end = offset;
  while (start > 0 && offset - start < LONGEST_HEADER && source[start - 1] !== "\n") start--;
  while (end < source.length && end - offset < LONGEST_HEADER && source[end] !== "\n") end++;
  const whole = source.slice(start, end);
  return { start, end, indent: whole.length - whole.trimStart().length, text: whole.trim() };
}
