/** What the rules for settings look at. */
import { releasesWith } from "../catalogue/catalogue";
import type { Suggestion } from "../catalogue/suggest";
import type { Constant, Parameter, Release } from "../catalogue/types";
import type { Findings } from "../findings/finding";
import type { Edit } from "../text/span";
import type { Text } from "../text/text";
import type { Judged, JudgedValue } from "./judge";
import type { Setting } from "./setting";
import { constantFor } from "./spelling";

export interface SettingsFile {
  readonly text: Text;
  readonly release: Release;
  /**
   * The settings, in file order.
   * One whose name has an evident fix is judged as that parameter, so that all its findings show at once.
   */
  readonly settings: readonly JudgedValue[];
  isSet(parameter: Parameter): boolean;
  /** Whether the file may give the parameter more than one value, in any of its scopes. */
  readonly isVaried: (parameter: Parameter) => boolean;
  /** Gives the edits that have the file checked against that release. There are none if that would do harm. */
  releaseCommentEdits(release: Release): Edit[];
}

/** A setting with a name that the release does not have. */
export interface NameSubject {
  readonly setting: Setting;
  readonly file: SettingsFile;
  /** The parameter that it differs from only in letter case, type prefix or an interface's spelling. */
  readonly evident?: Suggestion<Parameter>;
  /** The whole name, if it is that of a parameter of other releases. */
  readonly elsewhere?: string;
}

export interface ValueSubject extends JudgedValue {
  readonly file: SettingsFile;
}

/**
 * Finds the constant that the value names, if it is not one of the parameter's own.
 * Some dialects take its number, and others refuse it.
 */
export function foreignConstantOf({ setting, parameter, parsedValue }: JudgedValue): Constant | undefined {
  if (parameter.type !== "integer") return undefined;
  const named = parsedValue.kind === "refused" ? parameter.release.constant(setting.value.text) : undefined;
  const constant = parsedValue.kind === "constant" ? parsedValue.constant : named;
  return parameter.enumeration?.constants.some(({ name }) => name === constant?.name) ? undefined : constant;
}

/** Finds the constant of the parameter's own enumeration that the value names, if only other releases have it. */
export function constantOfOtherRelease({ setting, parameter, parsedValue }: JudgedValue): Constant | undefined {
  const { value, dialect } = setting;
  const { name, enumeration, release } = parameter;
  if (parsedValue.kind !== "refused" || !enumeration) return undefined;
  const upperCase = unquoted(value.text).toUpperCase();
  for (const other of releasesWith(name)) {
    const there = dialect.readValue(value.text, other.parameter(name)!);
    const constant = there.kind === "constant" ? there.constant : other.constant(upperCase);
    if (constant?.family === enumeration.name) return release.constant(constant.name) ? undefined : constant;
  }
  return undefined;
}

/** Finds the constant that the value stands for, if it is written as a plain number. */
export function numberedConstantOf({ setting, parameter, parsedValue }: JudgedValue): Constant | undefined {
  if (parsedValue.kind !== "number" || !parameter.enumeration) return undefined;
  return setting.value.text === String(parsedValue.value) ? constantFor(parsedValue.value, parameter) : undefined;
}

/** Takes off the quotes that people carry over from a program. */
export function unquoted(text: string): string {
  return /^["'“”‘’`](.*)["'“”‘’`]$/s.exec(text)?.[1].trim() ?? text;
}

/** Makes a parameter file of these lines, as the example in a rule's documentation. */
export function parExample(...lines: string[]): { file: string; text: string } {
  return { file: "example.par", text: ["BEGIN MOSEK", ...lines, "END MOSEK", ""].join("\n") };
}

/** What the rules of one check of a file share. */
export interface CheckContext {
  readonly text: Text;
  readonly release: Release;
  /** The file's settings in order, each judged by the release that counts for it. */
  readonly judged: readonly Judged[];
  readonly findings: Findings;
  readonly releaseCommentEdits: SettingsFile["releaseCommentEdits"];
}
