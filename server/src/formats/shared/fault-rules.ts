/** Turns a reader's faults into findings. A rule puts a fault into words and fixes, and does not look for it again. */
import { LIMITS } from "../../base/limits";
import {
  type CheckingRule,
  type Details,
  type Fix,
  type FixKind,
  replacement,
  type Rule,
} from "../../findings/finding";
import type { Span, Token } from "../../text/span";
import type { Text } from "../../text/text";
import { nearest } from "../../text/wording/nearest";
import { quoted } from "../../text/wording/quoting";
import type { Fault, Faults, FaultTable } from "./faults";

export interface FaultyFile<Table extends FaultTable = FaultTable> {
  readonly text: Text;
  readonly faults: Faults<Table>;
}

/** A stretch of text, with the file that it stands in. */
export interface InFile<File = { readonly text: Text }> extends Token {
  readonly file: File;
}

export type FaultIn<File, Table extends FaultTable, Kind extends keyof Table> = Fault<Table, Kind> & InFile<File>;

export const REFUSES = "MOSEK refuses the file.";

interface FaultOptions<Found> {
  /** Picks the faults to report, where the reader alone cannot tell. */
  readonly applies?: (fault: Found) => boolean;
  /** Some describer gives a severity, so totals must ask each of them. */
  readonly severityVaries?: boolean;
}

/** Makes a rule that reports the faults for which it has a describer. */
export type FaultRuleMaker<File, Table extends FaultTable> = <Kind extends keyof Table>(
  rule: Rule,
  describers: { readonly [Each in Kind]: (fault: FaultIn<File, Table, Each>) => Details },
  options?: FaultOptions<FaultIn<File, Table, Kind>>,
) => FaultRule<File>;

export interface FaultRule<File> extends CheckingRule<File> {
  /** It reports these kinds of fault. A test checks that no kind is left without a rule. */
  readonly faultKinds: readonly string[];
}

export function faultRuleMaker<Table extends FaultTable, File extends FaultyFile<Table>>(): FaultRuleMaker<
  File,
  Table
> {
  return (rule, describers, { applies, severityVaries } = {}) => ({
    ...rule,
    faultKinds: Object.keys(describers),
    check(file, report) {
      type Kind = keyof typeof describers;
      for (const span of file.faults.spansWhere((_, kind) => kind in describers)) {
        const read = (): FaultIn<File, Table, Kind> => ({ ...span.read(), file }) as FaultIn<File, Table, Kind>;
        if (applies && !applies(read())) continue;
        report(span, () => {
          const fault = read();
          const details = describers[(fault as unknown as { kind: Kind }).kind](fault);
          return severityVaries ? { severity: undefined, ...details } : details;
        });
      }
    },
  });
}

/** Gives the kind of a fix that is safe only where the text can mean nothing else. */
export function safeIf(hasOneMeaning: boolean): FixKind {
  return hasOneMeaning ? "safe" : "choice";
}

/** Gives the rest of the line from the offset on, as far as is needed to recognize a typo. */
export function ahead({ file: { text } }: InFile, offset: number): string {
  return text.slice(offset, Math.min(text.lineAt(offset).end, offset + LIMITS.lookAround));
}

/** Gives the part of the line before the offset, as far back as is needed to recognize a typo. */
export function behind({ file: { text } }: InFile, offset: number): string {
  return text.slice(Math.max(text.lineAt(offset).start, offset - LIMITS.lookAround), offset);
}

export function changeTo(kind: FixKind, span: Span, text: string): Fix {
  return replacement(kind, `Change to ${quoted(text)}`, span, text);
}

/** Offers the allowed words that the word may be a typo for. One that differs only in case is a safe fix. */
export function guesses(word: Token, allowed: readonly string[]): Fix[] {
  return nearest(word.text, allowed).map((guess) =>
    changeTo(safeIf(guess.toLowerCase() === word.text.toLowerCase()), word, guess),
  );
}
