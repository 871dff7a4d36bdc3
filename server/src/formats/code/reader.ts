/** Reads the settings of a program. It looks only around the few words that can lead to one. */
import type { Parameter } from "../../catalogue/types";
import type { Setting } from "../../settings/setting";
import { type Edit, emptySpan, replace, type Token } from "../../text/span";
import { lastAtMost } from "../../text/text";
import { FileFacts } from "./apis/file-facts";
import { declaredType, headOf, NAME_STYLES, readConstantPath } from "./apis/names";
import { requalify, writtenNames } from "./apis/qualifiers";
import { receiverOf, SETTER_WORDS } from "./apis/receivers";
import type { CallSite } from "./call-site";
import { CodeDialect, type DialectOptions } from "./dialect";
import { type CodeSetting, scopeCounter, withoutTables } from "./scopes";
import { guardedSpans } from "./syntax/guards";
import type { Language } from "./syntax/languages";
import { readLiteral } from "./syntax/literals";
import { endOfWord, shellPlaceAt } from "./syntax/shell";
import { endOfExpression, keyAt, siteOf } from "./syntax/sites";
import { Kind, Tokens } from "./syntax/tokens";

export interface Program {
  readonly tokens: Tokens;
  readonly facts: FileFacts;
  readonly settings: readonly CodeSetting[];
  /** Those behind a test of MOSEK's version. They are not judged. */
  readonly guarded: readonly CodeSetting[];
}

/**
 * A name, or a word after which any of the next bracket's words and strings can be one.
 * The first pattern is the quick one.
 */
const LEAD = /MSK_|msk_|[pP]aram|attribute|Attribute|Optimizer\(|sdpsettings/g;
const WHOLE_LEAD = /msk_|param(?:eter)?\b|mosek_params|attributes?$|^Optimizer$|sdpsettings/i;
const SHELL_LEAD = /(?<=\s-d[\s\\]{1,40})[\w"']/g;

export function readProgram(source: string, language: Language): Program {
  const tokens = new Tokens(source, language);
  const facts = new FileFacts(tokens);
  const scopeOf = scopeCounter(tokens);
  const found: CodeSetting[] = [];
  for (const index of candidates(tokens)) {
    const place = placeAt(tokens, facts, index, false);
    if (
      place?.site.value === undefined ||
      tokens.kind(index) === Kind.UnclosedString ||
      /^$|[._:]$/.test(place.key.name.text)
    )
      continue;
    const last = lastOfValue(tokens, place.site.value);
    found.push(settingAt(tokens, facts, place, last, scopeOf(place, last)));
  }
  const all = withoutTables(found, tokens, facts);
  const guards = all.length > 0 ? guardedSpans(tokens) : [];
  const starts = guards.map(({ start }) => start);
  const isGuarded = ({ name: { start } }: Setting): boolean =>
    start >= starts[0] && start < guards[lastAtMost(starts, start)].end;
  return { tokens, facts, settings: all.filter((setting) => !isGuarded(setting)), guarded: all.filter(isGuarded) };
}

/** Ascending indices of tokens. */
function candidates(tokens: Tokens): Int32Array {
  const found = new Set<number>();
  const isShell = tokens.language.id === "shellscript";
  for (const { 0: lead, index: offset } of tokens.source.matchAll(isShell ? SHELL_LEAD : LEAD)) {
    const index = tokens.indexAt(offset);
    if (tokens.end(index) <= offset || tokens.kind(index) === Kind.Opaque) continue;
    if (
      !isShell &&
      !WHOLE_LEAD.test(
        tokens.source.slice(Math.max(tokens.start(index), offset - 10), Math.min(tokens.end(index), offset + 12)),
      )
    )
      continue;
    found.add(index);
    if (isShell || /^msk_$/i.test(lead)) continue;
    // `f(`, `.Optimizer(`, `a = {`, `a <- list(` and `a$name`.
    const bracket = [1, 2, 3].map((step) => index + step).find((next) => tokens.kind(next) === Kind.Open);
    if (tokens.is(index + 1, "$")) found.add(index + 2);
    if (bracket === undefined) continue;
    for (let child = bracket + 1; child < tokens.partner(bracket); child = Math.max(child, tokens.partner(child)) + 1) {
      if (tokens.isString(child) || tokens.is(child + 1, "=")) found.add(child);
    }
  }
  return Int32Array.from(found).sort();
}

export function placeAt(tokens: Tokens, facts: FileFacts, index: number, isTyping: boolean): CallSite | undefined {
  if (tokens.language.id === "shellscript") return shellPlaceAt(tokens, index);
  const key = keyAt(tokens, index);
  const site = key && siteOf(tokens, key);
  if (!site || (site.value === undefined && !isTyping)) return undefined;
  const receiver = receiverOf(tokens, facts, key, site, isTyping);
  return receiver && { key, site, ...receiver };
}

function lastOfValue(tokens: Tokens, first: number): number {
  return tokens.language.id === "shellscript" ? endOfWord(tokens, first) : endOfExpression(tokens, first);
}

/** The value's tokens end with `last`. */
export function settingAt(tokens: Tokens, facts: FileFacts, place: CallSite, last: number, scope: number): CodeSetting {
  const { language } = tokens;
  const {
    key,
    site: { value: first = last + 1 },
    names,
    api,
    setter,
  } = place;
  const isString = first === last && tokens.kind(first) === Kind.String;
  // Pyomo takes a string for a constant, but not for a number.
  const takesString = api.strings === "pyomo" ? !/^.[-+.\d]/.test(tokens.text(first)) : api.strings !== "refused";
  const isText = isString && (takesString || (place.takes ?? declaredType(key.name.text) ?? "string") === "string");
  const value = isText ? tokens.content(first) : writtenValue(tokens, first, last);
  // In a shell, a bare word is text too.
  const noQuote = language.id === "shellscript" ? "" : undefined;
  const quote = isText ? tokens.source[tokens.start(first)] : noQuote;
  const literal = quote === undefined ? readLiteral(value.text, language) : undefined;
  const constant = literal?.kind === "path" ? readConstantPath(literal.path) : undefined;
  const nameIsIdentifier = key.form === "member" || (key.form === "word" && place.site.form === "argument");
  const takes =
    place.takes ?? (names === NAME_STYLES.short ? typeOfValue(isString, literal, constant?.genericName) : undefined);
  const { imports, isOwnName } = facts;
  const qualifierOf = (head: string): string | undefined =>
    imports.qualifierOf(head, key.name.start, writtenNames(nameIsIdentifier ? key : undefined, literal));
  const nameQualifierOf = nameIsIdentifier ? (head: string) => requalify(imports, key, head).qualifier : undefined;
  const hasInfinity = (): boolean => imports.hasInfinity();
  const dialect = new CodeDialect({
    language,
    names,
    api,
    nameIsIdentifier,
    takes,
    quote,
    literal,
    qualifierOf,
    nameQualifierOf,
    hasInfinity,
    isOwnName,
  });
  const editsForRename = (parameter: Parameter): Edit[] => [
    ...setterEdits(place, parameter),
    ...(nameIsIdentifier ? requalify(imports, key, headOf(names.spell(parameter))).edits : []),
  ];
  const span = { start: tokens.start(key.first), end: tokens.end(last) };
  const setting = { name: key.name, value, span, dialect, scope, place };
  return nameIsIdentifier || (setter && takes) ? { ...setting, editsForRename } : setting;
}

function setterEdits({ setter, takes }: CallSite, { type }: Parameter): Edit[] {
  if (!setter || !takes || type === takes) return [];
  return [replace(setter, setter.text.replace(/(?:l_?)?int|dou|str/, SETTER_WORDS[type]))];
}

/** MosekTools completes a short name with the prefix of its value's type. MOSEK's constants are integers. */
function typeOfValue(
  isString: boolean,
  literal: DialectOptions["literal"],
  constantName: string | undefined,
): DialectOptions["takes"] {
  if (isString) return "string";
  if (literal?.kind === "float") return "double";
  return literal?.kind === "integer" || literal?.kind === "boolean" || /^MSK_O(?:N|FF)$/.test(constantName ?? "")
    ? "integer"
    : undefined;
}

/** What the rules for source code look at. */
export interface KnownSetting {
  readonly setting: CodeSetting;
  /** Of the release that the setting is judged by. */
  readonly parameter: Parameter;
}

/** Joins the tokens of a value. A missing value is empty, at the place for it. */
function writtenValue(tokens: Tokens, first: number, last: number): Token {
  return last < first ? { ...emptySpan(tokens.end(last)), text: "" } : tokens.token(first, last);
}
