/** The tags of OPF: where each belongs, and which arguments MOSEK takes. */

export enum Tag {
  Con,
  B,
  Var,
  P,
  Cone,
  Hint,
  Comment,
  ProblemName,
  Hints,
  Variables,
  Objective,
  Constraints,
  Bounds,
  Integer,
  Solutions,
  Solution,
  Vendor,
  Parameters,
  Unknown,
  /** The file itself, as the parent of the outermost tags. */
  Top,
}

export interface TagFacts {
  readonly name: string;
  readonly parents: readonly Tag[];
  readonly fewestArguments: number;
  readonly mostArguments: number;
  /** Shows how its start tag is written, for messages and hovers. */
  readonly usage: string;
}

function facts(
  name: string,
  parents: Tag[],
  fewestArguments: number,
  mostArguments: number,
  usage = `[${name}]`,
): TagFacts {
  return { name, parents, fewestArguments, mostArguments, usage };
}

/** The index is a `Tag`. The frequent tags come first, because a look-up tries them in order. */
export const TAGS: readonly TagFacts[] = [
  facts("con", [Tag.Constraints, Tag.Solution], 0, 1, "[con NAME]"),
  facts("b", [Tag.Bounds], 0, 0),
  facts("var", [Tag.Solution], 1, 1, "[var NAME]"),
  facts("p", [Tag.Parameters], 1, 1, "[p NAME]"),
  facts("cone", [Tag.Bounds], 1, Infinity, "[cone TYPE NAME]"),
  facts("hint", [Tag.Hints], 0, Infinity, "[hint ITEM]"),
  facts("comment", [Tag.Top], 0, Infinity),
  facts("problemname", [Tag.Top], 0, 0),
  facts("hints", [Tag.Top], 0, Infinity),
  facts("variables", [Tag.Top], 0, Infinity),
  facts("objective", [Tag.Top], 1, 2, "[objective SENSE NAME]"),
  facts("constraints", [Tag.Top], 0, 0),
  facts("bounds", [Tag.Top], 0, 0),
  facts("integer", [Tag.Top], 0, 0),
  facts("solutions", [Tag.Top], 0, 0),
  facts("solution", [Tag.Solutions], 1, 2, "[solution KIND status=STATUS]"),
  facts("vendor", [Tag.Top], 1, Infinity, "[vendor mosek]"),
  facts("parameters", [Tag.Vendor], 0, Infinity),
];

export const SENSES = ["minimize", "maximize", "min", "max"];
export const STATUS_KEYS = ["LOW", "UPR", "FIX", "BAS", "SUPBAS", "UNK"];

export function childrenOf(parent: Tag): Tag[] {
  return TAGS.flatMap(({ parents }, tag) => (parents.includes(parent) ? [tag] : []));
}

export function tagNamed(name: string): Tag {
  const lowerCase = name.toLowerCase();
  const tag = TAGS.findIndex((candidate) => candidate.name === lowerCase);
  return tag < 0 ? Tag.Unknown : tag;
}

const SPELLINGS = TAGS.map(({ name }) => new TextEncoder().encode(name));

/** Finds a tag as `tagNamed` does, without making a string. */
export function tagAt(codes: Uint8Array, start: number, end: number): Tag {
  for (let tag = 0; tag < SPELLINGS.length; tag++) {
    const spelling = SPELLINGS[tag];
    if (spelling.length !== end - start) continue;
    let same = 0;
    while (same < spelling.length && (codes[start + same] | 32) === spelling[same]) same++;
    if (same === spelling.length) return tag;
  }
  return Tag.Unknown;
}
