/** Aligns the values in one column. It changes nothing but plain spaces, so MOSEK reads the same before and after. */
import { type Edit, replace } from "../../text/span";
import type { ParFile } from "./file";
import { LENGTH_THAT_FITS } from "./reader/record";
import { looksLikeParameter } from "./reader/lines";
import type { Statement } from "./reader/statement";

/** No parameter has a longer name, and a stray long word must not push every value to the right. */
const LONGEST_ALIGNED_NAME = 60;
/** Where MOSEK cuts a long line depends on its spaces, so a line must fit even with the widest indent and alignment. */
const LONGEST_FORMATTED_LINE = LENGTH_THAT_FITS - 2 * LONGEST_ALIGNED_NAME;

/** Matches plain spaces, but not so many that they could push a line past the end of its record. */
const PLAIN_SPACES = /^ {0,300}$/;

export function formatParFile({ entries }: ParFile): Edit[] {
  const settings = entries
    .filter(({ inFrame, statement }) => inFrame && isPlainSetting(statement))
    .map(({ statement }) => statement);
  const column = settings.reduce((widest, { name }) => Math.max(widest, name.text.length), 0) + 1;
  const commonIndent = settings[0]?.indent.text.slice(0, LONGEST_ALIGNED_NAME);
  return settings.flatMap(({ indent, name, separator, value, gap, comment }) => {
    const hasComment = comment.text !== "";
    const afterBareName = hasComment ? separator.text : "";
    const wanted = [
      [indent, commonIndent],
      [separator, value.text === "" ? afterBareName : " ".repeat(column - name.text.length)],
      [gap, hasComment ? gap.text : ""],
    ] as const;
    return wanted.filter(([part, spaces]) => part.text !== spaces).map(([part, spaces]) => replace(part, spaces));
  });
}

/** Whether the statement is a setting alone on a short line, whose spaces can change without any effect. */
function isPlainSetting(statement: Statement): boolean {
  const { kind, line, indent, name, separator, value, gap, trailer, comment, previous } = statement;
  if (kind !== "setting" || !looksLikeParameter(name.text)) return false;
  const alone = !previous && trailer.text === "" && comment.end === line.end;
  const short =
    name.text.length <= LONGEST_ALIGNED_NAME &&
    name.text.length + value.text.length + comment.text.length < LONGEST_FORMATTED_LINE;
  const separated = separator.text !== "" || value.text === "";
  const spaces = indent.text + separator.text + gap.text;
  return alone && short && separated && PLAIN_SPACES.test(spaces);
}
