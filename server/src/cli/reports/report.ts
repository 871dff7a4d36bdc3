/** A way of printing the findings of `check`. */
import type { Finding } from "../../service";
import type { Span } from "../../text/span";
import type { Text } from "../../text/text";
import { counted } from "../../text/wording/english";
import type { Input, LeftOut } from "../inputs";

export interface Report {
  /** Takes the findings of one file. The document is gone afterwards. */
  add(input: Input, findings: readonly Finding[]): void;
  finish(leftOut: LeftOut): void;
}

export interface LineRange {
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

/** Finds the lines and columns of a span. Both count from 1, and columns are UTF-16 units, as in editors. */
export function lineRangeOf(text: Text, span: Span): LineRange {
  const start = text.positionAt(span.start);
  const end = text.positionAt(span.end);
  return { line: start.line + 1, column: start.character + 1, endLine: end.line + 1, endColumn: end.character + 1 };
}

export function describeIgnored(count: number): string {
  return `Ignore rules left out ${counted(count, "MOSEK file")}.`;
}
