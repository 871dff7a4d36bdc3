/**
 * Finds a name's value from the tokens around it.
 * It knows the shapes of calls, dictionaries and assignments, and nothing of interfaces.
 */
import type { Key, Site } from "../call-site";
import { Kind, type Tokens } from "./tokens";

/** A longer expression is cut here. It is not judged anyway. */
const LONGEST_EXPRESSION = 100;

export function keyAt(tokens: Tokens, index: number): Key | undefined {
  if (tokens.isString(index)) {
    const content = tokens.content(index);
    // YALMIP and Pyomo.
    const qualifier = /^(?:mosek\.)?/i.exec(content.text)?.[0] ?? "";
    const name = {
      start: content.start + qualifier.length,
      end: content.end,
      text: content.text.slice(qualifier.length),
    };
    return /^[\w. ]*$/.test(name.text) ? { first: index, last: index, name, form: "string", qualifier } : undefined;
  }
  if (tokens.kind(index) !== Kind.Word) return undefined;
  const isMember =
    tokens.language.constants !== "generic" && /^[ids]param$/i.test(tokens.text(index)) && isDot(tokens, index + 1);
  const hasMember = tokens.kind(index + 2) === Kind.Word && tokens.start(index + 2) === tokens.end(index + 1);
  const lastOfMember = hasMember ? index + 2 : index + 1;
  const last = isMember ? lastOfMember : index;
  let first = index;
  while (isDot(tokens, first - 1) && tokens.kind(first - 2) === Kind.Word && index - first < LONGEST_EXPRESSION)
    first -= 2;
  const qualifier = tokens.source.slice(tokens.start(first), tokens.start(index));
  return { first, last, name: tokens.token(index, last), form: isMember ? "member" : "word", qualifier };
}

function isDot(tokens: Tokens, index: number): boolean {
  return tokens.is(index, ".") || tokens.is(index, "::");
}

export function siteOf(tokens: Tokens, key: Key): Site | undefined {
  const { first, last, form } = key;
  const { id } = tokens.language;
  const assigns = (index: number): boolean =>
    tokens.is(index, "=") || (id === "r" && /^<?<-$/.test(tokens.text(index)));
  if (form === "word" && ((id === "matlab" && tokens.is(last - 1, ".")) || (id === "r" && tokens.is(last - 1, "$")))) {
    return { form: "field", value: assigns(last + 1) ? last + 2 : undefined, bracket: -1, owner: last - 2 };
  }
  const bracket = tokens.parent(first);
  const isFirst = bracket === first - 1;
  if (bracket < 0 || !(isFirst || tokens.is(first - 1, ",") || tokens.is(first - 1, ";"))) return undefined;
  const close = tokens.partner(bracket);
  const isAlone = isFirst && close === last + 1;
  const owner = ownerOf(tokens, bracket);
  if (tokens.is(last + 1, "=>") && id === "julia") return { form: "entry", value: last + 2, bracket, owner };
  if (tokens.is(bracket, "{"))
    return id === "python" ? { form: "entry", value: valueAfter(tokens, last, ":"), bracket, owner } : undefined;
  if (tokens.is(bracket, "[")) {
    if (id === "matlab") return { form: "element", value: valueAfter(tokens, last, ","), bracket, owner };
    return isAlone
      ? { form: "subscript", value: assigns(close + 1) ? close + 2 : undefined, bracket: -1, owner }
      : undefined;
  }
  if (tokens.is(last + 1, "=")) {
    const setsNothing =
      tokens.language.needsSemicolons || tokens.is(bracket - 2, "def") || tokens.is(bracket - 1, "format");
    return setsNothing ? undefined : { form: "keyword", value: last + 2, bracket, owner };
  }
  if (isAlone && tokens.is(owner, "."))
    return { form: "field", value: assigns(close + 1) ? close + 2 : undefined, bracket: -1, owner: owner - 1 };
  // `MOI.set(model, MOI.RawOptimizerAttribute(name), value)`, where `MOI.get` has no value.
  if (isAlone && /^Raw(?:OptimizerAttribute|Parameter)$/.test(tokens.text(owner))) {
    const isPair = tokens.is(close + 1, "=>");
    const isSet = isPair || /^set/.test(tokens.text(tokens.parent(bracket) - 1));
    return {
      form: isPair ? "entry" : "argument",
      value: isSet ? valueAfter(tokens, close, isPair ? "=>" : ",") : undefined,
      bracket: tokens.parent(bracket),
      owner,
    };
  }
  return { form: "argument", value: valueAfter(tokens, last, ","), bracket, owner };
}

function valueAfter(tokens: Tokens, index: number, separator: string): number | undefined {
  return tokens.is(index + 1, separator) ? index + 2 : undefined;
}

/** For `f(`, `a[`, `a = {`, `"a": {`, `b["a"] = dict(` and `a.update({`, the `f` or the `a`. */
export function ownerOf(tokens: Tokens, bracket: number): number {
  let owner = bracket - 1;
  if (/^(?:dict|list|c)$/.test(tokens.text(owner)) && tokens.is(bracket, "(")) owner--;
  if (tokens.is(owner, "(") && tokens.is(owner - 1, "update")) owner -= 3;
  else if (/^(?:update|setdefault)$/.test(tokens.text(owner))) owner -= 2;
  else if (/^(?:[=:]|<-)$/.test(tokens.text(owner))) owner--;
  while (tokens.is(owner, "]") && bracket - owner < 6) owner--;
  return owner;
}

/** The last token of the expression that starts here, which is the one before if there is none. */
export function endOfExpression(tokens: Tokens, first: number): number {
  const bracket = tokens.parent(first - 1);
  const endsWithLine =
    !tokens.language.needsSemicolons && (bracket < 0 || (tokens.language.id === "r" && tokens.is(bracket, "{")));
  let next = first;
  for (let length = 0; next < tokens.count && length < LONGEST_EXPRESSION; length++) {
    if (tokens.kind(next) === Kind.Close || tokens.is(next, ",") || tokens.is(next, ";")) break;
    if (endsWithLine && tokens.startsLine(next) && (next > first || tokens.language.id !== "r")) break;
    next = (tokens.kind(next) === Kind.Open ? tokens.partner(next) : next) + 1;
  }
  return Math.min(next, tokens.count) - 1;
}
