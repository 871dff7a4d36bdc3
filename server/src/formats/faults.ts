/** A reader notes its faults in a table. A rule says in words, and with fixes, what is noted, and does not look for the problem again. */
import { type CheckingRule, type Details, type Fix, type FixKind, replacement, type Rule } from "../findings/finding";
import type { Table } from "../models/table";
import { nearest } from "../text/nearest";
import { quoted } from "../text/quoting";
import type { Span, Token } from "../text/span";
import type { Text } from "../text/text";

/** The second span and the detail mean what the fault's rule says. */
export const FAULTS = { kind: "integer", start: "offset", end: "offset", detail: "integer", otherStart: "offset", otherEnd: "offset" } as const;

export interface FaultyFile {
  readonly text: Text;
  readonly faults: Table<typeof FAULTS>;
}

export interface NotedIn<File> extends Token {
  readonly detail: number;
  readonly other: Token;
  readonly file: File;
}

export const REFUSES = "MOSEK refuses the file.";

/** A line can be the whole file. */
const CONTEXT_LENGTH = 200;

interface FaultOptions<File> {
  /** Picks the faults to report, where the reader alone cannot tell. */
  readonly applies?: (noted: NotedIn<File>) => boolean;
  /** Some describer gives a severity, so totals must ask each of them. */
  readonly severityVaries?: boolean;
}

/** Makes a rule that reports the faults for which it has a describer. */
export function ruleForFaults<File extends FaultyFile>(
  rule: Rule,
  describers: Partial<Record<number, (noted: NotedIn<File>) => Details>>,
  { applies, severityVaries }: FaultOptions<File> = {},
): CheckingRule<File> {
  return {
    ...rule,
    check(file, report) {
      const { faults, text } = file;
      const token = (start: number, end: number): Token => ({ start, end, text: text.slice(start, end) });
      const notedAt = (index: number): NotedIn<File> => ({
        ...token(faults.start[index], faults.end[index]),
        detail: faults.detail[index],
        other: token(faults.otherStart[index], faults.otherEnd[index]),
        file,
      });
      for (let index = 0; index < faults.count; index++) {
        const describe = describers[faults.kind[index]];
        if (!describe || applies?.(notedAt(index)) === false) continue;
        const span = { start: faults.start[index], end: faults.end[index] };
        report(span, () => {
          const details = describe(notedAt(index));
          return severityVaries ? { severity: undefined, ...details } : details;
        });
      }
    },
  };
}

/** The kind of a fix that is safe only where the text can mean nothing else. */
export function safeIf(hasOneMeaning: boolean): FixKind {
  return hasOneMeaning ? "safe" : "choice";
}

/** The rest of the line from the offset on, as far as is needed to recognize a typo. */
export function ahead({ file: { text } }: NotedIn<FaultyFile>, offset: number): string {
  return text.slice(offset, Math.min(text.lineAt(offset).end, offset + CONTEXT_LENGTH));
}

/** The same for the part of the line before the offset. */
export function behind({ file: { text } }: NotedIn<FaultyFile>, offset: number): string {
  return text.slice(Math.max(text.lineAt(offset).start, offset - CONTEXT_LENGTH), offset);
}

export function changeTo(kind: FixKind, span: Span, text: string): Fix {
  return replacement(kind, `Change to ${quoted(text)}`, span, text);
}

/** A word that differs only in case has one possible meaning. */
export function guesses(word: Token, allowed: readonly string[]): Fix[] {
  return nearest(word.text, allowed).map((guess) => changeTo(guess.toLowerCase() === word.text.toLowerCase() ? "safe" : "choice", word, guess));
}
