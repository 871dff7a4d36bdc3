import type { Fix } from "../../../findings/finding";
import { quoted } from "../../../text/quoting";
import { insert } from "../../../text/span";
import { changeTo, REFUSES } from "../../faults";
import { example, faultRule, type Noted } from "../fault-rule";
import { Fault } from "../notes";

export const malformedTag = faultRule({
  code: "malformed-tag",
  severity: "error",
  explanation: "A tag is `[name arguments]` or `[/name]`, where an argument is a word, quoted text or `key=value`. MOSEK refuses anything else.",
  example: example("[variables] x y [/variables"),
}, {
  [Fault.MissingBracket]: ({ end }) => ({
    message: `This tag has no closing bracket. ${REFUSES}`,
    fixes: [{ title: "Add the bracket", kind: "choice", edits: [insert(end, "]")] }],
  }),
  [Fault.ArgumentInClosingTag]: (noted) => ({ message: `A closing tag takes no arguments. ${REFUSES}`, fixes: [withoutArguments(noted)] }),
  [Fault.OverlookedArgument]: (noted) => ({
    message: "A closing tag takes no arguments. MOSEK happens to overlook this one.",
    severity: "warning",
    fixes: [withoutArguments(noted)],
  }),
  [Fault.BrokenTag]: ({ text }) => ({
    message: `${quoted(text)} is not a proper tag. ${REFUSES} Write [name arguments] or [/name], with quotes around any argument that is not a plain word.`,
  }),
}, { severityVaries: true });

function withoutArguments(noted: Noted): Fix {
  return changeTo("safe", noted, noted.text.replace(/(\w)\b.*\]$/s, "$1]"));
}
