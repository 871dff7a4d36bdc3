/** The rules for a parameter file's layout and storage. Those for its names and values are shared. */
import type { Release } from "../../../catalogue/types";
import type { CheckingRule, Findings, Rule } from "../../../findings/finding";
import { contentStart } from "../../../text/source";
import type { StorageTrouble } from "../../format";
import type { ParFile } from "../file";
import type { LineSubject } from "../reader/layout-effect";
import { RECORD_BYTES } from "../reader/record";
import { longLine } from "./long-line";
import { malformedFrame } from "./malformed-frame";
import { missingFrame } from "./missing-frame";
import { outsideFrame } from "./outside-frame";
import { percentSign } from "./percent-sign";
import { sharedLine } from "./shared-line";
import { strayWhitespace } from "./stray-whitespace";
import { stringQuotes } from "./string-quotes";
import { trailingPunctuation } from "./trailing-punctuation";
import { wrongCommentSign } from "./wrong-comment-sign";
import { wrongSeparator } from "./wrong-separator";

const LINE_RULES: readonly CheckingRule<LineSubject>[] = [
  malformedFrame,
  outsideFrame,
  strayWhitespace,
  wrongSeparator,
  wrongCommentSign,
  trailingPunctuation,
  sharedLine,
  percentSign,
  stringQuotes,
  longLine,
];

export const PAR_RULES: readonly Rule[] = [missingFrame, ...LINE_RULES];

const NOTHING_TAKEN = "MOSEK silently ignores all settings in the file.";

export function checkParFile(file: ParFile, release: Release, findings: Findings): void {
  findings.run([missingFrame], file);
  const lines = file.unusualEntries.map(({ statement, inFrame, dialect, setting }) => ({
    statement,
    inFrame,
    dialect,
    setting,
    file,
    release,
  }));
  findings.runOnEach(LINE_RULES, lines);
}

/** Says what MOSEK makes of the way that the file is stored. Gives undefined if it does no harm. */
export function storageConsequence(
  { source: { text, storage }, entries }: ParFile,
  trouble: StorageTrouble,
): string | undefined {
  const opening = entries.find(({ inFrame }) => inFrame)?.statement;
  if (!opening) return undefined;
  if (trouble === "utf-16") return NOTHING_TAKEN;
  // The mark is harmless before a comment or a title.
  if (trouble === "byte-order-mark") return opening.line.start === contentStart(text) ? NOTHING_TAKEN : undefined;
  // MOSEK ends a line at LF only, and drops all that follows a CR in it.
  const isDropped = (offset: number): boolean => text.slice(Math.max(0, offset - 1), offset) === "\r";
  const read = entries.filter(({ inFrame, statement }) => inFrame && statement.kind !== "none");
  const dropped = read.filter(({ statement }) => isDropped(statement.line.start));
  if (storage.hiddenCarriageReturns || dropped[0]?.statement === opening) return NOTHING_TAKEN;
  if (dropped.length === 0) {
    return hasLongLineWithCarriageReturn(text.toString())
      ? "MOSEK reads these lines as a single line, which is too long."
      : undefined;
  }
  return read.every((entry) => !entry.setting || isDropped(entry.statement.line.start))
    ? NOTHING_TAKEN
    : "MOSEK ignores everything from there to the next line feed (LF).";
}

function hasLongLineWithCarriageReturn(text: string): boolean {
  return text
    .split(/\r?\n/)
    .some((line) => line.includes("\r") && new TextEncoder().encode(line).length > RECORD_BYTES);
}
