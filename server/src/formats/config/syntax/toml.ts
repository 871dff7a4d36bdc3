/** TOML. */
import type * as Parser from "toml-eslint-parser" with { "resolution-mode": "import" };
import { Code, isQuote } from "../../../text/codes";
import { cutBrackets, type Lexicon, opensBracket } from "./brackets";
import { type Cutter, endsLine, type Form, isSpace, type Parent, type Stop } from "./cutter";
import { type Entry, type Literal, OTHER, spanInPiece, type Syntax } from "./syntax";

/** A list is no statement by itself. */
const BEFORE_PAIR = "pair = ";

const LEXICON: Lexicon = {
  endOfComment: (cutter, start) => (cutter.codes[start] === Code.Hash ? cutter.comment(start) : start),
  endOfString(cutter, start) {
    const { codes, source } = cutter;
    const quote = codes[start];
    const isTriple = codes[start + 1] === quote && codes[start + 2] === quote;
    if (!isTriple) return cutter.endOfString(start, source[start], false);
    let end = cutter.endOfString(start, source.slice(start, start + 3), true);
    // The text may end in quotes of its own.
    while (codes[end] === quote) end++;
    return end;
  },
};

export const TOML_SYNTAX: Syntax = {
  lineComment: "#",
  assignment: " = ",
  infinity: "inf",
  hasBareKeys: true,
  refusesRepeatedKeys: true,
  cut,
  parse,
};

function cut(cutter: Cutter): Stop | undefined {
  const { codes } = cutter;
  const { length } = cutter.source;
  let [table] = cutter.open;
  let at = cutter.contentStart;
  while (at < length) {
    if (at >= cutter.wanted) return { offset: at, open: [table] };
    if (codes[at] === Code.LeftBracket) table = { scope: at, nameStart: at };
    at = isSpace(codes[at]) ? at + 1 : cutStatement(cutter, at, table);
  }
  return undefined;
}

/** Offers the entry that starts here, or what it holds. Gives the end of its last line. */
function cutStatement(cutter: Cutter, start: number, table: Parent): number {
  const { codes } = cutter;
  const { length } = cutter.source;
  const isHeader = table.scope === start;
  let isNested = isHeader;
  let at = start;
  while (at < length && !endsLine(codes[at]) && codes[at] !== Code.Hash) {
    if (isQuote(codes[at])) {
      at = LEXICON.endOfString(cutter, at, false);
    } else if (opensBracket(codes[at]) && !isHeader) {
      isNested = true;
      at = cutBrackets(cutter, at, { scope: start, nameStart: start }, LEXICON);
    } else {
      at++;
    }
  }
  if (!isNested) cutter.offer(start, at, "line", table);
  return LEXICON.endOfComment(cutter, at);
}

function parse(piece: string, form: Form): Entry | undefined {
  const before = form === "pair" ? BEFORE_PAIR : "";
  const statement = parseStatement(before + piece);
  if (!statement) return undefined;
  const [key, value] =
    statement.value.type === "TOMLArray" ? statement.value.elements : [statement.key, statement.value];
  if (value?.type !== "TOMLValue") return undefined;
  return {
    key: spanInPiece(...key.range, before.length),
    value: spanInPiece(...value.range, before.length),
    literal: literalOf(value),
  };
}

function parseStatement(text: string): Parser.AST.TOMLKeyValue | undefined {
  const { parseTOML, ParseError } = require("toml-eslint-parser") as typeof Parser;
  try {
    // The parser gives an empty range to a `0` that ends the text.
    const [statement] = parseTOML(`${text}\n`, { tomlVersion: "1.1" }).body[0].body;
    return statement?.type === "TOMLKeyValue" ? statement : undefined;
  } catch (error) {
    if (error instanceof ParseError) return undefined;
    throw error;
  }
}

function literalOf(node: Parser.AST.TOMLValue): Literal {
  if (node.kind === "string") return node.multiline ? OTHER : { kind: "string", value: node.value };
  return node.kind === "integer" || node.kind === "float" ? { kind: node.kind, value: node.value } : OTHER;
}
