/** The hover at an offset of any file: on a setting, on the format's own syntax, or on a model's name. */
import type { Hover } from "../../findings/editor-types";
import { hoverInModel } from "../../models/symbols/hover";
import { hoverOnSetting, type HoverOptions } from "../../settings/editor/hover";
import { touches } from "../../text/span";
import type { Document } from "../document";

export function hover(document: Document, offset: number, options: HoverOptions = {}): Hover | undefined {
  const setting = document.settings.find(({ name, value }) => touches(name, offset) || touches(value, offset));
  const onSetting = setting && hoverOnSetting(setting, offset, document.releaseOf(setting), options);
  if (onSetting) return onSetting;
  const { parsed, release, modelSource } = document;
  return parsed?.editor?.hover?.(offset, release, options) ?? (modelSource && hoverInModel(modelSource, offset));
}
