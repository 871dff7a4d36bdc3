import type { Fix } from "../../../findings/finding";
import { replace } from "../../../text/span";
import { quoted } from "../../../text/wording/quoting";
import { Tag } from "../tags";
import { example, faultRule, type OpfFault } from "./fault-rule";

export const bracketInText = faultRule(
  {
    code: "bracket-in-text",
    severity: "error",
    explanation:
      "MOSEK takes every `[` for the start of a tag, even in `[comment]` and after a backslash, and refuses the file " +
      "if the tags do not pair up.",
    example: example("[comment] see [1] [/comment]"),
  },
  {
    bracketInText: (fault) => ({
      message:
        `MOSEK takes ${quoted(fault.text)} for a tag, even here, and refuses the file because it is malformed or ` +
        "has no partner.",
      fixes: fault.tag === Tag.Comment || fault.tag === Tag.ProblemName ? [parentheses(fault)] : [],
    }),
  },
);

function parentheses({ body, tag }: OpfFault<"bracketInText">): Fix {
  const edit = replace(body, body.text.replace(/\\?\[/g, "(").replace(/\\?\]/g, ")"));
  return {
    title: "Use parentheses",
    kind: tag === Tag.Comment && !body.text.includes("[/") ? "safe" : "choice",
    edits: [edit],
  };
}
