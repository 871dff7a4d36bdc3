/** The plain data that editor features return. */
import type { Edit, Span } from "../text/span";

export interface Hover {
  readonly span: Span;
  readonly markdown: string;
}

export interface Completion {
  readonly label: string;
  readonly kind:
    | "parameter"
    | "constant"
    | "value"
    | "keyword"
    | "snippet"
    | "variable"
    | "constraint"
    | "matrix"
    | "matrix variable";
  /** What it replaces. It lies on one line and holds the cursor. */
  readonly span: Span;
  /** The text to write, in LSP snippet syntax. Editors without snippets get the first choice of each placeholder. */
  readonly snippet: string;
  /** Plain text for other lines, which is written along with the snippet. */
  readonly additionalEdits?: readonly Edit[];
  /** What the editor matches the typed text against, if not the label. */
  readonly filterText?: string;
  /** A few words beside the label. */
  readonly note?: string;
  readonly detail?: string;
  /** This is Markdown. A function is called only for the item that the user looks at. */
  readonly documentation?: string | (() => string);
  readonly deprecated?: boolean;
  /** Whether the editor opens the list again after inserting. */
  readonly suggestNext?: boolean;
}

/** The items stand best first. `incomplete` makes the editor ask again on the next keystroke. */
export interface Completions {
  readonly items: readonly Completion[];
  readonly incomplete?: boolean;
}

export interface OutlineItem {
  readonly name: string;
  readonly detail?: string;
  readonly kind:
    | "section"
    | "setting"
    | "objective"
    | "constraint"
    | "variable"
    | "cone"
    | "disjunction"
    | "matrix"
    | "matrix variable"
    | "note";
  readonly span: Span;
  /** This lies within `span`. */
  readonly nameSpan: Span;
  readonly children?: readonly OutlineItem[];
}

/** Folds from the line of its start to the line of its end. */
export interface Fold extends Span {
  readonly kind?: "comment" | "region";
}

/** Why a rename or a formatting is not done, in whole sentences. */
export interface Declined {
  readonly declined: string;
}

export interface Highlight {
  readonly span: Span;
  readonly kind: "text" | "read" | "write";
}

/** A variable, for semantic colouring. */
export interface NameToken {
  readonly span: Span;
  readonly integer: boolean;
  readonly declaration: boolean;
}

export interface FoundSymbol extends Pick<OutlineItem, "name" | "kind" | "span"> {
  readonly rank: number;
}
