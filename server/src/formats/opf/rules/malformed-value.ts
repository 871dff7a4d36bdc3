import { replacement } from "../../../findings/finding";
import { REFUSES } from "../../faults";
import { example, faultRule, type Noted } from "../fault-rule";
import { inQuotes } from "../names";
import { Fault } from "../notes";

/** The rules for settings speak for a parameter that takes a number. */
const isLeftToThisRule = ({ detail: takesNoNumber }: Noted): boolean => takesNoNumber === 1;

export const malformedValue = faultRule({
  code: "malformed-value",
  severity: "error",
  explanation: "The body of `[p]` is one number, one word or one quoted text. "
    + "MOSEK refuses the file otherwise, even for a string parameter, which it would drop.",
  example: example("[vendor mosek] [parameters]\n  [p MSK_SPAR_DATA_FILE_NAME] a.opf [/p]\n[/parameters] [/vendor]"),
}, {
  [Fault.MalformedValue]: (noted) => ({
    message: `Expected one number, one word or one quoted text. ${REFUSES}`,
    fixes: [replacement("choice", "Put it in quotes", noted, inQuotes(noted.text))],
  }),
}, { applies: isLeftToThisRule });
