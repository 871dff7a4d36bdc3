/** What was read of one OPF file. */
import { variableName } from "../../models/reporting/spans";
import { indentAt, removal } from "../../text/lines";
import type { Source } from "../../text/source";
import { type Edit, insert } from "../../text/span";
import { losesText } from "../shared/faults";
import { type ModelFacts, ModelFile, type ModelSyntax } from "../shared/model-file";
import { readName, spellName, spellNameAt } from "./names";
import { addBound } from "./notation";
import { OPF_FAULTS, type OpfFaults } from "./reader/faults";
import type { OpfNotes } from "./reader/notes";
import { OpfReader } from "./reader/sections";
import { TagTree } from "./reader/tag-tree";
import { Tag } from "./tags";

const OPF_SYNTAX: ModelSyntax<OpfNotes, OpfFaults> = {
  faults: OPF_FAULTS,
  newReader: (linesEndInCarriageReturn) => new OpfReader(linesEndInCarriageReturn),
};

export class OpfFile extends ModelFile<OpfNotes, OpfFaults> {
  private knownTree?: TagTree;

  static read(source: Source, chunkLength?: number): OpfFile {
    return new OpfFile(source, OPF_SYNTAX, { chunkLength });
  }

  updated(source: Source, edit: Edit): OpfFile {
    return new OpfFile(source, OPF_SYNTAX, { previous: this, edit });
  }

  get tree(): TagTree {
    const { contents, starts } = this.chunks;
    this.knownTree ??= new TagTree(
      contents.map(({ tags }) => tags),
      starts,
    );
    return this.knownTree;
  }

  protected modelFacts(): ModelFacts {
    const { text } = this;
    return {
      conventions: { requiresDeclarations: false, addsObjectives: true },
      notation: {
        spellName,
        spellNameAt: (name, span) => spellNameAt(text, name, span),
        readName,
        declare: (name) => this.declaration(name),
        undeclare: ({ start, end }) => removal(text, { start, end: text.slice(end, end + 1) === " " ? end + 1 : end }),
        addBound: (variable, lower, upper) =>
          addBound(text, this.tree, variableName(this.model, variable), lower, upper),
        remove: (statement) => removal(text, statement),
        move: (statement, offset) => [
          insert(offset, text.slice(statement.start, statement.end) + text.lineEnd + indentAt(text, offset)),
          removal(text, statement),
        ],
      },
      complete: !this.faults.some(({ loses }) => loses !== undefined),
      declarationsComplete: !this.mayHideDeclarations(),
    };
  }

  /** Whether MOSEK, which ends a comment only at a line feed, takes a line that ends in a lone CR for part of one. */
  get commentRunsOn(): boolean {
    const everyLine = this.reader.linesEndInCarriageReturn || this.source.storage.hiddenCarriageReturns;
    return this.chunks.contents.some((notes) => (everyLine ? notes.hasComment : notes.commentHidesLine));
  }

  get hasTightTerm(): boolean {
    return this.chunks.contents.some((notes) => notes.hasTightTerm);
  }

  private mayHideDeclarations(): boolean {
    if (this.faults.some((_, kind) => kind === "swallowedText" || kind === "unclosedQuote")) return true;
    for (const { start } of this.faults.spansWhere(losesText)) {
      const tag = this.tree.elementAt(start)?.tag;
      if (tag === undefined || tag === Tag.Variables) return true;
    }
    return false;
  }

  /** Declares a variable in the first list, because an earlier `*` would not cover one that is declared later. */
  private declaration(name: string): Edit | undefined {
    const list = this.tree.find(Tag.Variables);
    if (!list) return undefined;
    const { variables } = this.model;
    const lastNameEnd = variables.end.findLast(
      (end, variable) => variable < variables.declaredCount && end <= list.bodyEnd,
    );
    return insert(lastNameEnd ?? list.bodyStart, ` ${spellName(name)}`);
  }
}
