/** Completes the names of a model's variables and constraints. */
import { LIMITS } from "../../base/limits";
import type { Completion, Completions } from "../../findings/editor-types";
import type { Span } from "../../text/span";
import { excerpt, snippetText } from "../../text/wording/quoting";
import type { ModelSource } from "../data/assemble";
import { spellingAt } from "../reporting/spans";
import { describeSymbol } from "./hover";
import { countNames } from "./name-counts";
import { searchNames } from "./name-search";
import { occurrenceAt } from "./occurrences";

/** A name that is being typed. */
export interface NameSlot {
  readonly kind: "variable" | "constraint" | "matrix" | "matrix variable";
  /** What a name replaces, with its quotes. It lies on one line and holds the cursor. */
  readonly span: Span;
  /** The part of the name before the cursor, without a quote. */
  readonly typed: string;
  /** The quote that it starts with, if any. */
  readonly quote?: string;
  /** Variables are declared here, so only those that still lack a declaration are offered. */
  readonly declares?: boolean;
}

export function completeName(source: ModelSource, { kind, span, typed, quote = "", declares }: NameSlot): Completions {
  const { names, notation } = source;
  const limit = LIMITS.completionItems;
  const { uses, integers } = countNames(source, kind);
  // The half-typed word has been read as a name too.
  const ownId = occurrenceAt(source, span.start)?.name;
  const found = searchNames(source, {
    kind,
    typed,
    limit,
    except: ownId !== undefined && uses[ownId] === 1 ? ownId : undefined,
    onlyUndeclared: declares,
  });
  const items = found.slice(0, limit).map(({ name: nameId, declared }): Completion => {
    const name = names.text(nameId);
    const remarks = [integers[nameId] > 0 && "integer", !declared && "not declared"].filter(Boolean);
    return {
      label: excerpt(name),
      kind,
      span,
      snippet: snippetText(spellingAt(notation, name, span)),
      filterText: quote + name,
      note: remarks.join(", ") || undefined,
      documentation: () => describeSymbol(source, { kind, name: nameId }),
    };
  });
  return { items, incomplete: found.length > limit };
}
