/** Completion at an offset of any file: the format's own words, settings, recipes and a model's names. */
import type { Completions } from "../../findings/editor-types";
import { completeName } from "../../models/symbols/completion";
import { completeSetting } from "../../settings/editor/completion";
import { fitToLine } from "../../settings/editor/completion-line";
import type { SettingSlot } from "../../settings/setting";
import type { Document } from "../document";
import { completeRecipes } from "./recipes";

export function complete(document: Document, offset: number): Completions {
  const { parsed, text } = document;
  const own = parsed?.editor?.complete?.(offset) ?? { items: [] };
  const slot = parsed?.settings?.slotAt?.(offset);
  const shared = slot ? completeSettingAt(document, slot, offset) : completeNameAt(document, offset);
  const recipes = completeRecipes(document, offset);
  const fitted = [...shared.items, ...recipes.items].map((item) => fitToLine(item, slot, text, offset));
  return { items: [...own.items, ...fitted], incomplete: shared.incomplete || own.incomplete || recipes.incomplete };
}

function completeSettingAt(document: Document, slot: SettingSlot, offset: number): Completions {
  const release = slot.part === "value" ? document.releaseOf(slot.setting) : document.release;
  return completeSetting(slot, offset, document.settings, release);
}

function completeNameAt({ parsed }: Document, offset: number): Completions {
  const model = parsed?.model;
  const slot = model?.nameSlotAt?.(offset);
  return model && slot ? completeName(model.source(), slot) : { items: [] };
}
