import type { Fix } from "../../../findings/finding";
import { insert } from "../../../text/span";
import { behind, REFUSES, safeIf } from "../../faults";
import { example, faultRule, type Noted } from "../fault-rule";
import { Fault } from "../notes";
import { childrenOf, Tag } from "../tags";

export const malformedComment = faultRule({
  code: "malformed-comment",
  severity: "error",
  explanation: "A comment in OPF runs from `#` to a line feed. MOSEK refuses `%`, and hangs if the last line is a comment with no line end.",
  example: example("% a note"),
}, {
  [Fault.ForeignComment]: (noted) => ({
    message: `A comment in OPF starts with #, not %. ${REFUSES}`,
    fixes: [withHash(noted)],
  }),
  [Fault.UnfinishedComment]: ({ end, file }) => ({
    message: "The file ends in a comment with no line end. MOSEK hangs on it.",
    fixes: [{ title: "Add a line end", kind: "safe", edits: [insert(end, file.text.lineEnd)] }],
  }),
});

function withHash(noted: Noted): Fix {
  const { start, end, file: { text } } = noted;
  const edits = [{ start, end: start + 1, text: "#" }, ...(end === text.length ? [insert(end, text.lineEnd)] : [])];
  return { title: "Start the comment with #", kind: safeIf(isOnlyRemark(noted)), edits };
}

/** In or before a statement, `%` can be a percentage or a stray key, and a comment would swallow terms. */
function isOnlyRemark(noted: Noted): boolean {
  const section = noted.file.tree.elementAt(noted.start)?.tag ?? Tag.Top;
  if (noted.text.includes("[/") || (section === Tag.Bounds && /[<>=]|\bfree\b/.test(noted.text))) return false;
  return childrenOf(section).length > 0 && /(?:^|\])\s*$/.test(behind(noted, noted.start));
}
