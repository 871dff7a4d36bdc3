import { type Details, type Fix, replacement } from "../../../findings/finding";
import { removal } from "../../../text/lines";
import { insert } from "../../../text/span";
import { nearest } from "../../../text/wording/nearest";
import { excerpt } from "../../../text/wording/quoting";
import { Tag } from "../tags";
import { example, faultRule, type OpfFault, renameElement } from "./fault-rule";

export const ignoredText = faultRule(
  {
    code: "ignored-text",
    severity: "error",
    explanation:
      "MOSEK passes over text between the outermost elements, over sections inside `[hints]` or `[vendor]`, and " +
      "over a sign before the variables of a bound.",
    example: example("[objective min] x [/objective] + y"),
  },
  {
    strayText,
    ignoredMinus: (fault) => ({
      message: "MOSEK ignores this minus, and sets the bound on the variable itself.",
      fixes: [replacement("choice", "Remove the minus", fault, "")],
    }),
    ignoredElement(fault) {
      const name = /\w+/.exec(fault.text)?.[0] ?? "";
      const isTypo = fault.tag === Tag.Unknown && nearest(name, ["parameters"]).length > 0;
      const start = fault.start + fault.text.indexOf(name);
      return {
        message: `MOSEK skips ${excerpt(fault.text)} here, with all that is in it, and says nothing.`,
        fixes: isTypo
          ? [renameElement({ ...fault, start, end: start + name.length, text: name }, fault.start, "parameters")]
          : [],
        faded: true,
      };
    },
  },
  { severityVaries: true },
);

function strayText(fault: OpfFault): Details {
  const { text } = fault.file;
  const endsLine = fault.end < text.length && text.lineAt(fault.end).end === fault.end;
  const commentOut: Fix = { title: "Make it a comment", kind: "choice", edits: [insert(fault.start, "# ")] };
  const remove: Fix = { title: "Remove the text", kind: "choice", edits: [removal(text, fault)] };
  return {
    message: "This text is in no element. MOSEK skips it, and all else up to the next tag, without a word.",
    // Mere punctuation says nothing that could be lost.
    severity: /\w/.test(fault.text) ? "error" : "warning",
    fixes: endsLine ? [commentOut, remove] : [remove],
    faded: true,
  };
}
