import { memoize } from "../../../base/memoize";
import { type CheckingRule, replacement } from "../../../findings/finding";
import { parExample } from "../../../settings/subject";
import type { ParFile } from "../file";
import { effectOf, isProse, type LineSubject } from "../reader/layout-effect";
import type { Statement } from "../reader/statement";

/** Matches the sign that starts a remark, such as `#`, `//` or `; #`, or else its first character. */
const COMMENT_SIGN = /^(?:[;,]\s*)?(?:\/[/*]|--|[#*!])|^./;

export const wrongCommentSign: CheckingRule<LineSubject> = {
  code: "wrong-comment-sign",
  severity: "error",
  explanation:
    "`%` starts a comment in a parameter file. A program can choose another sign with " +
    "`MSK_SPAR_PARAM_COMMENT_SIGN` before it reads the file, but that parameter has no effect on the file that " +
    "sets it.",
  example: parExample("# a quick run"),
  check(subject, report) {
    const { statement, inFrame } = subject;
    const { kind, gap, trailer } = statement;
    const isRead = kind === "setting" || (kind === "remark" && inFrame);
    if (!isRead || !hasRemark(statement) || isProse(subject)) return;
    const [sign] = COMMENT_SIGN.exec(trailer.text) ?? [""];
    const span = { start: trailer.start, end: trailer.start + sign.length };
    const effect = effectOf(subject, { ending: (gap.text && " ") + trailer.text });
    // MOSEK keeps the sign in a string, where it may be meant.
    const isInString = effect?.severity === "warning";
    const isSafe = !isInString && isPlainlyComment(statement, sign) && !namesCommentSign(subject, sign);
    const consequence = effect?.sentence ?? "Here MOSEK happens to ignore what follows the value.";
    const newSign = kind === "setting" && !gap.text ? " %" : "%";
    report(span, {
      message: `By default, only % starts a comment. ${consequence}`,
      severity: effect?.severity ?? "information",
      fixes: [replacement(isSafe ? "safe" : "choice", "Start the comment with %", span, newSign)],
    });
  },
};

/** Whether what follows the sign can only be a comment, and not a setting or the rest of a value. */
function isPlainlyComment({ kind, gap, trailer }: Statement, sign: string): boolean {
  const rest = trailer.text.slice(sign.length);
  // `%` can stand for a block comment only if that ends with the line.
  if (sign.endsWith("/*")) return /^(?:(?!\*\/).)*\*\/\s*$/s.test(rest);
  const [firstWord] = /\S+/.exec(rest) ?? [""];
  // `# NAME 1` is commented out on purpose. `#NAME 1` may be a stray key, and `* NAME 1` an item of a list.
  if (/_|^END$/.test(firstWord)) return sign === "//" || (sign === "#" && /^(?: \S|#)/.test(rest));
  if (kind === "remark") return true;
  // `0;05`, `60 * n` and `60 // 2` are values. With nothing after it, the new sign would look like a percent sign.
  const words = gap.text === "" ? /^(?:\s+\p{L}|\p{Ll}{2})/u : /^[\s#]*\p{L}/u;
  return sign !== "*" && words.test(rest);
}

/**
 * Whether the file sets this comment sign. The program that reads it has likely set it too, and MOSEK then refuses `%`.
 */
function namesCommentSign({ file }: LineSubject, sign: string): boolean {
  return commentSignsOf(file).some((named) => named.includes(sign));
}

const commentSignsOf = memoize(({ entries }: ParFile) =>
  entries
    .filter(({ statement }) => statement.name.text === "MSK_SPAR_PARAM_COMMENT_SIGN")
    .map(({ statement }) => statement.value.text),
);

/** Whether the statement is or ends in a comment with a wrong sign, and not in mere punctuation. */
export function hasRemark({ kind, trailer }: Statement): boolean {
  return kind === "remark" || /[^\s;,]/.test(trailer.text);
}
