import { insert } from "../../../text/span";
import { REFUSES } from "../../shared/fault-rules";
import { SYNTAX } from "../../shared/syntax-codes";
import { faultRule } from "./fault-rule";

export const unclosedQuote = faultRule(SYNTAX.unclosedQuote, {
  unclosedQuote({ start, text }) {
    const end = start + (/^'[^\s]*/.exec(text)?.[0].length ?? 1);
    return {
      message: `This quote is not closed on its line. ${REFUSES}`,
      fixes: [{ title: "Close the quote", kind: "choice", edits: [insert(end, "'")] }],
    };
  },
});
