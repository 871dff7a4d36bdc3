/** What the catalogue knows about a MOSEK release. Names are whole, with `MSK_`. */

export type ParameterType = "integer" | "double" | "string";
export type Value = number | string;

export interface Release {
  /** Such as "10.2". */
  readonly id: string;
  /** Releases compare by this: a later one has a higher number. */
  readonly order: number;
  readonly beta: boolean;
  /** In alphabetical order. */
  readonly parameters: ReadonlyMap<string, Parameter>;
  /**
   * The same object as in `parameters`, without building the others: for a glance at a release that the file is not
   * for.
   */
  parameter(name: string): Parameter | undefined;
  /** Any symbolic name that this release's `.par` reader takes as a number, parameter names included. */
  constant(name: string): Constant | undefined;
}

export interface Parameter {
  readonly name: string;
  readonly type: ParameterType;
  readonly release: Release;
  /** For an enumeration, the constant's number. A double's can be infinite. */
  readonly default: Value;
  /**
   * Inclusive, and infinite where there is no limit beyond the type's own.
   * An enumeration has its lowest and highest number.
   */
  readonly minimum: number;
  readonly maximum: number;
  readonly enumeration?: Enumeration;
  readonly groups: readonly string[];
  /** Only names that this release has. */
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
  /** Absent for no limit on that side. */
  readonly from?: number;
  readonly to?: number;
  readonly meaning: string;
}

export interface Enumeration {
  /** The class name in the Python API: "onoffkey". */
  readonly name: string;
  /** What the names of its constants start with: "MSK_OPTIMIZER_". */
  readonly prefix: string;
  /** By ascending number. */
  readonly constants: readonly Constant[];
}

export interface Constant {
  readonly name: string;
  readonly value: number;
  /** The name of its enumeration or other family. */
  readonly family: string;
  /** Written only for the constants that parameters take. */
  readonly meaning?: string;
}
