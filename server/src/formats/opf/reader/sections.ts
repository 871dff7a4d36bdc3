/** The error-tolerant reader of OPF. This part follows the nesting of sections, one chunk at a time. */
import { NONE, SOLUTION_KINDS } from "../../../models/data/model";
import { NameTable } from "../../../models/data/name-table";
import { nearest } from "../../../text/wording/nearest";
import type { Chunk } from "../../shared/chunks";
import { lpHeaderOf, type LpSection } from "../../shared/lp-sections";
import type { ModelReader } from "../../shared/model-file";
import { childrenOf, Tag, tagNamed, TAGS } from "../tags";
import { ElementReader, recover } from "./elements";
import { Expected } from "./faults";
import { OpfNotebook, type OpfNotes, TagForm } from "./notes";
import { PlainReader } from "./plain-text";
import { BOUND_START, Kind, LOOK_AHEAD, Scanner } from "./scanner";
import { advance, noteMissingTag, skipElement, skipOutermostText } from "./skipping";
import { faultInArgument, hasKey, internArgument, noteTagFault, plainArgument } from "./tag-scanner";
import { endsBody, readPastIllegal, unexpected } from "./tokens";

const SHORT_SOLUTION_KINDS = ["itr", "bas", "int"];
const LP_TAGS: Partial<Record<LpSection, Tag>> = {
  constraints: Tag.Constraints,
  binaries: Tag.Integer,
  integers: Tag.Integer,
};

export class OpfReader implements ModelReader<OpfNotes> {
  /** Later states are lists of numbers: whether the scanner is cautious, then the open sections. */
  readonly initialState = "";
  readonly names = new NameTable();
  readonly notes = new OpfNotebook();

  constructor(readonly linesEndInCarriageReturn: boolean) {}

  /** Looks for a closing tag. That of a statement that ends at `wanted` starts a little before it. */
  holdsEnd(window: string, wanted: number): boolean {
    return window.includes("[/", wanted - LOOK_AHEAD);
  }

  readChunk(window: string, state: string, wanted: number): Chunk<OpfNotes> {
    const scanner = new Scanner(window, this.notes, this.names, this.linesEndInCarriageReturn);
    const [cautious, ...open] = state.split(" ").map(Number);
    scanner.cautious = cautious === 1;
    if (state === this.initialState && window.startsWith("\uFEFF")) scanner.position = 1;
    const sections = new SectionReader(scanner, open);
    let more = true;
    while (more && (scanner.position < wanted || scanner.position === window.length)) more = sections.readNext();
    return {
      length: scanner.position,
      scannedTo: Math.max(scanner.scannedTo, scanner.position) + LOOK_AHEAD,
      stateAfter: [scanner.cautious ? 1 : 0, ...open].join(" "),
      content: this.notes.take(),
    };
  }
}

class SectionReader {
  private readonly elements: ElementReader;
  private readonly plain: PlainReader;

  constructor(
    private readonly scanner: Scanner,
    private readonly open: Tag[],
  ) {
    this.plain = new PlainReader(scanner);
    this.elements = new ElementReader(scanner, this.plain, open);
  }

  private get section(): Tag {
    return this.open.length > 0 ? this.open[this.open.length - 1] : Tag.Top;
  }

  /** Reads a tag of a section, or a whole element, with any stray text before it. Returns false at the end. */
  readNext(): boolean {
    const { scanner, section } = this;
    if (section === Tag.Constraints && this.plain.readRow()) return true;
    if (section === Tag.Bounds && this.plain.readBound()) return true;
    scanner.suspectQuote = -1;
    advance(scanner);
    readPastIllegal(scanner, false);
    if (!endsBody(scanner)) this.readStrayText();
    if (scanner.is(Kind.OpeningTag)) this.readOpeningTag();
    else if (scanner.is(Kind.ClosingTag)) this.readClosingTag();
    else {
      this.closeSectionsDownTo(0);
      return false;
    }
    return true;
  }

  /** Reads text that stands directly in a section, up to a tag or the end. */
  private readStrayText(): void {
    const { scanner, section } = this;
    if (section === Tag.Bounds && scanner.isAmong(BOUND_START)) return this.elements.readBareBounds();
    if (section === Tag.Top) skipOutermostText(scanner);
    if (endsBody(scanner)) return;
    unexpected(scanner, Expected.Tag);
    recover(scanner);
  }

  private readOpeningTag(): void {
    const { scanner } = this;
    if (scanner.tag === Tag.Comment) return skipElement(scanner, false);
    if (this.section === Tag.Vendor && scanner.tag !== Tag.Parameters) {
      if (scanner.tag !== Tag.P) scanner.faultHere("ignoredElement", { tag: scanner.tag });
      return skipElement(scanner, true);
    }
    if (scanner.tag === Tag.Unknown && !this.guessTag()) return;
    const { tag } = scanner;
    const { parents, fewestArguments, mostArguments } = TAGS[tag];
    if (!parents.includes(this.section)) this.closeSectionsBefore(tag);
    const countFits = scanner.argumentCount >= fewestArguments && scanner.argumentCount <= mostArguments;
    if (!countFits) scanner.faultHere("argumentCount", { tag });

    if (tag === Tag.Hints || tag === Tag.Hint || tag === Tag.ProblemName) return skipElement(scanner, false);
    if (tag === Tag.Vendor && plainArgument(scanner, 0).toLowerCase() !== "mosek") return skipElement(scanner, true);
    noteTagFault(scanner);
    scanner.notes.tags.addFour(tag, TagForm.Open, scanner.start, scanner.position);
    this.readContent(tag);
  }

  private readContent(tag: Tag): void {
    const { elements } = this;
    switch (tag) {
      case Tag.Con:
        return this.section === Tag.Solution || this.section === Tag.Solutions
          ? elements.readSolutionEntry(tag)
          : elements.readRow();
      case Tag.Var:
        return elements.readSolutionEntry(tag);
      case Tag.B:
        return elements.readBound();
      case Tag.P:
        return elements.readSetting();
      case Tag.Cone:
        return elements.readCone();
      case Tag.Objective:
        return elements.readObjective();
      case Tag.Variables:
      case Tag.Integer:
        return elements.readVariables(tag);
      case Tag.Solution:
        this.noteSolution();
    }
    this.open.push(tag);
  }

  private noteSolution(): void {
    const { scanner } = this;
    const { solutions, values } = scanner.notes.model;
    const written = plainArgument(scanner, 0).toLowerCase();
    const kind = SOLUTION_KINDS.findIndex((name, index) => written === name || written === SHORT_SOLUTION_KINDS[index]);
    if (kind === NONE && scanner.argumentCount > 0) faultInArgument(scanner, "badSolutionKind", 0);
    const status = scanner.argumentCount > 1 && hasKey(scanner, 1) ? internArgument(scanner, 1) : NONE;
    solutions.add(scanner.start, scanner.position, kind, status, values.count);
  }

  /** Takes an unknown tag for the one that it resembles. If there is none, it passes the element and returns false. */
  private guessTag(): boolean {
    const { scanner } = this;
    if (this.section === Tag.Top && this.takeLpHeader()) return true;
    const { tagNameStart, tagNameEnd } = scanner;
    const name = scanner.text.slice(tagNameStart, tagNameEnd);
    const guess = resembledTag(name, this.section);
    const closingTag = scanner.peek(scanner.position).indexOf(`[/${name}]`);
    scanner.fault("unknownTag", tagNameStart, tagNameEnd, {
      guess,
      startTag: { start: scanner.start, end: scanner.position },
    });
    scanner.tag = guess;
    if (scanner.tagFault === "brokenTag") scanner.tagFault = undefined;
    if (guess !== Tag.Unknown && guess !== Tag.Comment) return true;
    const bodyEnd = scanner.position + closingTag;
    if (closingTag >= 0 && !scanner.text.slice(scanner.position, bodyEnd).includes("[")) {
      scanner.position = bodyEnd + `[/${name}]`.length;
    } else {
      scanner.tag = Tag.Unknown;
      recover(scanner);
      scanner.goBackTo(scanner.start);
    }
    return false;
  }

  /** Takes a tag such as `[subject to]` or `[binary]` for the section that OPF has for it. */
  private takeLpHeader(): boolean {
    const { scanner } = this;
    const { tagNameStart, position } = scanner;
    const header = lpHeaderOf(scanner.text.slice(tagNameStart, position));
    const tag = header && LP_TAGS[header.section];
    if (!header || tag === undefined || tagNameStart + header.written.length !== position - 1) return false;
    scanner.fault("unknownTag", tagNameStart, position - 1, {
      guess: tag,
      startTag: { start: scanner.start, end: position },
    });
    scanner.tag = tag;
    scanner.argumentCount = 0;
    scanner.tagFault = undefined;
    return true;
  }

  /** Closes the sections that were left open before this tag, or else notes that the tag is misplaced. */
  private closeSectionsBefore(tag: Tag): void {
    const { parents } = TAGS[tag];
    const depth = this.open.findLastIndex((section) => parents.includes(section)) + 1;
    if (depth > 0 || parents.includes(Tag.Top)) return this.closeSectionsDownTo(depth);
    if (this.open.includes(tag)) this.closeSectionsDownTo(this.open.indexOf(tag));
    this.scanner.faultHere("misplacedTag", { tag });
  }

  private readClosingTag(): void {
    const { scanner, open } = this;
    const isTypo = scanner.tag === Tag.Unknown && open.length > 0;
    const depth = isTypo ? open.length - 1 : open.lastIndexOf(scanner.tag);
    if (depth < 0) return scanner.faultHere("strayClosingTag");
    if (isTypo) scanner.faultHere("wrongClosingTag", { tag: open[depth] });
    else noteTagFault(scanner);
    this.closeSectionsDownTo(depth + 1);
    scanner.notes.tags.addFour(open[depth], TagForm.Close, scanner.start, scanner.position);
    open.pop();
  }

  private closeSectionsDownTo(depth: number): void {
    for (const tag of this.open.splice(depth).reverse()) noteMissingTag(this.scanner, tag, this.scanner.start);
  }
}

/** Finds the tag that a name may be a typo for, among those of a section. Gives `Tag.Unknown` if there is none. */
function resembledTag(name: string, section: Tag): Tag {
  const candidates = [...childrenOf(section), Tag.Comment].map((tag) => TAGS[tag].name);
  const startsAlike = (candidate: string): boolean => name.toLowerCase().startsWith(candidate.slice(0, 3));
  return tagNamed(nearest(name, candidates)[0] ?? candidates.find(startsAlike) ?? "");
}
