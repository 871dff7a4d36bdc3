/** Which settings only say what MOSEK would do anyway. */
import { isDefault } from "../catalogue/history";
import { removal } from "../text/lines";
import type { Edit } from "../text/span";
import type { Text } from "../text/text";
import type { JudgedValue } from "./judge";
import type { Setting } from "./setting";
import { isMisread } from "./written-numbers";

/** Whether the setting is written as its default. One that MOSEK only misreads as the default is not. */
export function saysDefault(judged: JudgedValue): boolean {
  judged.kept.saysDefault ??= isWrittenAsDefault(judged);
  return judged.kept.saysDefault;
}

function isWrittenAsDefault(judged: JudgedValue): boolean {
  const { setting, parameter, parsedValue, stored } = judged;
  if (stored === undefined || !isDefault(stored, parameter)) return false;
  if (parsedValue.kind === "constant") return parsedValue.constant.family === parameter.enumeration?.name;
  return parsedValue.kind === "text" || (setting.value.text !== "" && !isMisread(judged));
}

/**
 * Removes a setting, and keeps a comment after it.
 * MOSEK saves its comment sign as the value `%%`, which reads as an empty comment and goes too.
 */
export function removeSetting(text: Text, { span: { start, end } }: Setting): Edit {
  const [gap = ""] = /^(?: *%%$| *)/.exec(text.slice(end, text.lineAt(end).end).trimEnd()) ?? [];
  return removal(text, { start, end: end + gap.length });
}
