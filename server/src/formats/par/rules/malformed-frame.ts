import { parameterNameError } from "../../../catalogue/response-codes";
import { type CheckingRule, replacement } from "../../../findings/finding";
import { removal } from "../../../text/lines";
import { isExact, type ParFile } from "../file";
import type { LineSubject } from "../reader/layout-effect";
import { BEGIN, END } from "../reader/record";
import { isTypoOf } from "../reader/lines";
import type { Statement } from "../reader/statement";

export const malformedFrame: CheckingRule<LineSubject> = {
  code: "malformed-frame",
  severity: "error",
  explanation:
    "`BEGIN MOSEK` and `END MOSEK` must be at the very start of a line, in upper case, with one space between " +
    "the words. Each may appear only once.",
  example: { file: "example.par", text: "begin mosek\nMSK_IPAR_NUM_THREADS 3\nEND MOSEK\n" },
  check({ statement, inFrame, dialect, file, release }, report) {
    const { kind, indent, name, trailer } = statement;
    if (!inFrame || (kind !== "begin" && kind !== "end")) return;
    const span = { start: indent.start, end: name.end };
    if (kind === "begin" && statement !== file.begin) {
      // Between two groups of settings, an end may be missing instead. MOSEK would then skip the second group.
      const partsSettings = hasSettingAbove(file, statement) && hasSettingBelow(file, statement);
      const isSafe = namesNothingElse(statement) && trailer.text === "" && !partsSettings;
      const edits = [removal(file.source.text, { ...span, end: trailer.end })];
      return report(name, {
        message: `This is a duplicate BEGIN MOSEK line. ${dialect.consequence(parameterNameError(release))}`,
        fixes: [{ title: `Remove the second ${BEGIN}`, kind: isSafe ? "safe" : "choice", edits }],
      });
    }
    if (isExact(statement)) return;
    const words = kind === "begin" ? BEGIN : END;
    const consequence =
      kind === "begin"
        ? "Otherwise MOSEK silently ignores all settings in the file."
        : dialect.consequence(parameterNameError(release));
    // An end above further settings may be a stray word, and would cut them off.
    const isSafe = namesNothingElse(statement) && (kind === "begin" || !hasSettingBelow(file, statement));
    report(span, {
      message: `This line must be exactly "${words}", with nothing before it. ${consequence}`,
      fixes: [replacement(isSafe ? "safe" : "choice", `Change to ${words}`, span, words)],
    });
  },
};

/**
 * Whether the words can only be meant as the frame's. `BEGIN CPLEX` is not meant for MOSEK, and the digit of `5END
 * MOSEK` belongs to the value above.
 */
function namesNothingElse({ kind, name }: Statement): boolean {
  if (/^\d/.test(name.text)) return false;
  return /^(?:begin|end)(?:[\s_-]*mosek)?$/i.test(name.text) || isTypoOf(name.text, kind === "begin" ? BEGIN : END);
}

function hasSettingAbove({ entries }: ParFile, { name }: Statement): boolean {
  const first = entries.find(({ setting }) => setting);
  return first !== undefined && first.statement.name.start < name.start;
}

function hasSettingBelow({ entries }: ParFile, { name }: Statement): boolean {
  const last = entries.findLast(({ setting }) => setting);
  return last !== undefined && last.statement.name.start > name.start;
}
