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
    const isWithin = within.start <= value.end && value.end <= within.end;
    if (skipped || stored === undefined || value.text === "" || !isWithin) return [];
    const hints: InlayHint[] = [];
    if (parsedValue.kind === "number" && parameter.enumeration !== undefined) {
      hints.push({ offset: value.end, label: `= ${dialect.spellValue(stored, parameter)}` });
    }
    if (!isDefault(stored, parameter)) {
      // The brackets are there because an editor's padding is too narrow to set a word off from the value.
      const label = `(default ${dialect.spellValue(parameter.default, parameter) || "empty"})`;
      hints.push({ offset: value.end, label });
    }
    return hints;
  });
}
