/** The outline and the folds of a parameter file. */
import { LIMITS } from "../../../base/limits";
import type { Fold, OutlineItem } from "../../../findings/editor-types";
import type { Setting } from "../../../settings/setting";
import { nextLineStart } from "../../../text/lines";
import { excerpt } from "../../../text/wording/quoting";
import type { ParFile } from "../file";

export function outline({ entries }: ParFile): OutlineItem[] {
  return outlineOfSettings(entries.flatMap(({ setting }) => setting ?? []));
}

export function outlineOfSettings(settings: readonly Setting[]): OutlineItem[] {
  return settings
    .slice(0, LIMITS.outlineItems)
    .map(({ name, value, span }) => ({
      name: excerpt(name.text),
      detail: excerpt(value.text),
      kind: "setting",
      span,
      nameSpan: name,
    }));
}

/** The frame, and each run of comment lines. */
export function folds({ source: { text }, entries, begin, end }: ParFile): Fold[] {
  const found: Fold[] = [];
  const lastInside = entries.findLast(({ inFrame, statement }) => inFrame && statement !== end)?.statement;
  if (begin && lastInside) found.push({ start: begin.line.start, end: lastInside.line.end });
  for (const {
    statement: { kind, comment, line },
  } of entries) {
    if (kind !== "none" || comment.text === "") continue;
    const run = found.at(-1);
    if (run?.kind === "comment" && nextLineStart(text, run.end) === line.start)
      found[found.length - 1] = { ...run, end: line.end };
    else found.push({ ...line, kind: "comment" });
  }
  return found;
}
