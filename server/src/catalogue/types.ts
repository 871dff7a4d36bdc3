/** What the catalogue knows about a MOSEK release. Names are whole, with `MSK_`. */

export type ParameterType = "integer" | "double" | "string";
export type Value = number | string;

export interface Release {
  /** The major and minor version, such as "10.2". */
  readonly id: string;
  /** Releases compare by this: a later one has a higher number. */
  readonly order: number;
  readonly beta: boolean;
  /** The parameters by name, in alphabetical order. */
  readonly parameters: ReadonlyMap<string, Parameter>;
  /** Gives the same object as `parameters` has, without building the others. It suits a glance at another release. */
  parameter(name: string): Parameter | undefined;
  /** Finds any symbolic name that this release's `.par` reader takes as a number, parameter names included. */
  constant(name: string): Constant | undefined;
}

export interface Parameter {
  readonly name: string;
  readonly type: ParameterType;
  readonly release: Release;
  /** For an enumeration, the constant's number. A double's can be infinite. */
  readonly default: Value;
  /**
   * The limits are inclusive, and infinite where there is none beyond the type's own.
   * For an enumeration they are its lowest and highest number.
   */
  readonly minimum: number;
  readonly maximum: number;
  readonly enumeration?: Enumeration;
  readonly groups: readonly string[];
  /** The names of related parameters, as far as this release has them. */
  readonly seeAlso: readonly string[];
  /** MOSEK accepts it and does nothing with it. */
  readonly notInUse: boolean;
  readonly prose: Prose;
}

export interface Prose {
  /** One line of plain text, for lists. */
  readonly summary: string;
  /** Markdown that follows the summary in a hover. */
  readonly details?: string;
  /** A plural noun that completes "a number of …": "seconds", "iterations". */
  readonly unit?: string;
  /** Numbers that mean something other than their size, as inclusive ranges. */
  readonly specialValues?: readonly SpecialValue[];
  /** By constant name: what it means for this parameter, where that says more than the constant's own meaning. */
  readonly valueMeanings?: Readonly<Record<string, string>>;
  /** Plain words that users search by. */
  readonly keywords?: readonly string[];
}

export interface SpecialValue {
  /** How the values are named to the user: "0", "negative". */
  readonly label: string;
  /** The range of the values. An end is absent where there is no limit on that side. */
  readonly from?: number;
  readonly to?: number;
  readonly meaning: string;
}

export interface Enumeration {
  /** The class name in the Python API: "onoffkey". */
  readonly name: string;
  /** What the names of its constants start with: "MSK_OPTIMIZER_". */
  readonly prefix: string;
  /** The constants, by ascending number. */
  readonly constants: readonly Constant[];
}

export interface Constant {
  readonly name: string;
  readonly value: number;
  /** The name of its enumeration or other family. */
  readonly family: string;
  /** What it means in words. Only the constants that parameters take have this. */
  readonly meaning?: string;
}
