/** Where a name or a value is being typed in a program, and the hover on a name that is not a setting. */
import { releasesNearest } from "../../catalogue/catalogue";
import type { Parameter, Release } from "../../catalogue/types";
import type { Hover } from "../../findings/editor-types";
import { describeParameter, type HoverOptions } from "../../settings/editor/hover";
import type { SettingSlot } from "../../settings/setting";
import { type Token, touches } from "../../text/span";
import { INTERFACES } from "./apis/interfaces";
import { declaredType, NAME_STYLES, type NameStyle } from "./apis/names";
import { writtenNames } from "./apis/qualifiers";
import type { Key, Receiver } from "./call-site";
import { CodeDialect } from "./dialect";
import { placeAt, type Program, settingAt } from "./reader";
import { lineAround } from "./syntax/guards";
import { keyAt, siteOf } from "./syntax/sites";
import { Kind } from "./syntax/tokens";

const MENTION = /\b(?:MSK_[IDS]PAR_\w+|[ids]param\.\w+|[IDS]param::\w+)/g;

export function slotAt(program: Program, offset: number): SettingSlot | undefined {
  return valueSlot(program, offset) ?? nameSlot(program, offset);
}

function valueSlot({ tokens, facts, settings, guarded }: Program, offset: number): SettingSlot | undefined {
  const before = (list: Program["settings"]): Program["settings"] =>
    list.filter(({ name }) => name.end < offset).slice(-1);
  const setting = [...before(settings), ...before(guarded)].sort((a, b) => b.name.start - a.name.start).at(0);
  const first = setting?.place.site.value;
  if (!setting || first === undefined || offset < tokens.end(first - 1)) return undefined;
  const { value, dialect, place } = setting;
  if (touches(value, offset) && /^[\w.:+-]*$/.test(value.text)) return { part: "value", setting };
  // The text after the cursor may be the next statement, which an unclosed bracket has drawn in.
  const typed = tokens.source.slice(tokens.end(first - 1), offset).replace(/^[ \t]*/, "");
  const isAtEnd = /^[ \t]*(?:[,;)\]}\r\n]|$)/.test(tokens.source.slice(offset, offset + 100));
  if (!isAtEnd || !/^["']?[\w.:]*$/.test(typed)) return undefined;
  const quote = /^["']/.exec(typed)?.[0];
  const text = typed.slice(quote?.length);
  const bare = settingAt(tokens, facts, place, first - 1, setting.scope).dialect;
  const typedDialect = quote ? new CodeDialect({ ...dialect.options, quote }) : bare;
  return {
    part: "value",
    setting: { ...setting, dialect: typedDialect, value: { start: offset - text.length, end: offset, text } },
  };
}

function nameSlot({ tokens, facts }: Program, offset: number): SettingSlot | undefined {
  const here = tokens.indexAt(offset - 1);
  // The cursor can be in the class of `iparam.log`, after its dot, or in the member.
  const index =
    [here - 2, here - 1].find(
      (start) => keyAt(tokens, start)?.form === "member" && keyAt(tokens, start)!.last >= here,
    ) ?? here;
  const key = keyAt(tokens, index);
  if (!key || !touches(key.name, offset)) return undefined;
  const receiver =
    placeAt(tokens, facts, index, true) ??
    receiverByName(key, tokens.language.constants, tokens.kind(index) === Kind.Word);
  if (!receiver) return undefined;
  const [family = ""] = /^[ids]param(?:\.|::)/i.exec(key.name.text) ?? [];
  if (offset < key.name.start + family.length) return undefined;
  const name: Token = {
    start: key.name.start + family.length,
    end: key.name.end,
    text: key.name.text.slice(family.length),
  };
  const names: NameStyle = {
    ...receiver.names,
    spell: (parameter) => receiver.names.spell(parameter).slice(family.length),
  };
  const options = {
    language: tokens.language,
    names,
    api: receiver.api,
    takes: declaredType(family) ?? receiver.takes,
  };
  // Julia can import the `MSK_` names one by one, and a completion adds no import.
  const isArgument = key.form === "word" && siteOf(tokens, key)?.form === "argument";
  if (tokens.language.id !== "julia" || !isArgument || key.qualifier) {
    return { part: "name", name, dialect: new CodeDialect(options) };
  }
  const nameQualifierOf = (head: string): string | undefined =>
    facts.imports.qualifierOf(head, offset, writtenNames(key, undefined));
  const isInScope = (parameter: Parameter): boolean => nameQualifierOf(parameter.name) !== undefined;
  return { part: "name", name, dialect: new CodeDialect({ ...options, nameQualifierOf, isInScope }) };
}

/** A name can be completed wherever it has evidently begun, as in a call of `getintparam`. */
function receiverByName(
  { form, name, qualifier }: Key,
  constants: "generic" | "member" | "path",
  isWord: boolean,
): Receiver | undefined {
  if (form === "member")
    return /^$|mosek|msk/i.test(qualifier) ? { names: NAME_STYLES[constants], api: INTERFACES.wrapper } : undefined;
  return (isWord ? /^MSK_[IDS]P/ : /^MSK_(?:$|[IDS](?:$|P))/).test(name.text)
    ? { names: NAME_STYLES.generic, api: INTERFACES.wrapper }
    : undefined;
}

/** Comments and docstrings too. A name that the release lacks is described for the nearest release that has it. */
export function hoverOnMention(
  { tokens: { source }, guarded }: Program,
  offset: number,
  release: Release,
  options?: HoverOptions,
): Hover | undefined {
  const line = lineAround(source, offset);
  const setting = guarded.find(({ name }) => touches(name, offset));
  const span =
    setting?.name ??
    Array.from(source.slice(line.start, line.end).matchAll(MENTION), ({ 0: text, index }) => ({
      start: line.start + index,
      end: line.start + index + text.length,
      text,
    })).find((mention) => touches(mention, offset));
  if (!span) return undefined;
  const styles = setting ? [setting.place.names] : [NAME_STYLES.generic, NAME_STYLES.member, NAME_STYLES.path];
  for (const candidate of releasesNearest(release)) {
    const parameter = styles.map((style) => style.find(span.text, candidate)).find(Boolean);
    if (parameter) return { span, markdown: describeParameter(parameter, options) };
  }
  return undefined;
}
