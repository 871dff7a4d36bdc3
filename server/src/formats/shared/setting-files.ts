/** What parameter files and GAMS option files share. */
import { LIMITS } from "../../base/limits";
import type { OutlineItem } from "../../findings/editor-types";
import type { Setting } from "../../settings/setting";
import type { Text } from "../../text/text";
import { counted } from "../../text/wording/english";
import { excerpt } from "../../text/wording/quoting";

/** Says why a file of settings is past a limit. Gives undefined if it is within them. */
export function settingFileTooLargeReason(text: Text): string | undefined {
  if (text.length > LIMITS.parameterFileBytes) {
    return `A parameter file may have at most ${LIMITS.parameterFileBytes / 2 ** 20} MB.`;
  }
  const tooManyLines =
    text.length > LIMITS.parameterFileLines && text.positionAt(text.length).line > LIMITS.parameterFileLines;
  return tooManyLines ? `A parameter file may have at most ${counted(LIMITS.parameterFileLines, "line")}.` : undefined;
}

export function outlineOfSettings(settings: readonly Setting[]): OutlineItem[] {
  return settings.slice(0, LIMITS.outlineItems).map(({ name, value, span }) => ({
    name: excerpt(name.text),
    detail: excerpt(value.text),
    kind: "setting",
    span,
    nameSpan: name,
  }));
}
