import { type CheckingRule, replacement } from "../../../findings/finding";
import { parExample } from "../../../settings/subject";
import { indentAt } from "../../../text/lines";
import { effectOf, type LineSubject } from "../reader/layout-effect";
import { typeOfName } from "../reader/lines";
import type { Statement } from "../reader/statement";

export const sharedLine: CheckingRule<LineSubject> = {
  code: "shared-line",
  severity: "error",
  explanation: "MOSEK reads only one setting per line, and none on the `BEGIN MOSEK` line.",
  example: parExample("MSK_IPAR_NUM_THREADS 3 MSK_IPAR_LOG 4"),
  check(subject, report) {
    const { kind, name, previous } = subject.statement;
    const { text } = subject.file.source;
    if (!previous) return;
    report(name, () => {
      const effect =
        previous.kind === "setting"
          ? effectOf({ ...subject, statement: previous }, { ending: ` ${name.text}` })
          : undefined;
      const start = previous.trailer.text === "" ? previous.gap.start : name.start;
      const lineBreak = text.lineEnd + " ".repeat(kind === "end" ? 0 : indentAt(text, start).length);
      const fixKind = isComplete(previous) ? "safe" : "choice";
      return {
        message: `This text must be on a line of its own. ${effect?.sentence ?? "MOSEK silently ignores it."}`,
        fixes: [replacement(fixKind, "Move it to a new line", { start, end: name.start }, lineBreak)],
      };
    });
  },
};

/** Whether nothing could continue the statement. After a string or other words, a name may be a part of the text. */
function isComplete({ kind, name, value, trailer }: Statement): boolean {
  if (/[^\s;,]/.test(trailer.text)) return false;
  return kind !== "setting" || (typeOfName(name.text) !== "string" && !/\s/.test(value.text));
}
