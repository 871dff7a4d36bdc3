import { type Fix, replacement } from "../../../findings/finding";
import { quoted } from "../../../text/quoting";
import { REFUSES, safeIf } from "../../faults";
import { isVariable } from "../../rules/name-in-number";
import { faultRule, type Noted, rowExample } from "../fault-rule";
import { Fault } from "../notes";

export const wrongRelation = faultRule({
  code: "wrong-relation",
  severity: "error",
  explanation: "A constraint has its variables in one expression, and a finite number on one or both sides. "
    + "Two relations must point the same way.",
  example: rowExample("x <= y"),
}, {
  [Fault.VariableOnBothSides]: (noted) => ({
    message: `Only a number may stand on this side. ${REFUSES} Move the terms into one expression.`,
    fixes: noted.detail ? movingLeft(noted) : [],
  }),
  [Fault.RelationsDisagree]: () => ({ message: `Two relations must both be <= or both be >=. ${REFUSES}` }),
  [Fault.NotEqual]: ({ text }) => ({
    message: `OPF has no relation ${quoted(text)} for "not equal". ${REFUSES} Write <=, >= or =.`,
  }),
  [Fault.InfinityInRow]({ text, detail: meansNoLimit, other, file }) {
    const kind = safeIf(!isVariable(file, /[a-z]+/i.exec(text)?.[0] ?? ""));
    return {
      message: `Infinity cannot stand here. ${REFUSES} For no limit, leave that side out.`,
      fixes: meansNoLimit ? [replacement(kind, "Leave this side out", other, "")] : [],
    };
  },
});

function movingLeft({ text, end, other }: Noted): Fix[] {
  // In names, parentheses and comments, a sign is not that of a term.
  if (/['"(#[]/.test(text + other.text)) return [];
  const signed = /^[+-]/.test(text) ? text : `+ ${text}`;
  const negated = signed.replace(/\b\d[\d.]*e[+-]\d|([+-])/gi, (found, sign?: string) => (sign ? (sign === "+" ? "-" : "+") : found));
  return [replacement("choice", "Move the terms to the left", { start: other.start, end }, ` ${negated} ${other.text.trim()} 0`)];
}
