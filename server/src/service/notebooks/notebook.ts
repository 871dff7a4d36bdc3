/**
 * A Jupyter notebook as one program, so that an import or a dictionary in one cell is known in the next.
 * The program is checked like any other. This maps its spans and edits back to the cells and the file.
 */
import { LIMITS } from "../../base/limits";
import { lastAtMost } from "../../base/search";
import { LANGUAGES, type Language } from "../../formats/code/syntax/languages";
import { Kind, Tokens } from "../../formats/code/syntax/tokens";
import type { Format } from "../../formats/format";
import { MENTION_OF_MOSEK } from "../../formats/guests";
import type { Source } from "../../text/source";
import { applyEdits, type Edit, replace, type Span } from "../../text/span";
import { Text } from "../../text/text";
import { quoted } from "../../text/wording/quoting";
import { baseName, formatOfLanguage } from "../formats";
import { type Cell, readCells, spanInFile } from "./cells";
import { pythonSpans } from "./magics";

/** Where a span of the program stands in its cell. */
export interface PlaceInCell {
  /** It counts from 1, over the cells of all kinds. */
  readonly cell: number;
  readonly text: Text;
  readonly span: Span;
}

/** A stretch of a cell that is a part of the program. */
interface Part extends Span {
  readonly cell: Cell;
}

const CLOSING_BRACKETS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };

export function isNotebookName(path: string): boolean {
  return /\.ipynb$/i.test(baseName(path));
}

export class Notebook {
  /** The code of all cells, in their order. */
  readonly program: Source;
  private readonly parts: Part[] = [];
  /** Where each part starts in the program. */
  private readonly starts: number[] = [];
  private readonly cellTexts = new Map<Cell, Text>();

  private constructor(
    readonly file: Source,
    readonly format: Format,
    cells: readonly Cell[],
  ) {
    const language = LANGUAGES[format.languageId as Language["id"]];
    let program = "";
    let separator = "";
    for (const cell of cells) {
      const spans = language.id === "python" ? pythonSpans(cell.code) : [{ start: 0, end: cell.code.length }];
      if (spans.length === 0) continue;
      program += separator;
      const cellStart = program.length;
      for (const span of spans) {
        this.parts.push({ ...span, cell });
        this.starts.push(program.length);
        program += cell.code.slice(span.start, span.end);
      }
      separator = endingOf(program.slice(cellStart), language);
    }
    this.program = { ...file, text: Text.of(program, (offset) => this.nameLineAt(offset)) };
  }

  /** Reads a notebook, or says in a sentence why it is not checked. */
  static read(file: Source): Notebook | { readonly reason: string } {
    if (file.text.length > LIMITS.notebookBytes) {
      return { reason: `It is larger than the limit of ${LIMITS.notebookBytes / 2 ** 20} MB for a notebook.` };
    }
    const content = file.text.toString();
    if (!MENTION_OF_MOSEK.test(content)) return { reason: "It does not mention MOSEK." };
    const { cells, language = "python", errorOffset } = readCells(content);
    if (errorOffset !== undefined) return { reason: `It is not valid JSON on ${file.text.nameLineAt(errorOffset)}.` };
    const format = formatOfKernel(language);
    if (!format) return { reason: `The language of its kernel, ${quoted(language)}, is not supported.` };
    const holdsCode = ({ kind, code, languageId }: Cell): boolean =>
      kind === "code" && code !== "" && (languageId === undefined || formatOfKernel(languageId) === format);
    return new Notebook(file, format, cells.filter(holdsCode));
  }

  placeInCell(span: Span): PlaceInCell {
    const { cell, ...inCell } = this.partOf(span);
    if (!this.cellTexts.has(cell)) this.cellTexts.set(cell, Text.of(cell.code));
    return { cell: cell.number, text: this.cellTexts.get(cell)!, span: inCell };
  }

  spanInFile(span: Span): Span {
    const part = this.partOf(span);
    return spanInFile(this.file.text.toString(), part.cell, part);
  }

  /**
   * Gives the file after these edits to the program, with every other byte as it was.
   * Gives undefined if the file would then hold any other program, as when an edit takes in a magic.
   */
  edited(edits: readonly Edit[]): Source | undefined {
    const fileEdits = edits.map((edit) => replace(this.spanInFile(edit), JSON.stringify(edit.text).slice(1, -1)));
    const file = { ...this.file, text: Text.of(applyEdits(this.file.text.toString(), fileEdits)) };
    const result = Notebook.read(file);
    const wanted = applyEdits(this.program.text.toString(), edits);
    return result instanceof Notebook && result.program.text.toString() === wanted ? file : undefined;
  }

  private nameLineAt(offset: number): string {
    const { cell, text, span } = this.placeInCell({ start: offset, end: offset });
    return `${text.nameLineAt(span.start)} of cell ${cell}`;
  }

  /** Finds the stretch of a cell that a span of the program stands for. It ends with the cell that it starts in. */
  private partOf({ start, end }: Span): Part {
    const { parts, starts } = this;
    const offsetIn = (index: number, offset: number): number =>
      Math.min(parts[index].start + offset - starts[index], parts[index].end);
    let first = lastAtMost(starts, start);
    // A new line goes above a line magic, and not between the magic and its code.
    const followsMagic = starts[first] === start && parts[first - 1]?.cell === parts[first].cell;
    if (start === end && followsMagic && this.program.text.lineAt(start).start === start) first--;
    const { cell } = parts[first];
    const last = start === end ? first : lastAtMost(starts, end - 1);
    return {
      cell,
      start: offsetIn(first, start),
      end: parts[last].cell === cell ? offsetIn(last, end) : cell.code.length,
    };
  }
}

/** Finds the format for a kernel's language, such as "python3", "R", "C++17" or "C#". */
function formatOfKernel(language: string): Format | undefined {
  const id = language
    .toLowerCase()
    .replace(/^ipython/, "python")
    .replace("++", "pp")
    .replace("#", "sharp")
    .replace(/[\d. -]+$/, "");
  const format = formatOfLanguage(id);
  return format && Object.hasOwn(LANGUAGES, format.languageId) ? format : undefined;
}

/** Ends a cell, and closes what it has left open, so that a half-written cell does not take in those below it. */
function endingOf(code: string, language: Language): string {
  const tokens = new Tokens(`${code}\n`, language);
  const last = tokens.count - 1;
  const isInString = tokens.kind(last) === Kind.UnclosedString || tokens.kind(last) === Kind.Opaque;
  const runsOn = isInString && tokens.end(last) > code.length;
  let ending = `\n${runsOn ? (/^(["'`])(?:\1\1)?/.exec(tokens.text(last))?.[0] ?? "") : ""}`;
  const innermost = tokens.kind(last) === Kind.Open ? last : tokens.parent(last);
  for (let open = innermost; open >= 0; open = tokens.parent(open)) ending += CLOSING_BRACKETS[tokens.text(open)];
  // The mark keeps a setting from counting as a repeat of one in the cell above.
  return `${ending}\n${language.lineComment} %%\n`;
}
