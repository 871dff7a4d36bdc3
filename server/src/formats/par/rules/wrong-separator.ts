import { type CheckingRule, replacement } from "../../../findings/finding";
import { parExample } from "../../../settings/subject";
import { effectOf, isProse, type LineSubject } from "../reader/layout-effect";
import { typeOfName } from "../reader/lines";
import type { Statement } from "../reader/statement";

export const wrongSeparator: CheckingRule<LineSubject> = {
  code: "wrong-separator",
  severity: "error",
  explanation: "A name and its value must be separated by spaces only, with no `=` or `:`.",
  example: parExample("MSK_IPAR_NUM_THREADS = 3"),
  check(subject, report) {
    const { separator, value } = subject.statement;
    const glued = separator.text === "" && value.text !== "";
    const sign = /[=:,<>-]+/.exec(separator.text);
    const effect = (glued || sign) && !isProse(subject) ? effectOf(subject, { separator: separator.text }) : undefined;
    if (!effect) return;
    const span = sign
      ? { start: separator.start + sign.index, end: separator.start + sign.index + sign[0].length }
      : value;
    // A value that stood in a column stays in it.
    const spaces = / {2}/.test(separator.text) ? " ".repeat(separator.text.length) : " ";
    const message = sign
      ? `Only spaces may separate the name and the value. ${effect.sentence} Remove the "${sign[0]}".`
      : `A space is missing between the name and the value. ${effect.sentence}`;
    const kind = isStartOfValueUnclear(subject.statement) ? "choice" : "safe";
    report(span, {
      message,
      severity: effect.severity,
      fixes: [replacement(kind, sign ? `Remove the "${sign[0]}"` : "Insert a space", separator, spaces)],
    });
  },
};

/** Whether it is unclear where the value starts: `NAME ,5` may be .5, `NAME<-5` may be -5, and `NAME-5` may be 5. */
function isStartOfValueUnclear({ name, separator, value }: Statement): boolean {
  if (separator.text === "") return typeOfName(name.text) === "string" || /^[-.]/.test(value.text);
  return /\s[=:,]$|<-$/.test(separator.text);
}
