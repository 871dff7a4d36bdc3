/** Help while reading and typing: hover, completion, and finding and inserting a parameter. */
import { commonFirst, searchParameters } from "../catalogue/search";
import type { Parameter, Release } from "../catalogue/types";
import type { Completions, Hover } from "../findings/features";
import type { Reading } from "../formats/format";
import { completeName } from "../models/completion";
import { hoverInModel } from "../models/hover";
import { completeSetting, parametersSetBy, valueSnippet } from "../settings/completion";
import { fitToLine } from "../settings/completion-line";
import { hoverOnSetting, type HoverOptions } from "../settings/hover";
import type { Setting, SettingSlot } from "../settings/setting";
import { snippetText } from "../text/quoting";
import { touches } from "../text/span";
import type { Document } from "./document";
import { completeRecipes } from "./recipes";

export function hover(document: Document, offset: number, options: HoverOptions = {}): Hover | undefined {
  const { reading, release } = document;
  const setting = reading?.settings.find(({ name, value }) => touches(name, offset) || touches(value, offset));
  const source = reading?.modelSource?.();
  const onSetting = setting && hoverOnSetting(setting, offset, document.releaseOf(setting), options);
  return onSetting ?? reading?.hover?.(offset, release, options) ?? (source && hoverInModel(source, offset));
}

export function complete(document: Document, offset: number): Completions {
  const { reading } = document;
  if (!reading) return { items: [] };
  const own = reading.complete(offset);
  const slot = reading.slotAt(offset);
  const release = slot?.part === "value" ? document.releaseOf(slot.setting) : document.release;
  const { items, incomplete } = slot ? completeSetting(slot, offset, reading.settings, release) : completeNameAt(reading, offset);
  const recipes = completeRecipes(document, offset);
  const settings = [...items, ...recipes.items].map((item) => fitToLine(item, slot, document.text, offset));
  return { items: [...own.items, ...settings], incomplete: incomplete || own.incomplete || recipes.incomplete };
}

function completeNameAt(reading: Reading, offset: number): Completions {
  const slot = reading.nameSlotAt?.(offset);
  const source = slot && reading.modelSource?.();
  return source ? completeName(source, slot) : { items: [] };
}

/** Best first. An empty query lists all, the common ones first. */
export function findParameters({ reading, release }: Document, query: string): { parameter: Parameter; isSet: boolean }[] {
  const set = parametersSetBy(reading?.settings ?? [], release);
  const found = query.trim() === "" ? commonFirst(release) : searchParameters(query, release);
  return found.map((parameter) => ({ parameter, isSet: set.has(parameter) }));
}

/** For a parameter that is set already, the place of its value and no snippet. */
export function insertParameter(document: Document, offset: number, name: string): { offset: number; end?: number; snippet?: string } | undefined {
  const { reading, release, releaseOf } = document;
  const parameter = release.parameters.get(name);
  if (!reading) return undefined;
  if (!reading.placeForSetting) return parameter && insertName(document, reading.slotAt(offset), parameter);
  const existing = reading.settings.findLast((setting) =>
    !setting.skipped && parameterOf(setting, releaseOf(setting))?.name === name);
  if (existing) return { offset: existing.value.start };
  if (!parameter) return undefined;
  const place = reading.placeForSetting(offset);
  return { offset: place.offset, snippet: place.statement(snippetText(place.dialect.spellName(parameter)), valueSnippet(parameter, place.dialect)) };
}

/** Only the user knows where a program should set a parameter, and in which call. */
function insertName({ reading, releaseOf }: Document, slot: SettingSlot | undefined, parameter: Parameter): { offset: number; end: number; snippet: string } | undefined {
  if (slot?.part !== "name" || slot.dialect.offers?.(parameter) === false) return undefined;
  // A name that is half typed may be replaced, but not a setting that works.
  const here = reading?.settings.find(({ name }) => touches(name, slot.name.start));
  if (here && parameterOf(here, releaseOf(here))) return undefined;
  return { offset: slot.name.start, end: slot.name.end, snippet: snippetText(slot.dialect.spellName(parameter)) };
}

function parameterOf({ name, dialect }: Setting, release: Release): Parameter | undefined {
  return dialect.findParameter(name.text, release);
}
