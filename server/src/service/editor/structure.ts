/** The outline, the folds and the layout of any file whose format has them. */
import type { Declined, Fold, OutlineItem } from "../../findings/editor-types";
import type { Edit, Span } from "../../text/span";
import type { Document } from "../document";

export function outlineOf({ parsed }: Document): OutlineItem[] {
  return parsed?.editor?.outline?.() ?? [];
}

export function foldsOf({ parsed }: Document): Fold[] {
  return parsed?.editor?.folds?.() ?? [];
}

/** Lays the file out, or the lines in a span. Gives undefined for a file that has no formatter. */
export function formatDocument({ parsed, format }: Document, within?: Span): Edit[] | Declined | undefined {
  return format.isReadOnly ? undefined : parsed?.syntax?.format?.(within);
}
