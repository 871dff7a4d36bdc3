import { type CheckingRule, replacement } from "../../../findings/finding";
import { parExample } from "../../../settings/subject";
import { quoted } from "../../../text/wording/quoting";
import { readString } from "../../shared/values";
import type { LineSubject } from "../reader/layout-effect";
import { typeOfName } from "../reader/statements";

export const stringQuotes: CheckingRule<LineSubject> = {
  code: "string-quotes",
  severity: "warning",
  explanation:
    "MOSEK takes off double quotes around a string, and drops what follows them. Any other quotes stay in the text.",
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
        message: `MOSEK keeps these quotes in the text. It takes off only plain double quotes.`,
        fixes,
      });
    }
    const { text, dropped, unclosed } = readString(value.text);
    if (dropped !== "") {
      const fixes = [
        replacement("choice", "Put all of it in the quotes", value, inDoubleQuotes(text + dropped.replaceAll('"', ""))),
      ];
      return report(value, {
        message: `MOSEK sets the text to ${quoted(text)}, and drops what follows the closing quote.`,
        severity: "error",
        fixes,
      });
    }
    if (!unclosed || !value.text.endsWith('\\"') || comment.text.includes('"')) return;
    // The way a Windows folder is written.
    report(value, {
      message: `The backslash escapes the closing quote, so MOSEK sets the text to ${quoted(text)}.`,
      severity: "error",
      fixes: [replacement("choice", "Remove the quotes", value, value.text.slice(1, -1))],
    });
  },
};
