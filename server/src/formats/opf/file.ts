/** What was read of one OPF file, with offsets from its start. Each view is joined from the blocks when it is first needed. */
import { assembleModel, type ModelSource } from "../../models/assemble";
import { hasWriterHeader } from "../../models/generated";
import type { Model } from "../../models/model";
import { variableName } from "../../models/places";
import { joinTables, type Table } from "../../models/table";
import type { Setting } from "../../settings/setting";
import { indentAt, removal } from "../../text/lines";
import type { Source } from "../../text/source";
import { type Edit, insert, type Token } from "../../text/span";
import type { Text } from "../../text/text";
import { Blocks, joinDirectiveComments, joinSettings } from "../blocks";
import { FAULTS } from "../faults";
import { addBound } from "./bound-writing";
import { readName, spellName, spellNameAt } from "./names";
import { type BlockNotes, Fault, losesMeaning, losesText } from "./notes";
import { OpfReader } from "./reader";
import { Tag } from "./tags";
import { TagTree } from "./tag-tree";

export class OpfFile {
  readonly text: Text;
  readonly settings: readonly Setting[];
  readonly directiveComments: readonly Token[];
  readonly faults: Table<typeof FAULTS>;
  private knownTree?: TagTree;
  private knownModelSource?: ModelSource;

  private constructor(readonly source: Source, private readonly reader: OpfReader, private readonly blocks: Blocks<BlockNotes>) {
    const { contents, starts } = blocks;
    this.text = source.text;
    this.faults = joinTables(FAULTS, contents.map(({ faults }) => faults), { offset: starts });
    this.settings = joinSettings(blocks);
    // Where the scanner goes back it notes a comment again, and perhaps for the next block.
    const commentAt = new Map(joinDirectiveComments(blocks).map((comment) => [comment.start, comment]));
    this.directiveComments = [...commentAt.values()].sort((a, b) => a.start - b.start);
  }

  /** Tests pass a short `blockLength`, so that small files have many blocks. */
  static read(source: Source, blockLength?: number): OpfFile {
    const reader = new OpfReader(source.text.lineEnd === "\r");
    return new OpfFile(source, reader, Blocks.read(reader, source.text, blockLength));
  }

  updated(source: Source, edit: Edit): OpfFile {
    if (this.reader.linesEndInCarriageReturn !== (source.text.lineEnd === "\r")) return OpfFile.read(source);
    return new OpfFile(source, this.reader, this.blocks.updated(source.text, edit));
  }

  get tree(): TagTree {
    const { contents, starts } = this.blocks;
    return (this.knownTree ??= new TagTree(contents.map(({ tags }) => tags), starts));
  }

  get model(): Model {
    return assembleModel(this.modelSource);
  }

  get modelSource(): ModelSource {
    const { text } = this;
    return (this.knownModelSource ??= {
      pieces: this.blocks.contents.map(({ model }) => model),
      starts: this.blocks.starts,
      names: this.reader.names,
      writtenByMosek: hasWriterHeader(this.text),
      conventions: { requiresDeclarations: false, addsRepeatedTerms: true, addsObjectives: true },
      notation: {
        spellName,
        spellNameAt: (name, place) => spellNameAt(text, name, place),
        readName,
        declare: (name) => this.declaration(name),
        undeclare: ({ start, end }) => removal(text, { start, end: text.slice(end, end + 1) === " " ? end + 1 : end }),
        addBound: (variable, lower, upper) => addBound(text, this.tree, variableName(this.model, variable), lower, upper),
        remove: (statement) => removal(text, statement),
        move: (statement, offset) => [
          insert(offset, text.slice(statement.start, statement.end) + text.lineEnd + indentAt(text, offset)),
          removal(text, statement),
        ],
      },
      complete: !this.faults.kind.some((fault) => losesText(fault) || losesMeaning(fault)),
      declarationsComplete: !this.faults.kind.some((fault, index) => this.mayHideDeclarations(fault, this.faults.start[index])),
    });
  }

  /** Whether MOSEK, which ends a comment only at a line feed, takes a line that ends in a lone CR for part of one. */
  get commentRunsOn(): boolean {
    const everyLine = this.reader.linesEndInCarriageReturn || this.source.storage.hiddenCarriageReturns;
    return this.blocks.contents.some((notes) => (everyLine ? notes.hasComment : notes.commentHidesLine));
  }

  get hasTightTerm(): boolean {
    return this.blocks.contents.some((notes) => notes.hasTightTerm);
  }

  private mayHideDeclarations(fault: Fault, offset: number): boolean {
    if (!losesText(fault)) return false;
    const tag = this.tree.elementAt(offset)?.tag;
    return tag === undefined || tag === Tag.Variables || fault === Fault.SwallowedText || fault === Fault.UnclosedQuote;
  }

  /** A later declaration would put a variable out of reach of an earlier `*`, so this goes into the first list. */
  private declaration(name: string): Edit | undefined {
    const list = this.tree.find(Tag.Variables);
    if (!list) return undefined;
    const { variables } = this.model;
    const lastName = variables.end.findLast((end, variable) => variable < variables.declaredCount && end <= list.bodyEnd);
    return insert(lastName ?? list.bodyStart, ` ${spellName(name)}`);
  }
}
