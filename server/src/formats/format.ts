/** What the service needs from a file format. */
import type { Parameter, Release, Value } from "../catalogue/types";
import type { Completions, Declined, Fold, Hover, OutlineItem } from "../findings/features";
import type { Findings, Rule } from "../findings/finding";
import type { ModelSource } from "../models/assemble";
import type { NameSlot } from "../models/completion";
import type { Model } from "../models/model";
import type { HoverOptions } from "../settings/hover";
import { heldValues, judge } from "../settings/judging";
import type { Dialect, Setting, SettingSlot } from "../settings/setting";
import type { Source } from "../text/source";
import type { Edit, Span, Token } from "../text/span";
import type { Text } from "../text/text";
import type { ContainerFault } from "./container";

export interface Format {
  readonly languageId: string;
  /** What other editors call the language. */
  readonly otherLanguageIds?: readonly string[];
  /** Its heading on the rules page. */
  readonly title: string;
  /** Matches the names of this format's files. */
  readonly fileName: RegExp;
  /** What starts a comment that runs to the end of its line. */
  readonly lineComment?: string;
  /** Not even a comment may stand before its first word. */
  readonly hasFixedStart?: boolean;
  /** Its files are searched for a model's names, even when they are not open. */
  readonly holdsModel?: boolean;
  /** The format's own rules. Those for settings and storage are shared. */
  readonly rules: readonly Rule[];
  /** The files belong to another language, and only their settings are ours. They get findings, fixes, hover and completion, and nothing else. */
  readonly isGuest?: boolean;
  /** Unless the user has chosen a release, each setting is judged by one that takes it. */
  readonly runsOnAnyRelease?: boolean;
  /** Other programs use the same suffixes, and their files get no findings. */
  isForeign(text: Text): boolean;
  /** Why the text is past a limit of this format, as a sentence. */
  refusal?(text: Text): string | undefined;
  /** Never throws. */
  read(source: Source): Reading;
}

/** One file, read. Reading is the same for every release; judging is not. */
export interface Reading {
  /** In file order. */
  readonly settings: readonly Setting[];
  /** Those that a program sets only for some releases of MOSEK. They are not judged. */
  readonly guardedSettings?: readonly Setting[];
  /** The comments that hold `mosek-lsp:`, each from its comment sign to its end. */
  readonly directiveComments: readonly Token[];
  /** Names something in the file that only releases after the default one read. */
  readonly laterSyntax?: string;
  /** A cheaper way to the same result as reading the edited source afresh. This reading is spent afterwards. */
  update?(source: Source, edit: Edit): Reading;

  /** The whole model, put together at the first call. `MODEL_RULES` run on it. */
  model?(): Model;

  /** Runs the format's own rules. */
  check(release: Release, findings: Findings, releaseOf?: (setting: Setting) => Release): void;
  /** What MOSEK does about the way the bytes are stored, as a sentence, or nothing if it copes. */
  storageConsequence(trouble: StorageTrouble, release: Release): string | undefined;
  /** What keeps MOSEK from the text, or from a part of it. */
  containerFault?(release: Release): ContainerFault | undefined;
  outcome(release: Release): Outcome;
  /** For a model file. */
  model?(): Model;

  /** Where the cursor is in a setting's name or value, for the shared completion. */
  slotAt(offset: number): SettingSlot | undefined;
  /** Completion and hover for everything but settings. */
  complete(offset: number): Completions;
  hover?(offset: number, release: Release, options?: HoverOptions): Hover | undefined;
  /** Where a new setting goes, as near to the offset as MOSEK allows, with any frame that it needs. */
  placeForSetting?(offset: number): SettingPlace;
  outline(): OutlineItem[];
  folds(): Fold[];
  /** A caller that gives a span drops the edits outside it, so they need not be made. */
  format?(within?: Span): Edit[] | Declined;

  /** The pieces that `model` is assembled from, at next to no cost. They give navigation, rename, colours and hovers on names. */
  modelSource?(): ModelSource;
  /** Where the cursor is at a place for the name of a variable or a constraint, for the shared completion. */
  nameSlotAt?(offset: number): NameSlot | undefined;
  /** The sections and other parts around the offset, in any order, for growing a selection. */
  enclosingSpans?(offset: number): Span[];
  /** Words that are edited as one, such as the names in a pair of tags. One of them holds the offset. */
  linkedSpans?(offset: number): Span[];
}

export type StorageTrouble = "byte-order-mark" | "utf-16" | "lone-cr";

export interface SettingPlace {
  readonly offset: number;
  readonly dialect: Dialect;
  /** The snippet to insert, given the snippets of a name and a value. */
  statement(name: string, value: string): string;
}

/** What MOSEK holds after reading a file. */
export interface Outcome {
  readonly accepted: boolean;
  /** Why it is not accepted: a response code, where that is known. */
  readonly error?: number | "hang" | "crash";
  /** Only what differs from the defaults. */
  readonly settings: ReadonlyMap<Parameter, Value>;
  /** For a model that is accepted. */
  readonly size?: ModelSize;
}

/** For a file that hands its settings to MOSEK one by one. */
export function outcomeOfSettings(settings: readonly Setting[], release: Release): Outcome {
  const judged = settings.map((setting) => judge(setting, release));
  const error = judged.find((setting) => setting.error !== undefined)?.error;
  return { accepted: error === undefined, error, settings: heldValues(judged) };
}

export interface ModelSize {
  readonly variables: number;
  readonly constraints: number;
  readonly nonzeros: number;
  readonly integers: number;
  readonly cones: number;
  readonly conicConstraints: number;
  readonly disjunctions: number;
  readonly matrixVariables: number;
}
