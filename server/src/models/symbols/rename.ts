/** Gives a part of a model another name in all its places, or says why not. */
import type { Declined } from "../../findings/editor-types";
import { type Edit, replace } from "../../text/span";
import { codePointName, quoted } from "../../text/wording/quoting";
import type { ModelSource } from "../data/assemble";
import { NONE } from "../data/model";
import { spellingAt } from "../reporting/spans";
import { countNames } from "./name-counts";
import { referencesTo } from "./navigation";
import type { Occurrence, SymbolKind } from "./occurrences";

export function obstacleToRenaming({ complete }: ModelSource): Declined | undefined {
  return complete
    ? undefined
    : { declined: "The file has a syntax error, which can hide uses of this name. Mend that first." };
}

/** What is typed may be the plain name, or the name in the format's quotes. */
export function rename(source: ModelSource, at: Occurrence, typed: string): Edit[] | Declined {
  const { notation, names } = source;
  const obstacle = obstacleToRenaming(source);
  if (obstacle) return obstacle;
  const name = notation.readName?.(typed.trim()) ?? typed.trim();
  if (name === names.text(at.name)) return [];
  const trouble = troubleWith(name) ?? clash(source, at, name);
  if (trouble) return { declined: trouble };
  return referencesTo(source, at).map((place) => replace(place, spellingAt(notation, name, place)));
}

function troubleWith(name: string): string | undefined {
  if (name === "") return "A name cannot be empty.";
  if (name.includes("\0")) return "MOSEK cuts a name off at U+0000.";
  const [odd] = /[\p{Cc}\p{Cs}]/u.exec(name) ?? [];
  return odd && `A name cannot hold ${codePointName(odd)}, which is not a printable character.`;
}

function clash(source: ModelSource, { kind }: Occurrence, text: string): string | undefined {
  const name = source.names.find(text);
  const rivals: SymbolKind[] =
    kind === "variable" || kind === "matrix variable" ? ["variable", "matrix variable"] : [kind];
  const owner = rivals.find((rival) => name !== NONE && countNames(source, rival).uses[name] > 0);
  return owner && `The name ${quoted(text)} already belongs to ${owner === kind ? "another" : "a"} ${owner}.`;
}
