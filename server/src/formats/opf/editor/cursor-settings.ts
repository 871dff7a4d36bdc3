/** Where a `[p]` setting is being typed, and where a new one goes. */
import type { SettingSlot } from "../../../settings/setting";
import { indentAt } from "../../../text/lines";
import type { Text } from "../../../text/text";
import type { InsertionPoint } from "../../format";
import { textAtCursor } from "../../shared/cursor";
import { opfDialect } from "../dialect";
import type { OpfFile } from "../file";
import { OPF_NAME_SYNTAX } from "../names";
import { isMoseks } from "../reader/tag-tree";
import { Tag } from "../tags";

/** The cursor is in an empty body only if it is nearer than this to the setting's name. */
const FURTHEST_EMPTY_BODY = 100;
/** Matches the rest of a `[p` tag that has no value yet, such as `LOG] [/p]` or `LOG]` at the end of a line. */
const REST_WITHOUT_VALUE = /^\w*(?:\]\s*\[\/p\]|\]?(?=\s*$))/i;

export function slotAt(file: OpfFile, offset: number): SettingSlot | undefined {
  const around = textAtCursor(file.text, offset, OPF_NAME_SYNTAX);
  if (!around) return undefined;
  const typed = /\[p[ \t]+['"]?(\w*)$/i.exec(around.before)?.[1];
  if (typed === undefined) return valueSlot(file, offset);

  const [rest] = /^\w*/.exec(around.after) ?? [""];
  const name = { start: offset - typed.length, end: offset + rest.length, text: typed + rest };
  const noValue = REST_WITHOUT_VALUE.exec(around.after)?.[0];
  if (noValue === undefined) return { part: "name", name, dialect: opfDialect };
  const span = { start: name.start, end: offset + noValue.length };
  return { part: "name", name, dialect: opfDialect, span, withValue: (newName, value) => `${newName}] ${value} [/p]` };
}

function valueSlot({ settings, text }: OpfFile, offset: number): SettingSlot | undefined {
  const setting = settings.findLast(({ name }) => name.end < offset);
  if (!setting) return undefined;
  const { name, value } = setting;
  if (value.text !== "") return value.start <= offset && offset <= value.end ? { part: "value", setting } : undefined;
  const inBody = offset - name.end < FURTHEST_EMPTY_BODY && /^['"]?\s*\][ \t]*$/.test(text.slice(name.end, offset));
  return inBody
    ? { part: "value", setting: { ...setting, value: { start: offset, end: offset, text: "" } } }
    : undefined;
}

export function insertionPointAt(file: OpfFile, offset: number): InsertionPoint {
  const { tree, text } = file;
  const vendors = [...tree.childrenOf()].filter((element) => isMoseks(element, text));
  const lists = vendors.flatMap((vendor) => [...tree.childrenOf(vendor)].filter(({ tag }) => tag === Tag.Parameters));
  const around = lists.find(({ bodyStart, bodyEnd }) => bodyStart <= offset && offset <= bodyEnd);
  const list = around ?? lists.at(-1);
  if (list) {
    const next = around && [...tree.childrenOf(list)].find(({ start }) => start >= offset);
    return pointBefore(text, next ? next.start : list.bodyEnd, `${indentAt(text, list.start)}  `, (setting) => [
      setting,
    ]);
  }
  const inList = (setting: string): string[] => ["[parameters]", `  ${setting}`, "[/parameters]"];
  const vendor = vendors.at(-1);
  if (vendor) return pointBefore(text, vendor.bodyEnd, `${indentAt(text, vendor.start)}  `, inList);
  return pointBefore(text, text.length, "", (setting) => [
    "[vendor mosek]",
    ...inList(setting).map((line) => `  ${line}`),
    "[/vendor]",
  ]);
}

/** Makes a point that inserts whole lines before what stands at the offset. */
function pointBefore(text: Text, offset: number, indent: string, lines: (setting: string) => string[]): InsertionPoint {
  const lineStart = text.lineAt(offset).start;
  const startsLine = text.slice(lineStart, offset).trim() === "";
  return {
    offset: startsLine ? lineStart : offset,
    dialect: opfDialect,
    statement: (name, value) =>
      (startsLine ? "" : text.lineEnd) +
      lines(`[p ${name}] ${value} [/p]`)
        .map((line) => indent + line + text.lineEnd)
        .join(""),
  };
}
