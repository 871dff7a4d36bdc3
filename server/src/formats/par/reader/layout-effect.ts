/** What MOSEK does about one typo in a line's layout, found by letting it read a line with that typo alone. */
import type { ParameterType, Release } from "../../../catalogue/types";
import type { Severity } from "../../../findings/finding";
import { quoted } from "../../../text/wording/quoting";
import type { Entry, ParFile } from "../file";
import { judgeRecord } from "./replay";
import { typeOfName } from "./lines";

export interface LineSubject extends Entry {
  readonly file: ParFile;
  readonly release: Release;
}

export interface Effect {
  readonly severity: Severity;
  readonly sentence: string;
}

/** Every release has these, so a typo in the layout shows also beside a wrong name or value. */
const STAND_INS: Record<ParameterType, string> = {
  integer: "MSK_IPAR_LOG",
  double: "MSK_DPAR_MIO_MAX_TIME",
  string: "MSK_SPAR_STAT_NAME",
};

/** Says what MOSEK does about the typo. Gives undefined if it reads the line as it would without it. */
export function effectOf(
  subject: LineSubject,
  typo: { indent?: string; separator?: string; ending?: string },
): Effect | undefined {
  const { statement, dialect, release } = subject;
  const { indent = "", separator = " ", ending = "" } = typo;
  const [name, value] = standIn(subject);
  const meant = judgeRecord(`${name} ${value}`, dialect, release);
  const withTypo = indent + name + (statement.kind === "setting" ? separator : "") + value + ending;
  const read = judgeRecord(withTypo, dialect, release);
  if (read?.error) return { severity: "error", sentence: dialect.consequence(read.error) };
  if (read?.stored === meant?.stored) return undefined;
  if (typeof read?.stored === "string") {
    return { severity: "warning", sentence: `MOSEK sets the value to ${quoted(read.stored)}.` };
  }
  return { severity: "error", sentence: "MOSEK silently ignores the value." };
}

/** Makes up a name and a value that MOSEK accepts, of the same type as the line's. */
function standIn({ statement: { kind, name, value } }: LineSubject): [name: string, value: string] {
  if (kind !== "setting") return ["", ""];
  const type = typeOfName(name.text);
  if (type === "string") return [STAND_INS[type], value.text];
  return [STAND_INS[type], type === "integer" && !/^[+-]?\d/.test(value.text) ? "MSK_ON" : "1"];
}

/**
 * Whether it is a sentence that strayed into the frame. That gets a finding for its first word, and none for its
 * layout.
 */
export function isProse({ statement: { kind, name, value } }: Pick<Entry, "statement">): boolean {
  return kind === "setting" && !/[_.]/.test(name.text) && /\s/.test(value.text);
}
