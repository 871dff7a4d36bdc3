/** Reads names that are written as MOSEK writes them, in OPF and PTF alike. */
import { NONE } from "../../models/data/model";
import type { NameTable } from "../../models/data/name-table";
import { idInRun, MOST_DIGITS, type Run } from "../../models/data/numbered-runs";
import { Code, digitOf, isQuote } from "../../text/codes";

export interface NameScanner {
  readonly codes: Uint8Array;
  readonly names: NameTable;
  /** Finds the end of a bare name, or of a quoted one in ASCII with no escape. Gives `start` if there is none. */
  endOfPlainName(start: number): number;
}

export class PlainNameReader {
  /** The end of the name that was just read. */
  end = 0;
  /** The run of the name that was looked up last. The ranges hold what that name has before and after its number. */
  private run: Run | undefined = undefined;
  private headStart = 0;
  private headEnd = 0;
  private tailStart = 0;
  private tailEnd = 0;

  constructor(private readonly scanner: NameScanner) {}

  /** Gives the `nameId` of the name at the offset, if that is plain and white space follows it. Otherwise `NONE`. */
  read(start: number): number {
    const nameId = this.run ? this.readInRun(this.run, start) : NONE;
    return nameId === NONE ? this.lookUp(start) : nameId;
  }

  /** Reads a name that differs from the last only in its number, as most do. That takes half the time of a look-up. */
  private readInRun(run: Run, start: number): number {
    const { codes } = this.scanner;
    let at = start;
    for (let known = this.headStart; known < this.headEnd; known++) if (codes[at++] !== codes[known]) return NONE;
    const digitsStart = at;
    let number = 0;
    for (let digit = digitOf(codes[at]); digit <= 9; digit = digitOf(codes[++at])) {
      number = (Math.imul(number, 10) + digit) | 0;
    }
    if (at === digitsStart || at - digitsStart > MOST_DIGITS || codes[digitsStart] === Code.Zero) return NONE;
    for (let known = this.tailStart; known < this.tailEnd; known++) if (codes[at++] !== codes[known]) return NONE;
    this.end = at;
    return isWhiteSpace(codes[at]) ? idInRun(run, number) : NONE;
  }

  private lookUp(start: number): number {
    const { codes, names } = this.scanner;
    const end = this.scanner.endOfPlainName(start);
    if (end === start || !isWhiteSpace(codes[end])) return NONE;
    const quotes = isQuote(codes[start]) ? 1 : 0;
    const nameId = names.intern(codes, start + quotes, end - quotes);
    this.end = end;
    this.run = names.runOfLatest(nameId);
    if (this.run) {
      this.headStart = start;
      this.headEnd = start + quotes + this.run.stem.length;
      this.tailStart = end - quotes - (this.run.endsInBracket ? 1 : 0);
      this.tailEnd = end;
    }
    return nameId;
  }
}

function isWhiteSpace(code: number): boolean {
  return code === Code.Space || code === Code.LineFeed || code === Code.CarriageReturn;
}
