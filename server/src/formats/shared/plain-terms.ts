/** Reads terms that are written as MOSEK writes them, in OPF and PTF alike. They are most of a large file. */
import { NONE } from "../../models/data/model";
import type { ModelRecorder } from "../../models/data/recorder";
import { Code, isDigit } from "../../text/codes";
import type { DecimalReader } from "../../text/decimal";
import { type NameScanner, PlainNameReader } from "./plain-names";

interface TermScanner extends NameScanner {
  readonly number: DecimalReader;
  readonly notes: { readonly model: ModelRecorder };
}

export class PlainTermReader {
  /** The start of the last term that was read. */
  lastStart = 0;
  readonly names: PlainNameReader;

  constructor(private readonly scanner: TermScanner) {
    this.names = new PlainNameReader(scanner);
  }

  /**
   * Records terms such as `2.5 x - y + 3 z`, as long as they have single spaces and white space follows each.
   * Gives the end of the last, or `NONE` if there is none. All that may be a fault is left to the format's own reader.
   */
  read(first: number, factor: number): number {
    const { names, scanner } = this;
    const { codes, number } = scanner;
    const { terms } = scanner.notes.model;
    let end = NONE;
    for (let start = first; ; start = end + 1) {
      const hasSign = isSign(codes[start]) && codes[start + 1] === Code.Space;
      if (!hasSign && start > first) return end;
      let coefficient = hasSign ? factor * signOf(codes[start]) : factor;
      let nameStart = hasSign ? start + 2 : start;
      if (isDigit(codes[nameStart])) {
        const numberEnd = number.read(codes, nameStart);
        if (codes[numberEnd] !== Code.Space || !(number.value < Infinity)) return end;
        coefficient *= number.value;
        nameStart = numberEnd + 1;
      }
      const name = names.read(nameStart);
      if (name === NONE) return end;
      end = names.end;
      terms.addFive(name, coefficient, start, nameStart, end);
      this.lastStart = start;
      if (codes[end] !== Code.Space) return end;
    }
  }
}

export function isSign(code: number): boolean {
  return Math.abs(signOf(code)) === 1;
}

/** The comma lies between the plus and the minus. Signs are as good as random, so a branch would be mispredicted. */
function signOf(code: number): number {
  return Code.Comma - code;
}
