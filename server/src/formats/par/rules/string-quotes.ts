import { type CheckingRule, replacement } from "../../../findings/finding";
import { parExample } from "../../../settings/subject";
import { quoted } from "../../../text/wording/quoting";
import { readString } from "../../shared/values";
import type { LineSubject } from "../reader/layout-effect";
import { typeOfName } from "../reader/lines";

export const stringQuotes: CheckingRule<LineSubject> = {
  code: "string-quotes",
  severity: "warning",
  explanation:
    "MOSEK removes double quotes around a string, and ignores what follows them. " +
    "Any other quotes become part of the value.",
  example: parExample("MSK_SPAR_STAT_NAME 'first run'"),
  check({ statement: { kind, name, value, comment } }, report) {
    if (kind !== "setting" || typeOfName(name.text) !== "string") return;
    const inDoubleQuotes = (text: string): string => `"${text.replaceAll('"', '\\"')}"`;
    const inner = /^['“‘](.*)['”’]$/s.exec(value.text)?.[1];
    if (inner !== undefined) {
      const fixes = [
        replacement("choice", "Use double quotes", value, inner.endsWith("\\") ? inner : inDoubleQuotes(inner)),
      ];
      return report(value, {
        message: "These quotes become part of the value. MOSEK removes only straight double quotes.",
        fixes,
      });
    }
    const { text, dropped, unclosed } = readString(value.text);
    if (dropped !== "") {
      const fixes = [
        replacement(
          "choice",
          "Put the whole value in quotes",
          value,
          inDoubleQuotes(text + dropped.replaceAll('"', "")),
        ),
      ];
      return report(value, {
        message: `MOSEK sets the value to ${quoted(text)}, and ignores what follows the closing quote.`,
        severity: "error",
        fixes,
      });
    }
    if (!unclosed || !value.text.endsWith('\\"') || comment.text.includes('"')) return;
    // The way a Windows folder is written.
    report(value, {
      message: `The backslash escapes the closing quote, so MOSEK sets the value to ${quoted(text)}.`,
      severity: "error",
      fixes: [replacement("choice", "Remove the quotes", value, value.text.slice(1, -1))],
    });
  },
};
