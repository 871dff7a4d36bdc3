/** The outline, the folds and the layout of any file whose format has them. */
import type { Declined, Fold, OutlineItem } from "../../findings/features";
import type { Edit, Span } from "../../text/span";
import type { Document } from "../document";

export function outlineOf({ reading }: Document): OutlineItem[] {
  return reading?.editor?.outline?.() ?? [];
}

export function foldsOf({ reading }: Document): Fold[] {
  return reading?.editor?.folds?.() ?? [];
}

/** Lays the file out, or the lines in a span. Gives undefined for a file that has no formatter. */
export function formatDocument({ reading, format }: Document, within?: Span): Edit[] | Declined | undefined {
  return format.isReadOnly ? undefined : reading?.syntax?.format?.(within);
}
