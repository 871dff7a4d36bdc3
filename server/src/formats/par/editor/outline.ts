/** The outline and the folds of a parameter file. */
import type { Fold, OutlineItem } from "../../../findings/editor-types";
import { nextLineStart } from "../../../text/lines";
import { outlineOfSettings } from "../../shared/setting-files";
import type { ParFile } from "../file";

export function outline({ entries }: ParFile): OutlineItem[] {
  return outlineOfSettings(entries.flatMap(({ setting }) => setting ?? []));
}

/** Folds the frame, and each run of comment lines. */
export function folds({ source: { text }, entries, begin, end }: ParFile): Fold[] {
  const found: Fold[] = [];
  const lastInside = entries.findLast(({ inFrame, statement }) => inFrame && statement !== end)?.statement;
  if (begin && lastInside) found.push({ start: begin.line.start, end: lastInside.line.end });
  for (const { statement } of entries) {
    const { kind, comment, line } = statement;
    if (kind !== "none" || comment.text === "") continue;
    const run = found.at(-1);
    if (run?.kind === "comment" && nextLineStart(text, run.end) === line.start) {
      found[found.length - 1] = { ...run, end: line.end };
    } else {
      found.push({ ...line, kind: "comment" });
    }
  }
  return found;
}
