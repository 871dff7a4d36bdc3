/** Reads the settings of a program. It looks only around the few words that can lead to one. */
import { lastAtMost } from "../../base/search";
import type { Parameter, ParameterType } from "../../catalogue/types";
import { type Edit, emptySpan, replace, type Span, type Token } from "../../text/span";
import { FileFacts } from "./apis/file-facts";
import { declaredType, headOf, NAME_STYLES, readConstantPath } from "./apis/names";
import { requalify, writtenNames } from "./apis/qualifiers";
import { receiverOf, SETTER_WORDS } from "./apis/receivers";
import type { CallSite } from "./call-site";
import { CodeDialect } from "./dialect";
import { unprefixedKeys } from "./forms/unprefixed";
import { settingsInOptionStrings } from "./libraries/option-strings";
import { needsRekeying, withRekeying } from "./libraries/rekeying";
import { sparingPlaceholders } from "./placeholders";
import { type CodeSetting, scopeCounter, withoutTables } from "./scopes";
import { expectedFailures } from "./syntax/expected-failures";
import { guardedSpans, isShortCircuited } from "./syntax/guards";
import { type Literal, readLiteral } from "./syntax/literals";
import { endOfWord, shellCallSiteAt } from "./syntax/shell";
import { endOfExpression, keyAt, siteOf } from "./syntax/sites";
import { Kind, type Tokens } from "./syntax/tokens";

export interface Program {
  readonly tokens: Tokens;
  readonly facts: FileFacts;
  readonly settings: readonly CodeSetting[];
  /** The settings behind a test of MOSEK's version, or in a test that expects a failure. They are not judged. */
  readonly guarded: readonly CodeSetting[];
  /** Whether the code at this offset is behind such a test. */
  readonly isGuarded: (offset: number) => boolean;
}

/** What the rules for source code look at. */
export interface KnownSetting {
  readonly setting: CodeSetting;
  /** It belongs to the release that the setting is judged by. */
  readonly parameter: Parameter;
}

/**
 * A name, or a word after which any of the next bracket's words and strings can be one.
 * The first pattern is the quick one.
 */
const LEAD = /MSK_|msk_|[pP]aram|attribute|Attribute|[oO]ptimizer\(|MosekSolver|sdpsettings/g;
const WHOLE_LEAD =
  /msk_|param(?:eter)?\b|mosek_params|attributes?$|^(?:with_|Mosek)?Optimizer$|^MosekSolver$|sdpsettings/i;
/** How much of its token around the start of a quick match the second pattern sees. */
const LEAD_CONTEXT = { before: 10, after: 12 };
/** The first character of the name after a shell's `-d`. */
const SHELL_LEAD = /(?<=\s-d[\s\\]{1,40})[\w"']/g;
/** A name that is empty or only a prefix, such as `MSK_IPAR_` or `iparam.`. */
const UNFINISHED_NAME = /^$|[._:]$/;

export function readProgram(tokens: Tokens): Program {
  const facts = new FileFacts(tokens);
  const scopeOf = scopeCounter(tokens);
  const found: CodeSetting[] = [];
  for (const index of candidates(tokens, facts)) {
    const callSite = callSiteAt(tokens, facts, index, false);
    if (callSite?.site.value === undefined) continue;
    if (tokens.kind(index) === Kind.UnclosedString || UNFINISHED_NAME.test(callSite.key.name.text)) continue;
    const last = lastOfValue(tokens, callSite.site.value);
    const setting = settingAt(tokens, facts, callSite, last, scopeOf(callSite, last));
    found.push(needsRekeying(callSite) ? withRekeying(setting, tokens.end(callSite.key.last), facts.imports) : setting);
  }
  const inStrings = settingsInOptionStrings(tokens, facts.arrivals.usage);
  const all = [...sparingPlaceholders(withoutTables(found, tokens, facts), tokens), ...inStrings];
  if (inStrings.length > 0) all.sort((a, b) => a.span.start - b.span.start);
  const isGuarded = guardTest(tokens);
  const isSetBehindGuard = ({ name, callSite }: CodeSetting): boolean => {
    const handovers = callSite.route ? facts.arrivals.handoversOf(callSite.key.first) : [];
    const isOnlyUsedThere = handovers.length > 0 && handovers.every(({ member }) => isGuarded(tokens.start(member)));
    return isOnlyUsedThere || isGuarded(name.start);
  };
  const settings: CodeSetting[] = [];
  const guarded: CodeSetting[] = [];
  for (const setting of all) (isSetBehindGuard(setting) ? guarded : settings).push(setting);
  return { tokens, facts, settings, guarded, isGuarded };
}

/** Makes the test for guarded code. The guards are looked for at its first call. */
function guardTest(tokens: Tokens): Program["isGuarded"] {
  let tests: Program["isGuarded"][] | undefined;
  return (offset) => {
    tests ??= [guardedSpans(tokens), expectedFailures(tokens)].map(coverTest);
    return tests.some((covers) => covers(offset)) || isShortCircuited(tokens, offset);
  };
}

/** Makes the test of whether an offset is in one of these spans, which are in file order. */
function coverTest(spans: readonly Span[]): (offset: number) => boolean {
  const starts = spans.map(({ start }) => start);
  return (offset) => offset >= starts[0] && offset < spans[lastAtMost(starts, offset)].end;
}

/** Finds the indices of the tokens that may be a parameter's name, in file order. */
function candidates(tokens: Tokens, facts: FileFacts): Int32Array {
  const isShell = tokens.language.id === "shellscript";
  const found = new Set<number>(isShell ? [] : [...unprefixedKeys(tokens, facts).keys(), ...facts.arrivals.keys]);
  for (const { 0: lead, index: offset } of tokens.source.matchAll(isShell ? SHELL_LEAD : LEAD)) {
    const index = tokens.indexAt(offset);
    if (tokens.end(index) <= offset || tokens.kind(index) === Kind.Opaque) continue;
    if (!isShell && !isWholeLead(tokens, index, offset)) continue;
    found.add(index);
    if (isShell || /^msk_$/i.test(lead)) continue;
    for (const name of namesAfter(tokens, index)) found.add(name);
  }
  return Int32Array.from(found).sort();
}

/** Finds what may be names after a lead, as in `f(`, `a = {`, `a <- list(`, `a$name` and `a[["name"]]`. */
function namesAfter(tokens: Tokens, lead: number): number[] {
  // R's `prob[["iparam"]]` is `prob$iparam`.
  const last = tokens.text(lead + 1, lead + 2) === "]]" ? lead + 2 : lead;
  if (tokens.is(last + 1, "$")) return [last + 2];
  if (tokens.is(last + 1, "[") && tokens.is(last + 2, "[")) return [last + 3];
  const bracket = [1, 2, 3].map((step) => last + step).find((next) => tokens.kind(next) === Kind.Open);
  if (bracket === undefined) return [];
  const names: number[] = [];
  for (let child = bracket + 1; child < tokens.partner(bracket); child = tokens.after(child)) {
    if (tokens.isString(child) || tokens.is(child + 1, "=") || tokens.is(child + 1, "=>")) names.push(child);
  }
  return names;
}

function isWholeLead(tokens: Tokens, index: number, offset: number): boolean {
  const start = Math.max(tokens.start(index), offset - LEAD_CONTEXT.before);
  const end = Math.min(tokens.end(index), offset + LEAD_CONTEXT.after);
  return WHOLE_LEAD.test(tokens.source.slice(start, end));
}

/** Finds the call site whose name starts at this token. Only a name that is being typed may lack its value. */
export function callSiteAt(tokens: Tokens, facts: FileFacts, index: number, isTyping: boolean): CallSite | undefined {
  if (tokens.language.id === "shellscript") return shellCallSiteAt(tokens, index);
  const key = keyAt(tokens, index);
  const site = key && siteOf(tokens, key);
  if (!site || (site.value === undefined && !isTyping)) return undefined;
  const receiver = receiverOf(tokens, facts, key, site, isTyping);
  return receiver && { key, site, ...receiver };
}

function lastOfValue(tokens: Tokens, first: number): number {
  return tokens.language.id === "shellscript" ? endOfWord(tokens, first) : endOfExpression(tokens, first);
}

/** Builds the setting of a call site, with its dialect. `last` is the last token of the value. */
export function settingAt(
  tokens: Tokens,
  facts: FileFacts,
  callSite: CallSite,
  last: number,
  scope: number,
): CodeSetting {
  const { language } = tokens;
  const { key, site, names, api, setter } = callSite;
  const first = site.value ?? last + 1;
  const isString = first === last && tokens.kind(first) === Kind.String;
  const isText = isString && takesAsText(callSite, tokens.text(first));
  const value = isText ? tokens.content(first) : writtenValue(tokens, first, last);
  // In a shell, a bare word is text too.
  const noQuote = language.id === "shellscript" ? "" : undefined;
  const quote = isText ? tokens.source[tokens.start(first)] : noQuote;
  const literal = quote === undefined ? readLiteral(value.text, language) : undefined;
  const nameIsIdentifier =
    key.form === "member" || (key.form === "word" && site.form !== "keyword" && site.form !== "field");
  const takes = callSite.takes ?? (names === NAME_STYLES.short ? typeOfValue(isString, literal) : undefined);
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
    parsesIntegers: () => facts.parsesIntegers,
    isOwnName,
  });
  const editsForRename = (parameter: Parameter): Edit[] => [
    ...setterEdits(callSite, parameter),
    ...(nameIsIdentifier ? requalify(imports, key, headOf(names.spell(parameter))).edits : []),
  ];
  const span = { start: tokens.start(key.first), end: tokens.end(last) };
  const setting = { name: key.name, value, span, dialect, scope, callSite, skipped: callSite.isSkipped };
  const renameMayNeedEdits = nameIsIdentifier || (setter !== undefined && takes !== undefined);
  return renameMayNeedEdits ? { ...setting, editsForRename } : setting;
}

/** Whether the receiver reads the content of this string, which is given with its quotes, as the value. */
function takesAsText({ api, takes, key }: CallSite, string: string): boolean {
  // A library may get any key, and then only the value hints at the type.
  const hinted = api.library && /^.(?:[-+.\d]|MSK_)/.test(string) ? "integer" : "string";
  const type = takes ?? declaredType(key.name.text) ?? hinted;
  if (type === "string") return true;
  // Pyomo takes a string for a constant, but not for a number.
  return api.strings === "pyomo" ? !/^.[-+.\d]/.test(string) : api.strings !== "refused";
}

/** Changes a setter such as `putintparam` to the one for the parameter's type. */
function setterEdits({ setter, takes }: CallSite, { type }: Parameter): Edit[] {
  if (!setter || !takes || type === takes) return [];
  return [replace(setter, setter.text.replace(/(?:l_?)?int|dou|str/, SETTER_WORDS[type]))];
}

/** Tells the type of a value, by which MosekTools picks a short name's prefix. MOSEK's constants are integers. */
function typeOfValue(isString: boolean, literal: Literal | undefined): ParameterType | undefined {
  if (isString) return "string";
  if (literal?.kind === "float") return "double";
  if (literal?.kind === "integer" || literal?.kind === "boolean") return "integer";
  const constantName = literal?.kind === "path" ? readConstantPath(literal.path)?.genericName : undefined;
  return constantName === "MSK_ON" || constantName === "MSK_OFF" ? "integer" : undefined;
}

/** Joins the tokens of a value. A missing value is empty, at the offset where it belongs. */
function writtenValue(tokens: Tokens, first: number, last: number): Token {
  return last < first ? { ...emptySpan(tokens.end(last)), text: "" } : tokens.token(first, last);
}
