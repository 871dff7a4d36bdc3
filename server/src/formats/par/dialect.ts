/** How a parameter file's names and values are read and written. */
import type { Parameter, Release, Value } from "../../catalogue/types";
import type { Judged } from "../../settings/judge";
import type { Dialect, ParsedValue } from "../../settings/setting";
import { type Edit, insert, type Span } from "../../text/span";
import { readGenericValue, spellGenericValue } from "../shared/values";
import { beforeComment, RECORD_BYTES } from "./reader/record";

/** What a line's place changes. The first two are parameters, which act on the lines below them. */
interface LineState {
  readonly ignoresErrors?: boolean;
  readonly ignoresCase?: boolean;
  readonly outsideFrame?: boolean;
}

export class ParDialect implements Dialect {
  constructor(readonly place: LineState = {}) {}

  /** The dialect of the next line. */
  after({ parameter, stored }: Judged): ParDialect {
    if (stored === undefined) return this;
    if (parameter?.name === "MSK_IPAR_PARAM_READ_IGN_ERROR")
      return new ParDialect({ ...this.place, ignoresErrors: stored !== 0 });
    if (parameter?.name === "MSK_IPAR_PARAM_READ_CASE_NAME")
      return new ParDialect({ ...this.place, ignoresCase: stored === 0 });
    return this;
  }

  findParameter(name: string, release: Release): Parameter | undefined {
    return release.parameters.get(
      this.place.ignoresCase ? name.replace(/[a-z]+/g, (letters) => letters.toUpperCase()) : name,
    );
  }

  readValue(written: string, parameter: Parameter): ParsedValue {
    return readGenericValue(beforeComment(written.slice(0, RECORD_BYTES)), parameter);
  }

  spellName(parameter: Parameter): string {
    return parameter.name;
  }

  spellValue(value: Value, parameter: Parameter): string {
    return spellGenericValue(value, parameter);
  }

  consequence(errorCode: number): string {
    if (this.place.outsideFrame) return `Inside the frame, MOSEK would stop here (error ${errorCode}).`;
    return this.place.ignoresErrors
      ? `MOSEK logs error ${errorCode} and skips this line.`
      : `MOSEK stops reading here (error ${errorCode}).`;
  }

  commentOut({ start }: Span): Edit[] {
    return [insert(start, "% ")];
  }
}

export const PAR_DIALECT = new ParDialect();
