/** What the reader notes about a chunk of a PTF file beyond what every model format has. */
import { type Table, TableWriter } from "../../../base/table";
import { type ChunkNotes, Notebook } from "../../shared/notes";
import type { PtfFaults } from "./faults";

/**
 * The columns of the statements. A statement is a line with the lines that continue it, from its first word to its
 * last. Its body is the statements after it of greater depth.
 */
export const STATEMENTS = { context: "integer", depth: "integer", start: "offset", end: "offset" } as const;

export interface PtfNotes extends ChunkNotes {
  readonly statements: Table<typeof STATEMENTS>;
  /** Whether a declaration has a syntax error. */
  readonly losesDeclarations: boolean;
}

export class PtfNotebook extends Notebook<PtfFaults> {
  readonly statements = new TableWriter(STATEMENTS);
  losesDeclarations = false;

  override take(): PtfNotes {
    const { losesDeclarations } = this;
    this.losesDeclarations = false;
    return { ...super.take(), statements: this.statements.take(), losesDeclarations };
  }
}
