/** The hover at a place of any file: on a setting, on the format's own syntax, or on a model's name. */
import type { Hover } from "../../findings/features";
import { hoverInModel } from "../../models/hover";
import { hoverOnSetting, type HoverOptions } from "../../settings/hover";
import { touches } from "../../text/span";
import type { Document } from "../document";

export function hover(document: Document, offset: number, options: HoverOptions = {}): Hover | undefined {
  const setting = document.settings.find(({ name, value }) => touches(name, offset) || touches(value, offset));
  const onSetting = setting && hoverOnSetting(setting, offset, document.releaseOf(setting), options);
  if (onSetting) return onSetting;
  const { reading, release, modelSource } = document;
  return reading?.editor?.hover?.(offset, release, options) ?? (modelSource && hoverInModel(modelSource, offset));
}
