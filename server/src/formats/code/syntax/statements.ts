/** Finds the end of a statement in the languages with braces: C, C++, Java, C#, Rust and R. */
import { Kind, type Tokens } from "./tokens";

const HEADER = /^(?:if|for|foreach|while|switch|match)$/;

/** Gives the last token of the statement that starts here, with its body and any `else` branches. */
export function lastOfStatement(tokens: Tokens, first: number): number {
  let openIfs = 0;
  let index = first;
  for (;;) {
    while (HEADER.test(tokens.text(index))) {
      if (tokens.is(index, "if")) openIfs++;
      index = startOfBody(tokens, index);
    }
    const last = tokens.is(index, "{") ? tokens.partner(index) : lastOfSimpleStatement(tokens, index);
    if (openIfs === 0 || !tokens.is(last + 1, "else")) return last;
    openIfs--;
    index = last + 2;
  }
}

/** Finds the first token of the body, after the condition's bracket. Rust has no such bracket, and always a brace. */
function startOfBody(tokens: Tokens, keyword: number): number {
  let index = keyword + 1;
  if (tokens.language.id === "rust") {
    while (!endsBracket(tokens, index) && !tokens.is(index, "{") && !tokens.is(index, ";")) {
      index = tokens.after(index);
    }
    return index;
  }
  if (tokens.is(index, "constexpr")) index++;
  return tokens.is(index, "(") ? tokens.after(index) : index;
}

function lastOfSimpleStatement(tokens: Tokens, first: number): number {
  let index = first;
  while (!endsBracket(tokens, index) && !tokens.is(index, "else")) {
    if (tokens.is(index, ";")) return index;
    // In R a statement ends with its line, unless an operator leaves it open.
    const isComplete = index > first && tokens.kind(index - 1) !== Kind.Sign;
    if (tokens.language.id === "r" && (tokens.is(index, ",") || (isComplete && tokens.startsLine(index)))) break;
    index = tokens.after(index);
  }
  return index - 1;
}

function endsBracket(tokens: Tokens, index: number): boolean {
  return index >= tokens.count || tokens.kind(index) === Kind.Close;
}
