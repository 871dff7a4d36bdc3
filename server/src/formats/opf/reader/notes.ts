/** What the reader notes about a chunk of an OPF file beyond what every model format has. */
import { type Table, TableWriter } from "../../../base/table";
import { type ChunkNotes, Notebook } from "../../shared/notes";
import type { OpfFaults } from "./faults";

/** Each `Open` has its `Close`, or an empty `Missing` where one should stand. */
export enum TagForm {
  Open,
  Close,
  Missing,
}

/** The columns of the table of tags. For an unknown or wrong tag, `tag` is the one that it is taken for. */
export const TAG_MARKS = { tag: "integer", form: "integer", start: "offset", end: "offset" } as const;

export interface OpfNotes extends ChunkNotes {
  readonly tags: Table<typeof TAG_MARKS>;
  readonly hasComment: boolean;
  /** A `#` comment holds a lone CR, which an editor shows as its end. */
  readonly commentHidesLine: boolean;
  /** A name touches an operator or its coefficient, as in `a-b` or `2x`. MOSEK's writer always puts a space there. */
  readonly hasTightTerm: boolean;
}

export class OpfNotebook extends Notebook<OpfFaults> {
  readonly tags = new TableWriter(TAG_MARKS);
  hasComment = false;
  commentHidesLine = false;
  hasTightTerm = false;

  /** Returns a function that forgets what has been noted since, in text that MOSEK skips. */
  bookmark(): () => void {
    const lists = [this.faults, this.settings, this.directiveComments].map((list) => ({ list, length: list.length }));
    const tables = [this.tags, this.model.hints].map((table) => ({ table, count: table.count }));
    return () => {
      for (const { list, length } of lists) list.length = length;
      for (const { table, count } of tables) table.count = count;
    };
  }

  override take(): OpfNotes {
    const { hasComment, commentHidesLine, hasTightTerm } = this;
    this.hasComment = false;
    this.commentHidesLine = false;
    this.hasTightTerm = false;
    return { ...super.take(), tags: this.tags.take(), hasComment, commentHidesLine, hasTightTerm };
  }
}
