/** Fits a setting's completion to what LSP allows: one edit on the cursor's line, and plain edits elsewhere. */
import type { Completion } from "../../findings/editor-types";
import { replace } from "../../text/span";
import type { Text } from "../../text/text";
import { snippetText } from "../../text/wording/quoting";
import type { SettingSlot, Surroundings } from "../setting";

export function fitToLine(item: Completion, slot: SettingSlot | undefined, text: Text, offset: number): Completion {
  const surroundings = slot?.part === "name" ? slot.surroundings : undefined;
  return surroundings ? surrounded(item, surroundings, text, offset) : cutToLine(item, text, offset);
}

/** Makes the item also write what its line needs around it, such as the frame of a parameter file. */
function surrounded(
  item: Completion,
  { line, above, below, edits }: Surroundings,
  text: Text,
  offset: number,
): Completion {
  const additionalEdits = edits.length > 0 ? edits : undefined;
  if (above === "" && below === "") return additionalEdits ? { ...item, additionalEdits } : item;
  // The snippet takes the whole line, since an editor would give the line's indent to the words of the frame.
  const before = text.slice(line.start, item.span.start);
  const after = text.slice(item.span.end, line.end);
  const plain = (part: string): string => snippetText(part.replace(/\r\n?/g, "\n"));
  const typed = text.slice(item.span.start, offset);
  const finalStop = item.snippet.includes("${0:") ? "" : "$0";
  return {
    ...item,
    span: line,
    snippet: `${plain(above + before)}${item.snippet}${plain(after)}${finalStop}${plain(below)}`,
    filterText: before + (item.filterText ?? typed + item.label),
    additionalEdits,
  };
}

/** Cuts the item's span to the cursor's line. What it replaces on other lines is removed by edits of its own. */
function cutToLine(item: Completion, text: Text, offset: number): Completion {
  const { span } = item;
  const line = text.lineAt(offset);
  if (span.start >= line.start && span.end <= line.end) return item;
  const outside = [
    { start: span.start, end: line.start },
    { start: line.end, end: span.end },
  ];
  return {
    ...item,
    span: { start: Math.max(span.start, line.start), end: Math.min(span.end, line.end) },
    additionalEdits: outside.filter(({ start, end }) => start < end).map((part) => replace(part, "")),
  };
}
