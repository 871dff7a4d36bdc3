import { type Details, replacement } from "../../../findings/finding";
import { removal } from "../../../text/lines";
import { nearest } from "../../../text/nearest";
import { excerpt } from "../../../text/quoting";
import { insert } from "../../../text/span";
import { example, faultRule, type Noted, renameElement } from "../fault-rule";
import { Fault } from "../notes";
import { Tag } from "../tags";

export const ignoredText = faultRule({
  code: "ignored-text",
  severity: "error",
  explanation: "MOSEK passes over text between the outermost elements, over sections inside `[hints]` or `[vendor]`, and over a "
    + "sign before the variables of a bound.",
  example: example("[objective min] x [/objective] + y"),
}, {
  [Fault.IgnoredText]: (noted) => (noted.detail ? strayText(noted) : {
    message: "MOSEK ignores this minus, and sets the bound on the variable itself.",
    fixes: [replacement("choice", "Remove the minus", noted, "")],
  }),
  [Fault.IgnoredElement](noted) {
    const name = /\w+/.exec(noted.text)?.[0] ?? "";
    const isSlip = noted.detail === Tag.Unknown && nearest(name, ["parameters"]).length > 0;
    const start = noted.start + noted.text.indexOf(name);
    return {
      message: `MOSEK skips ${excerpt(noted.text)} here, with all that is in it, and says nothing.`,
      fixes: isSlip ? [renameElement({ ...noted, start, end: start + name.length, text: name }, noted.start, "parameters")] : [],
      faded: true,
    };
  },
}, { severityVaries: true });

function strayText(noted: Noted): Details {
  const { text } = noted.file;
  const endsLine = noted.end < text.length && text.lineAt(noted.end).end === noted.end;
  return {
    message: "This text is in no element. MOSEK skips it, and all else up to the next tag, without a word.",
    // Mere punctuation says nothing that could be lost.
    severity: /\w/.test(noted.text) ? "error" : "warning",
    fixes: [
      ...(endsLine ? [{ title: "Make it a comment", kind: "choice" as const, edits: [insert(noted.start, "# ")] }] : []),
      { title: "Remove the text", kind: "choice", edits: [removal(text, noted)] },
    ],
    faded: true,
  };
}
