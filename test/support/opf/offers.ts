/** What a text is offered, for tables of cases. */
import { fixAll } from "../../../server/src/service/commands/fix";
import { applyEdits } from "../../../server/src/text/span";
import { openText } from "../marked";

export function findingsOf(file: string, text: string, code: string) {
  return openText(file, text)
    .findings()
    .filter((finding) => finding.code === code);
}

/** The text after each fix of the first finding with this code. */
export function offered(file: string, text: string, code: string): string[] {
  const [finding] = findingsOf(file, text, code);
  if (!finding) throw new Error(`No ${code} in ${JSON.stringify(text)}`);
  return finding.fixes.map(({ edits }) => applyEdits(text, edits));
}

export function safelyFixed(file: string, text: string): string {
  return fixAll(openText(file, text), ["safe"]).document.text.toString();
}
