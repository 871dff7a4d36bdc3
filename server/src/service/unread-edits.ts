/** Brings a parsed file up to date with the edits that were made since. */
import type { ParsedFile } from "../formats/format";
import type { Source } from "../text/source";
import type { Edit } from "../text/span";

export interface UnreadEdit {
  readonly edit: Edit;
  /** The file after the edit. */
  readonly source: Source;
}

/** One update costs about as much as reading this many characters. */
const COST_OF_UPDATE = 2 ** 18;

/**
 * Applies the edits to a parsed file. Many edits close together are read as one, and a few far apart each by itself.
 */
export function catchUp(parsed: ParsedFile, unread: readonly UnreadEdit[]): ParsedFile | undefined {
  const all = unread.length > 1 ? covering(unread) : undefined;
  const steps = all && all.length < unread.length * COST_OF_UPDATE ? [all.asOne()] : unread;
  return steps.reduce<ParsedFile | undefined>((current, { edit, source }) => current?.update?.(source, edit), parsed);
}

/** Finds the one stretch of the latest text that holds all the edits. */
function covering(unread: readonly UnreadEdit[]): { length: number; asOne(): UnreadEdit } {
  const { source } = unread[unread.length - 1];
  let head = Infinity;
  let tail = Infinity;
  let growth = 0;
  for (const { edit, source: edited } of unread) {
    head = Math.min(head, edit.start);
    tail = Math.min(tail, edited.text.length - edit.start - edit.text.length);
    growth += edit.text.length - (edit.end - edit.start);
  }
  const end = source.text.length - tail;
  return {
    length: end - head,
    asOne: () => ({ source, edit: { start: head, end: end - growth, text: source.text.slice(head, end) } }),
  };
}
