/** A setting is the same thing in every format: a name, a value, and the dialect of the place. */
import type { Constant, Parameter, Release, Value } from "../catalogue/types";
import type { Edit, Span, Token } from "../text/span";

export interface Setting {
  /** The text is the name as MOSEK gets it, without quotes. So is the span. */
  readonly name: Token;
  /** As written, with any quotes. Where the value is missing this is empty, at the place for it. */
  readonly value: Token;
  /** The whole statement. */
  readonly span: Span;
  readonly dialect: Dialect;
  /** MOSEK passes over this place. The format reports that itself, and the setting overrides no other. */
  readonly skipped?: boolean;
  /**
   * A program has many groups of settings, such as dictionaries.
   * A repeat, and advice, count only among those with the same number.
   */
  readonly scope?: number;
  /** What else must change if the setting gets this parameter's name, such as the function that sets it. */
  readonly editsForRename?: (parameter: Parameter) => Edit[];
}

/** How MOSEK reads a setting in one kind of place, and how to write one there. */
export interface Dialect {
  findParameter(name: string, release: Release): Parameter | undefined;
  readValue(text: string, parameter: Parameter): ParsedValue;
  spellName(parameter: Parameter): string;
  /** For an enumeration the value is the constant's number. */
  spellValue(value: Value, parameter: Parameter): string;
  /** A sentence on what follows from an error code: "MOSEK stops reading here (error 1215)." */
  consequence(errorCode: number): string;
  /** Turns a statement into a comment of this place. */
  commentOut(statement: Span): Edit[];
  /**
   * The setting is a piece of a program.
   * Its name and its value may be replaced, but it must not be moved, removed or commented out.
   * Other code may set any parameter before or after it, so a value that equals the default can have a point.
   */
  readonly inSourceCode?: boolean;
  /** False for a parameter that cannot be set in this place, such as a double in `putintparam`. */
  offers?(parameter: Parameter): boolean;
  /** For a place that does not write constants as `MSK_…`. */
  spellConstant?(constant: Constant, parameter: Parameter): string;
}

/** What MOSEK takes from a value's text, before it looks at the range. */
export type ParsedValue =
  /**
   * It need not be the number that the text shows: `1e3` can give 1.
   * A dialect that knows it to be the same says `asWritten`.
   */
  | { readonly kind: "number"; readonly value: number; readonly asWritten?: boolean }
  /** It may belong to another enumeration. */
  | { readonly kind: "constant"; readonly value: number; readonly constant: Constant }
  | { readonly kind: "text"; readonly value: string }
  /** Error 1217. */
  | { readonly kind: "refused" }
  /** Nothing can be said about the value, or the format has its own finding for it. */
  | { readonly kind: "unjudged" };

/** A place where the user is typing a setting. */
export type SettingSlot =
  | {
      readonly part: "name";
      /** The name typed so far, which a completion replaces. */
      readonly name: Token;
      readonly dialect: Dialect;
      /** Builds the snippet for a name and a value snippet. Absent where a value stands already. */
      readonly withValue?: (name: string, value: string) => string;
      /** What `withValue` replaces, if that is more than the name. It starts where the name does. */
      readonly span?: Span;
      readonly surroundings?: Surroundings;
    }
  | { readonly part: "value"; readonly setting: Setting };

/** What a completion must write around its line for MOSEK to read the setting. */
export interface Surroundings {
  readonly line: Span;
  /** Plain text for the two ends of the line, with its line breaks. */
  readonly above: string;
  readonly below: string;
  /** On other lines. */
  readonly edits: readonly Edit[];
}

/** These steer the reading of the lines below them, so setting one twice has a point. */
export const READER_SWITCHES = /^MSK_IPAR_PARAM_READ_/;
