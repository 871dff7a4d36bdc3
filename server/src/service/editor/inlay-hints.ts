/**
 * What the editor shows after a value: the constant that a number stands for, and the default that a setting changes.
 */
import { isDefault } from "../../catalogue/history";
import type { Span } from "../../text/span";
import { knownSettings } from "../commands/tidy";
import type { Document } from "../document";

export interface InlayHint {
  readonly offset: number;
  readonly label: string;
}

export function inlayHints(document: Document, within: Span): InlayHint[] {
  return knownSettings(document).flatMap(({ setting: { value, dialect, skipped }, parameter, parsedValue, stored }) => {
    if (skipped || stored === undefined || value.text === "" || value.end < within.start || value.end > within.end)
      return [];
    return [
      parsedValue.kind === "number" &&
        parameter.enumeration !== undefined &&
        `= ${dialect.spellValue(stored, parameter)}`,
      // An editor's padding is too narrow to set a word off from the value.
      !isDefault(stored, parameter) && `(default ${dialect.spellValue(parameter.default, parameter) || "empty"})`,
    ]
      .filter((label) => label !== false)
      .map((label) => ({ offset: value.end, label }));
  });
}
