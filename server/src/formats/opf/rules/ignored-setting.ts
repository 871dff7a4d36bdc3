import { type Details, replacement } from "../../../findings/finding";
import { removal } from "../../../text/lines";
import { excerpt } from "../../../text/quoting";
import { insert } from "../../../text/span";
import { SYNTAX } from "../../rules/syntax";
import { faultRule, type Noted } from "../fault-rule";
import { unquoted } from "../names";
import { Fault } from "../notes";

export const ignoredSetting = faultRule(SYNTAX.ignoredSetting, {
  [Fault.IgnoredSetting]: misplaced,
  [Fault.StringSetting]: ({ file, other }) => ({
    message: "MOSEK takes no string parameter from an OPF file, and drops this one without a word. Set it in a .par file or through the API.",
    fixes: [{ title: "Remove the setting", kind: "choice", edits: [removal(file.text, other)] }],
    faded: true,
  }),
}, { severityVaries: true });

/** The other span is the start tag of the element that MOSEK skips. */
function misplaced({ start, end, detail: isMoseks, other }: Noted): Details {
  const vendor = /^(\[\s*vendor\s+)([^\s\]]+)\s*\]$/i.exec(other.text);
  if (vendor && unquoted(vendor[2]).toLowerCase() !== "mosek") {
    const name = { start: other.start + vendor[1].length, end: other.start + vendor[1].length + vendor[2].length };
    return {
      message: `This setting is for the vendor ${excerpt(vendor[2])}, so MOSEK drops it without a word.`,
      severity: isMoseks ? "error" : "information",
      fixes: isMoseks ? [replacement("choice", "Change the vendor to mosek", name, "mosek")] : [],
    };
  }
  const edits = [insert(start, "[parameters] "), insert(end, " [/parameters]")];
  return {
    message: "MOSEK drops this setting without a word. It belongs in [parameters], directly inside [vendor mosek].",
    fixes: other.start === start ? [{ title: "Put it in [parameters]", kind: "choice", edits }] : [],
    faded: true,
  };
}
