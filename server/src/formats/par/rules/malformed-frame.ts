import { type CheckingRule, replacement } from "../../../findings/finding";
import { ERROR_CODE } from "../../../settings/setting";
import { removal } from "../../../text/lines";
import { isExact, type ParFile } from "../reader";
import { BEGIN, END } from "../record";
import type { LineSubject } from "../slips";
import { isTypoOf, type Statement } from "../statements";

export const malformedFrame: CheckingRule<LineSubject> = {
  code: "malformed-frame",
  severity: "error",
  explanation: "`BEGIN MOSEK` and `END MOSEK` count only at the very start of a line, in capitals, with one blank, and once each.",
  example: { file: "example.par", text: "begin mosek\nMSK_IPAR_NUM_THREADS 3\nEND MOSEK\n" },
  check({ statement, inFrame, dialect, file }, report) {
    const { kind, indent, name, trailer } = statement;
    if (!inFrame || (kind !== "begin" && kind !== "end")) return;
    const span = { start: indent.start, end: name.end };
    if (kind === "begin" && statement !== file.begin) {
      // Between two groups of settings, an end may be missing instead. MOSEK would then skip the second group.
      const isSafe = namesNothingElse(statement) && trailer.text === "" && !(hasSetting(file, "above", statement) && hasSetting(file, "below", statement));
      const edits = [removal(file.source.text, { ...span, end: trailer.end })];
      return report(name, {
        message: `The frame has begun already. ${dialect.consequence(ERROR_CODE.name)}`,
        fixes: [{ title: `Remove the second ${BEGIN}`, kind: isSafe ? "safe" : "choice", edits }],
      });
    }
    if (isExact(statement)) return;
    const words = kind === "begin" ? BEGIN : END;
    const consequence = kind === "begin" ? "As it is, MOSEK takes no setting from this file, and says nothing." : dialect.consequence(ERROR_CODE.name);
    // An end above further settings may be a stray word, and would cut them off.
    const isSafe = namesNothingElse(statement) && (kind === "begin" || !hasSetting(file, "below", statement));
    report(span, {
      message: `This must be exactly "${words}", at the very start of the line. ${consequence}`,
      fixes: [replacement(isSafe ? "safe" : "choice", `Change to ${words}`, span, words)],
    });
  },
};

/** `BEGIN CPLEX` and `Begin tuning` are not meant for MOSEK, and the digit of `5END MOSEK` belongs to the value above. */
function namesNothingElse({ kind, name }: Statement): boolean {
  if (/^\d/.test(name.text)) return false;
  return /^(?:begin|end)(?:[\s_-]*mosek)?$/i.test(name.text) || isTypoOf(name.text, kind === "begin" ? BEGIN : END);
}

function hasSetting({ entries }: ParFile, side: "above" | "below", { name }: Statement): boolean {
  const outermost = side === "above" ? entries.find(({ setting }) => setting) : entries.findLast(({ setting }) => setting);
  if (!outermost) return false;
  return side === "above" ? outermost.statement.name.start < name.start : outermost.statement.name.start > name.start;
}
