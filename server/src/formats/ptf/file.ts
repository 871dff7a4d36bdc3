/** What was read of one PTF file, with offsets from its start. Each view is joined from the blocks when it is first needed. */
import { assembleModel, type ModelSource } from "../../models/assemble";
import { hasWriterHeader } from "../../models/generated";
import { type Model, NONE } from "../../models/model";
import { BAD_DATA } from "../../models/strict-refusals";
import { joinTables, type Table } from "../../models/table";
import type { Setting } from "../../settings/setting";
import type { Source } from "../../text/source";
import type { Edit, Token } from "../../text/span";
import type { Text } from "../../text/text";
import { Blocks, joinDirectiveComments, joinSettings } from "../blocks";
import { FAULTS } from "../faults";
import { notationOf } from "./notation";
import { type BlockNotes, Context, Expected, Fault, losesText, STATEMENTS } from "./notes";
import { PtfReader } from "./reader";
import { StatementTree } from "./tree";

export class PtfFile {
  readonly text: Text;
  readonly settings: readonly Setting[];
  readonly directiveComments: readonly Token[];
  readonly faults: Table<typeof FAULTS>;
  private knownTree?: StatementTree;
  private knownModelSource?: ModelSource;

  private constructor(readonly source: Source, private readonly reader: PtfReader, private readonly blocks: Blocks<BlockNotes>) {
    this.text = source.text;
    this.faults = joinTables(FAULTS, blocks.contents.map(({ faults }) => faults), { offset: blocks.starts });
    this.settings = joinSettings(blocks);
    this.directiveComments = joinDirectiveComments(blocks);
  }

  /** Tests pass a short `blockLength`, so that small files have many blocks. */
  static read(source: Source, blockLength?: number): PtfFile {
    const reader = new PtfReader(source.text.lineEnd === "\r");
    return new PtfFile(source, reader, Blocks.read(reader, source.text, blockLength));
  }

  updated(source: Source, edit: Edit): PtfFile {
    if (this.reader.linesEndInCarriageReturn !== (source.text.lineEnd === "\r")) return PtfFile.read(source);
    return new PtfFile(source, this.reader, this.blocks.updated(source.text, edit));
  }

  get tree(): StatementTree {
    const { contents, starts } = this.blocks;
    return (this.knownTree ??= new StatementTree(this.text, joinTables(STATEMENTS, contents.map(({ statements }) => statements), { offset: starts })));
  }

  get model(): Model {
    return assembleModel(this.modelSource);
  }

  get modelSource(): ModelSource {
    const { blocks: { contents, starts }, faults } = this;
    return (this.knownModelSource ??= {
      pieces: contents.map(({ model }) => model),
      starts,
      names: this.reader.names,
      writtenByMosek: hasWriterHeader(this.text),
      notation: notationOf(this),
      conventions: { requiresDeclarations: true, addsRepeatedTerms: false, addsObjectives: false, dataError: BAD_DATA },
      complete: !faults.kind.some(losesText),
      declarationsComplete: !contents.some((notes) => notes.losesDeclarations) && !faults.kind.some((_, index) => this.mayHideDeclarations(index)),
    });
  }

  /** A term such as `Z[1,0]`, which release 11 brought. */
  get hasMatrixEntries(): boolean {
    return this.blocks.contents.some(({ model: { matrixTerms } }) => matrixTerms.column.some((column) => column !== NONE));
  }

  /** A head that MOSEK does not know may be a misspelt one of declarations, or a declaration that lost its indent. */
  private mayHideDeclarations(index: number): boolean {
    const { faults, text } = this;
    const [kind, detail] = [faults.kind[index], faults.detail[index]];
    if (kind !== Fault.UnknownSection) return kind === Fault.IndentedSection || (kind === Fault.Unexpected && detail === Expected.Section);
    const word = text.slice(faults.start[index], faults.end[index]);
    return /^.?(va?r|.?ariab|sy|.?mmetric|matri|bound)/i.test(word)
      || ((detail === Context.Variables || detail === Context.Matrices) && !/^int/i.test(word));
  }
}
