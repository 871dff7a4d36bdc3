/** Cuts a line into the parts that its author meant, where MOSEK's own reader would stumble. */
import { distance } from "fastest-levenshtein";
import { defaultRelease, releasesWith } from "../../../catalogue/catalogue";
import type { ParameterType } from "../../../catalogue/types";
import type { Token } from "../../../text/span";
import { BEGIN, END, LENGTH_THAT_FITS } from "./record";
import { Statement } from "./statement";

/** These characters show as a space or not at all. */
const SPACE = "\\s\\0\\x1a\\xad\\u200b-\\u200f\\u2060";
const IS_SPACE = new RegExp(`[${SPACE}]`);
const LEADING_SPACE = new RegExp(`^[${SPACE}]*`);
/** Matches what stands between a name and a number: spaces, perhaps around a sign such as `=` or `:=`. */
const SEPARATOR = new RegExp(`^[${SPACE}]*(?:=>|:=|<-|[=:,])?[${SPACE}]*`);
/** A string may well start with a colon or a comma. */
const STRING_SEPARATOR = new RegExp(`^(?:[:,]|[${SPACE}]*=)?[${SPACE}]*`);
/** Matches the comment sign of another language, such as `#`, `//` or `--`. */
const REMARK = /^(?:[#*;!]|\/[/*]|--)/;
/** Finds where the trailer starts in `4;`, `4 # note`, `4,` or `4 * note`. */
const NUMBER_TRAILER = /[#;!]|\/[/*]|,\s*(?:#|$)|(?<=\s)\*\s*[a-z]/i;
/** Finds where the trailer starts in `text # note` or `text;`. */
const STRING_TRAILER = /(?<=\s)(?:#|\/\/)|;\s*$/;
/** Matches a string about whose quotes there is no doubt. */
const SIMPLE_STRING = /^(?:"[^"\\]*"|[\w.]*)$/;
/** Finds a second statement on a line, as in `4 MSK_IPAR_LOG 1` or `4; END MOSEK`. */
const NEXT_STATEMENT = /(?<=[\s;,])(?:MSK_[IDS]PAR_\w+\s+\S|END MOSEK)/;
/** MOSEK drops all that follows `BEGIN MOSEK`, so a lost line break there causes no error of its own. */
const NEXT_AFTER_BEGIN = /MSK_[IDS]PAR_\w+\s+\S|(?<=[\s;,])END MOSEK/;

/** Matches a setting such as `NAME 5%`, and captures the name, the number and the spaces before the `%`. */
const PERCENTAGE = /^\s*([\w.]+)[\s=:]+([+-]?[\d.,]+(?:e[+-]?\d+)?)( *)%(?=\s*$|\s+%)/i;
/** Matches a name that runs into its value, as in `MSK_IPAR_LOG4`. */
const GLUED_NAME = /^MSK_[IDS]PAR_[A-Z_]{1,60}?(?=[-+.\d]|MSK_)/;

/** Cuts a line into its statements, of which there is nearly always one. */
export function readLine(text: string, start: number): Statement[] {
  const line = { start, end: start + text.length };
  const codeEnd = commentStart(text);
  const statements: Statement[] = [];
  let at = 0;
  const take = (length: number): Token => {
    const token = { start: start + at, end: start + at + length, text: text.slice(at, at + length) };
    at += length;
    return token;
  };
  do {
    const indent = take(leadingSpace(text.slice(at, codeEnd))).text;
    const code = text.slice(at, codeEnd);
    const { kind, nameLength } = classify(code);
    const name = withCatalogueString(take(nameLength));
    const isString = typeOfName(name.text) === "string";
    const separatorPattern = isString ? STRING_SEPARATOR : SEPARATOR;
    const separatorMatch = kind === "setting" ? separatorPattern.exec(code.slice(nameLength)) : null;
    const separator = take(separatorMatch?.[0].length ?? 0).text;
    const restOfCode = text.slice(at, codeEnd);
    const rest = kind === "setting" || kind === "begin" ? beforeNextStatement(restOfCode, kind) : restOfCode;
    const restEnd = at + rest.length;
    const value = take(kind === "setting" ? valueLength(rest, isString) : 0);
    const gap = take(leadingSpace(text.slice(at, restEnd))).text;
    const trailer = take(restEnd - at).text;
    const comment = take(at === codeEnd ? text.length - at : 0).text;
    const isAlone = name.start === line.start && value.end === line.end && text.length < LENGTH_THAT_FITS;
    const isPlain =
      kind === "setting" && isAlone && /^ +$/.test(separator) && (!isString || SIMPLE_STRING.test(value.text));
    const mayChangeDialect = /^MSK_IPAR_PARAM_READ_/i.test(name.text);
    const layout = { kind, indent, separator, gap, trailer, comment, isPlain, mayChangeDialect };
    statements.push(new Statement(layout, line, name, value, statements.at(-1)));
  } while (at < codeEnd);
  return statements;
}

/**
 * Puts the catalogue's own string in the token. The name is looked up several times at each check, and a map finds its
 * own string much quicker than an equal one.
 */
function withCatalogueString(name: Token): Token {
  return { start: name.start, end: name.end, text: defaultRelease().parameters.get(name.text)?.name ?? name.text };
}

/** Tells a parameter's type by the prefix of its name, so that it needs no release. */
export function typeOfName(name: string): ParameterType {
  const letter = /^\W?(?:msk_|mosek\.)?([ds])par/i.exec(name)?.[1].toLowerCase();
  if (letter === "d") return "double";
  return letter === "s" ? "string" : "integer";
}

export function looksLikeParameter(name: string): boolean {
  return /^["']?(?:msk_|[ids]par_)/i.test(name);
}

/**
 * Finds where the comment starts, or gives the text's length. A `%` that ends a double as a percent sign belongs to the
 * value, although MOSEK starts a comment there.
 */
function commentStart(text: string): number {
  const first = text.indexOf("%");
  if (first < 0) return text.length;
  const [, name, number, space] = PERCENTAGE.exec(text) ?? [];
  // Another solver's option, such as MIPGap, has no prefix that tells its type.
  if (!name || (typeOfName(name) !== "double" && !/gap$/i.test(name))) return first;
  // With a space before it, a lone % is more often an empty comment.
  const isLikelyPercentage = space === "" || (/_REL(_|$)|(mip|ep)gap$/i.test(name) && Number(number) >= 1);
  if (!isLikelyPercentage) return first;
  const second = text.indexOf("%", first + 1);
  return second < 0 ? text.length : second;
}

function classify(code: string): { kind: Statement["kind"]; nameLength: number } {
  if (code === "") return { kind: "none", nameLength: 0 };
  if (REMARK.test(code)) return { kind: "remark", nameLength: 0 };
  const words = code.startsWith("MSK_") ? undefined : frameWords(code);
  return words ?? { kind: "setting", nameLength: nameLength(code) };
}

/** Recognizes `BEGIN MOSEK` or `END MOSEK`, also with a typo or with another second word. */
function frameWords(code: string): { kind: "begin" | "end"; nameLength: number } | undefined {
  const written = /^(?:begin|end)[\s_-]*mosek/i.exec(code)?.[0] ?? code.slice(0, trimmedLength(code));
  if (written.length > 4 * BEGIN.length) return undefined;
  const resembles = (words: string): boolean =>
    isTypoOf(written, words) || new RegExp(`^${words.split(" ")[0]}(\\s+\\w+)?$`, "i").test(written);
  if (resembles(BEGIN)) return { kind: "begin", nameLength: written.length };
  return resembles(END) ? { kind: "end", nameLength: written.length } : undefined;
}

/** Whether the text is the words of the frame, but for case, spaces and two letters. */
export function isTypoOf(written: string, words: string): boolean {
  return distance(written.toUpperCase().replace(/\s+/g, " "), words) <= 2;
}

function nameLength(code: string): number {
  const word = /^[^][^\s=:,]*/.exec(code)?.[0] ?? "";
  if (defaultRelease().parameters.has(word)) return word.length;
  const gluedToValue = GLUED_NAME.exec(word)?.[0];
  return gluedToValue && releasesWith(gluedToValue).length > 0 ? gluedToValue.length : trimmedLength(word);
}

function beforeNextStatement(rest: string, kind: Statement["kind"]): string {
  const next = rest.startsWith('"') ? -1 : rest.search(kind === "begin" ? NEXT_AFTER_BEGIN : NEXT_STATEMENT);
  // A setting that is quoted in a `# note` is not a statement.
  return next < 0 || /(?:^|\s)(?:[#!]|\/[/*])/.test(rest.slice(0, next)) ? rest : rest.slice(0, next);
}

function valueLength(rest: string, isString: boolean): number {
  const closingQuote = isString && rest.startsWith('"') ? rest.lastIndexOf('"') : 0;
  const trailer = rest.slice(closingQuote).search(isString ? STRING_TRAILER : NUMBER_TRAILER);
  return trimmedLength(trailer < 0 ? rest : rest.slice(0, closingQuote + trailer));
}

function leadingSpace(text: string): number {
  return LEADING_SPACE.exec(text)?.[0].length ?? 0;
}

function trimmedLength(text: string): number {
  let end = text.length;
  while (end > 0 && IS_SPACE.test(text[end - 1])) end--;
  return end;
}
