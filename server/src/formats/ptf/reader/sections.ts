/** The error-tolerant reader of PTF. This part follows the indents and the sections, one chunk at a time. */
import { NONE } from "../../../models/data/model";
import { NameTable } from "../../../models/data/name-table";
import { Code } from "../../../text/codes";
import type { Chunk } from "../../shared/chunks";
import type { ModelReader } from "../../shared/model-file";
import { ConstraintReader } from "./constraints";
import { Context, isSectionHeader, SECTIONS } from "./contexts";
import { readIntegers, readMatrix, readVariable } from "./declarations";
import { Expected } from "./faults";
import { type Frame, Frames } from "./frames";
import { PtfNotebook, type PtfNotes } from "./notes";
import { readSetting } from "./parameters";
import { Scanner } from "./scanner";
import { closeSolution, readListing, readSolutionHeader, readSolutionLine } from "./solutions";

/** The reader looks no further than this past the first word of the next statement. */
const LOOK_AHEAD = 256;
/** In these contexts a last line needs no line end. */
const MAY_END_UNFINISHED = [Context.Top, Context.Task, Context.Skipped, Context.Objective];

export class PtfReader implements ModelReader<PtfNotes> {
  readonly initialState = "";
  readonly names = new NameTable();
  readonly notes = new PtfNotebook();

  constructor(readonly linesEndInCarriageReturn: boolean) {}

  /**
   * Whether the window holds the end of an objective that starts in it, which is the next line with no indent. Only the
   * objective is often longer than a chunk.
   */
  holdsEnd(window: string): boolean {
    const header = window.indexOf("Objective");
    const startsLine = header === 0 || (header > 0 && window[header - 1] === "\n");
    return !startsLine || /[\r\n][^\s#]/.test(window.slice(header));
  }

  readChunk(window: string, state: string, wanted: number): Chunk<PtfNotes> {
    const scanner = new Scanner(window, this.notes, this.names, this.linesEndInCarriageReturn);
    const frames = new Frames(scanner, state);
    const lines = new LineReader(scanner, frames);
    if (state === this.initialState && window.startsWith("\uFEFF")) scanner.position = 1;
    scanner.nextLine();
    if (state === this.initialState) lines.checkStart();
    // A chunk ends before a line whose faults are all still to be noted.
    while (scanner.indent >= 0 && !(scanner.lineStart >= wanted && lines.mayStartChunk())) lines.readStatement();
    const isLast = scanner.indent < 0;
    lines.closeFrames();
    return {
      length: isLast ? window.length : scanner.lineStart,
      scannedTo: scanner.position + LOOK_AHEAD,
      stateAfter: frames.state,
      content: this.notes.take(),
    };
  }
}

class LineReader {
  private readonly constraints: ConstraintReader;

  constructor(
    private readonly scanner: Scanner,
    private readonly frames: Frames,
  ) {
    this.constraints = new ConstraintReader(scanner, frames);
  }

  /** Notes a fault unless the very first word of the file is `Task`. */
  checkStart(): void {
    const { scanner } = this;
    const start = scanner.text.startsWith("\uFEFF") ? 1 : 0;
    const isTask = scanner.peekWord() === "Task";
    if (!isTask || scanner.position > start) {
      scanner.fault("missingTask", scanner.position, scanner.position + scanner.peekWord().length, { isLate: isTask });
    }
    if (isTask) scanner.indent = 0;
  }

  /**
   * Whether a chunk may start with this line. It may not if the line has been given another indent than it shows, is
   * empty, or belongs to the header above it.
   */
  mayStartChunk(): boolean {
    const {
      scanner,
      frames: { top },
    } = this;
    const isFirstOfObjective = top.context === Context.Objective && top.progress === 0;
    const showsIndent = scanner.tab >= 0 || scanner.indent === scanner.position - scanner.lineStart;
    return showsIndent && !scanner.endsLine(scanner.code) && !isFirstOfObjective;
  }

  closeFrames(): void {
    const { scanner, frames } = this;
    for (let frame = frames.popIfClosedBy(scanner.indent); frame; frame = frames.popIfClosedBy(scanner.indent)) {
      if (frame.context === Context.Solution) closeSolution(scanner, frame);
      if (frame.context === Context.Objective && frame.progress === 0) {
        scanner.fault("missingSense", scanner.end, scanner.end);
      }
    }
  }

  readStatement(): void {
    const { scanner, frames } = this;
    if (scanner.endsLine(scanner.code)) return this.readEmptyLine();
    this.closeFrames();
    const { top, depth } = frames;
    const { context } = top;
    const { position: start, indent } = scanner;
    if (context === Context.Task || context === Context.Skipped) return this.skipStatement(top);
    if (context !== Context.Top && context !== Context.Integers) frames.checkIndent();
    scanner.enterLine();
    const { statements } = scanner.notes;
    const statement = statements.count;
    // Settings are the body of the line `Parameters`, which has no frame of its own.
    statements.addFour(context, context === Context.Parameters ? depth + 1 : depth, start, start);
    if (!this.readContent(top, indent)) {
      const declares = context === Context.Variables || context === Context.Members || context === Context.Matrices;
      if (declares) scanner.notes.losesDeclarations = true;
      if (frames.top === top) frames.push(Context.Skipped, indent);
    }
    scanner.skipLine();
    if (statements.count === statement + 1) statements.amend(Math.max(start, scanner.end));
  }

  /** Reads an empty line that `nextLine` stops at: one that holds a tab, or is the last and has no line end. */
  private readEmptyLine(): void {
    const { scanner, frames } = this;
    const { context, indent } = frames.top;
    const isSkipped =
      (context === Context.Task || context === Context.Skipped) && scanner.tab - scanner.lineStart > indent;
    if (scanner.tab >= 0 && !isSkipped) {
      const length = scanner.text.slice(scanner.tab, scanner.position).search(/[^ \t]|$/);
      scanner.fault("tab", scanner.lineStart, scanner.tab + length, { indent: 0 });
    }
    if (scanner.tab < 0 && !MAY_END_UNFINISHED.includes(context)) {
      scanner.fault("noLineEnd", scanner.lineStart, scanner.position);
    }
    scanner.atLine = false;
    scanner.skipLine();
  }

  private skipStatement(frame: Frame): void {
    const { scanner } = this;
    const start = scanner.position;
    if (scanner.tab - scanner.lineStart > frame.indent) scanner.tab = -1;
    scanner.enterLine();
    const word = frame.context === Context.Task && frame.progress === 0 ? scanner.peekWord() : "";
    if (word !== "Task" && isSectionHeader(word)) {
      scanner.fault("indentedSection", start, start + word.length, {
        indentation: { start: scanner.lineStart, end: start },
      });
      frame.progress = 1;
    }
    scanner.skipLine();
    scanner.notes.statements.addFour(Context.Skipped, this.frames.depth, start, Math.max(start, scanner.end));
  }

  /** Reads the line as its frame asks. Gives false after a fault that leaves it open what the deeper lines are. */
  private readContent(frame: Frame, indent: number): boolean {
    const { scanner, frames, constraints } = this;
    switch (frame.context) {
      case Context.Constraints:
      case Context.Or:
      case Context.And:
        return constraints.readConstraint(frame.context, indent);
      case Context.Rows:
        return constraints.readRow(indent);
      case Context.Variables:
      case Context.Members:
        return readVariable(scanner, frames, constraints.brackets, indent);
      case Context.Objective:
        return frame.progress++ === 0 ? constraints.readObjective(indent) : scanner.unexpected(Expected.Section);
      case Context.Integers:
        return readIntegers(scanner);
      case Context.Matrices:
        return readMatrix(scanner, indent);
      case Context.Mosek:
        return this.readMosekPart(frame);
      case Context.Parameters:
        return readSetting(scanner);
      case Context.Solutions:
        return readSolutionHeader(scanner, frames, indent);
      case Context.Solution:
        return readSolutionLine(scanner, frames, indent);
      case Context.VariableValues:
      case Context.RowValues:
        return readListing(scanner, frames, indent);
      default:
        return this.readSectionHeader(frame, indent);
    }
  }

  /** Reads the header of a section. The frame's progress is the section before, plus one. */
  private readSectionHeader(top: Frame, indent: number): boolean {
    const { scanner, frames } = this;
    const start = scanner.position;
    const word = scanner.peekWord();
    const previous = top.progress - 1;
    const section = SECTIONS.findIndex((name) => name === word);
    const end = start + word.length;
    const isWholeWord = section < 0 ? scanner.endsUnknownHeader(end) : scanner.endsWord(end);
    if (word === "" || !isWholeWord) {
      scanner.fault("unexpected", start, end + 1, { expected: Expected.Section });
      return false;
    }
    scanner.pass(end);
    if (section < 0 || (section === Context.Task && previous !== NONE)) {
      scanner.fault("unknownSection", start, scanner.end, { sectionBefore: previous === NONE ? undefined : previous });
      return false;
    }
    top.progress = section + 1;
    frames.push(section, indent);
    if (section === Context.Objective) this.constraints.beginObjective(start);
    const isNamed = (section === Context.Task || section === Context.Objective) && !scanner.atLineEnd();
    if (section === Context.Task && scanner.position === scanner.text.length) {
      scanner.fault("noLineEnd", start, scanner.position);
    }
    return isNamed ? this.readSectionName(section) : scanner.expectLineEnd();
  }

  /** Reads the name after `Task` or `Objective`. Unlike other names, it cannot have an id such as `@x7`. */
  private readSectionName(section: Context): boolean {
    const { scanner } = this;
    const nameStart = scanner.position;
    if (scanner.code === Code.At) return scanner.unexpected(Expected.LineEnd);
    const name = this.constraints.readOwnName();
    const idOffset = name === undefined ? -1 : scanner.text.slice(nameStart, scanner.end).search(/@\w+$/);
    if (idOffset >= 0) {
      scanner.fault("unexpected", nameStart + idOffset, scanner.end, { expected: Expected.LineEnd });
      return false;
    }
    if (section === Context.Objective && name !== undefined && name !== NONE) {
      this.constraints.expressions.begin(name, nameStart, scanner.end);
    }
    return name !== undefined && scanner.expectLineEnd();
  }

  /**
   * Reads the first line of the section `MOSEK`, which decides about the rest. After `Parameters`, MOSEK takes settings
   * at any one indent.
   */
  private readMosekPart(frame: Frame): boolean {
    const { scanner } = this;
    const start = scanner.position;
    const word = scanner.peekWord();
    frame.bodyIndent = NONE;
    frame.context = word === "Parameters" ? Context.Parameters : Context.Skipped;
    const end = start + word.length;
    if (word === "" || (word !== "Parameters" && !scanner.endsUnknownHeader(end))) {
      scanner.unexpected(Expected.Name);
    } else if (word !== "Parameters") {
      scanner.fault("ignoredSettings", start, end);
    } else {
      scanner.pass(end);
      scanner.expectLineEnd();
    }
    return true;
  }
}
