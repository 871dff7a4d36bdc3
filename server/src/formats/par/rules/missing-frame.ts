import type { CheckingRule } from "../../../findings/finding";
import { insert } from "../../../text/span";
import type { ParFile } from "../file";
import { BEGIN, END } from "../reader/record";
import { looksLikeParameter } from "../reader/lines";
import type { Statement } from "../reader/statement";

export const missingFrame: CheckingRule<ParFile> = {
  code: "missing-frame",
  severity: "error",
  explanation:
    "MOSEK reads only what follows the line `BEGIN MOSEK`. " +
    "Without that line, it silently ignores all settings in the file.",
  example: { file: "example.par", text: "MSK_IPAR_NUM_THREADS 3\n" },
  check(file, report) {
    const { begin, end, entries } = file;
    const { text } = file.source;
    const first = entries.find(({ inFrame }) => inFrame)?.statement;
    const last = entries.findLast(({ inFrame }) => inFrame)?.statement;
    if (begin || !first || !last) return;
    const edits = [insert(first.line.start, BEGIN + text.lineEnd)];
    if (!end) edits.push(insert(last.line.end, text.lineEnd + END));
    const kind = isPlainlyMeantForMosek(file) ? "safe" : "choice";
    report(first.name, {
      message: `There is no "${BEGIN}" line, so MOSEK silently ignores all settings in the file.`,
      fixes: [{ title: end ? `Add ${BEGIN}` : `Add ${BEGIN} and ${END}`, kind, edits }],
    });
  },
};

/** Whether the frame was just forgotten, and it is clear what belongs inside it. */
function isPlainlyMeantForMosek({ statements, entries }: ParFile): boolean {
  const framed = new Set(entries.filter(({ inFrame }) => inFrame).map(({ statement }) => statement));
  // Outside the frame a title is fine, but a misspelt setting would be left there without a finding.
  const isForeign = (statement: Statement): boolean =>
    statement.kind === "setting" &&
    (framed.has(statement) ? !looksLikeParameter(statement.name.text) : statement.name.text.includes("_"));
  return !statements.some((statement) => isForeign(statement) || isCommentedOutBegin(statement));
}

/** Whether the line is a `BEGIN MOSEK` that is commented out, which is a way to switch a whole file off. */
function isCommentedOutBegin({ trailer, comment }: Statement): boolean {
  return /^\W+begin\s+mosek\W*$/i.test(trailer.text + comment.text);
}
