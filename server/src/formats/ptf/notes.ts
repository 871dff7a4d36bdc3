/** What the reader notes about a block besides the model: faults, statements, settings and comments. */
import { type ModelPiece, type ModelRecorder, newRecorder, takePiece } from "../../models/recorder";
import { type Table, TableWriter } from "../../models/table";
import type { Setting } from "../../settings/setting";
import type { Token } from "../../text/span";
import { FAULTS } from "../faults";

/** What the reader can stumble over. The rules turn these into findings. */
export enum Fault {
  // MOSEK stops reading at these, and a part of the file is left unread.
  Unexpected, UnclosedQuote, BadEscape, ExtraRow, SeparatedNumber,
  // MOSEK stops reading at these, and the reader goes on as if they were mended.
  MissingTask, Indent, Tab, Blank, MissingBlank, MissingSign, Times, NoLineEnd, MissingLine, RepeatedList, DomainSize, Weights,
  BareName,
  // MOSEK refuses these after it has read the whole file.
  LateDomainSize, LastSign, MissingDual, LateWeight, Overflow, RangeInDisjunction, EntryOutside, RepeatedEntry, HugeEntry,
  // MOSEK accepts the file.
  UnknownSection, IndentedSection, IgnoredSettings, DroppedConstant, BoundInDisjunction, MisreadInfinity, MisreadEscape, BlankAfterValue,
  NameInNumber, SingleWeight,
}

export function losesText(fault: Fault): boolean {
  return fault < Fault.MissingTask || fault === Fault.UnknownSection || fault === Fault.IndentedSection;
}

export function stopsReading(fault: Fault): boolean {
  return fault < Fault.LateDomainSize;
}

export function refuses(fault: Fault): boolean {
  return fault < Fault.UnknownSection;
}

/** The `detail` of `Fault.Unexpected`. */
export enum Expected {
  Section, LineEnd, Name, Sense, Sign, Term, Number, WholeNumber, Bracket, Bounds, BoundsEnd, Domain, DomainHere, Comma, Semicolon,
  LeftParenthesis, RightParenthesis, RightBracket, RightAngle, Matrix, Equals, Solution, SolutionKind, SolutionLine, SolutionStatus,
  ProblemStatus, List, StatusKey,
}

/** What a line can be, which depends on the head above it. The first ones are in the order of `SECTIONS`. */
export enum Context {
  Task, Objective, Constraints, Variables, Integers, Matrices, Solutions, Mosek,
  Top, Skipped, Rows, Members, Or, And, Parameters, Solution, VariableValues, RowValues,
}

export const SECTIONS = ["Task", "Objective", "Constraints", "Variables", "Integers", "SymmetricMatrixes", "Solutions", "MOSEK"] as const;

/** A line with the lines that continue it, from its first word to its last. Its body is the statements after it of greater depth. */
export const STATEMENTS = { context: "integer", depth: "integer", start: "offset", end: "offset" } as const;

export interface BlockNotes {
  readonly model: ModelPiece;
  readonly faults: Table<typeof FAULTS>;
  readonly statements: Table<typeof STATEMENTS>;
  readonly settings: readonly Setting[];
  readonly directiveComments: readonly Token[];
  /** A declaration has a syntax error. */
  readonly losesDeclarations: boolean;
}

export class Notebook {
  readonly model: ModelRecorder = newRecorder();
  readonly faults = new TableWriter(FAULTS);
  readonly statements = new TableWriter(STATEMENTS);
  readonly settings: Setting[] = [];
  readonly directiveComments: Token[] = [];
  losesDeclarations = false;

  /** Leaves the notebook empty, for the next block. */
  take(): BlockNotes {
    const tables = { model: takePiece(this.model), faults: this.faults.take(), statements: this.statements.take() };
    const { losesDeclarations } = this;
    this.losesDeclarations = false;
    return { ...tables, losesDeclarations, settings: this.settings.splice(0), directiveComments: this.directiveComments.splice(0) };
  }
}
