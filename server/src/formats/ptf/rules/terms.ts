/** The rules for terms, bounds and names that MOSEK refuses or misreads. */
import { rounded } from "../../../base/rounding";
import { type Details, type Fix, type FixKind, replacement } from "../../../findings/finding";
import { declaredVariable } from "../../../models/blocks";
import { NONE } from "../../../models/model";
import { timesNamed } from "../../../models/similar-names";
import { REFUSES_BLINDLY } from "../../../models/strict-refusals";
import { spellDouble } from "../../../settings/spelling";
import { excerpt, quoted } from "../../../text/quoting";
import { insert, replace } from "../../../text/span";
import { SYNTAX } from "../../rules/syntax";
import { ahead, behind, changeTo, REFUSES, safeIf } from "../../shared/fault-rules";
import { constraintExample, example, faultRule, type PtfFault, withBlankBefore } from "../fault-rule";
import { NAME, readName, spellName } from "../names";

const LEADING_NAME = new RegExp(`^${NAME}`);
const WIDEST_GAP = 100;

export const wrongOperator = faultRule(SYNTAX.wrongOperator, {
  missingSign,
  times: ({ gap }) => ({
    message: `A blank, not *, stands between a number and its variable. ${REFUSES}`,
    fixes: [replacement("safe", "Remove the *", gap, " ")],
  }),
});

function missingSign(fault: PtfFault<"missingSign">): Details {
  const { start, end, text, isFirst, file } = fault;
  const plus = (kind: FixKind): Fix => ({ title: "Insert +", kind, edits: [insert(start, "+ ")] });
  const startsRow = isFirst && behind(fault, start).trim() === "";
  const name = LEADING_NAME.exec(text)?.[0];
  if (name && !isDeclared(fault, readName(name)) && startsRow) {
    const colon = changeTo("choice", { start, end: start + name.length }, `${name}:`);
    return {
      message: `${quoted(name)} is no declared variable. As a label it needs a colon, and as a term a sign. ${REFUSES}`,
      fixes: [colon, plus("choice")],
    };
  }
  const message = `This term has no sign. ${REFUSES} Each term needs one, the first too.`;
  if (name && !isDeclared(fault, readName(name))) {
    return { message: `${message} ${quoted(name)} is no declared variable.`, fixes: [plus("choice")] };
  }
  // A point with no digit, or what touches the next sign as in `2+ x`, can be a stray key.
  const isStray = /^\.(?!\d)/.test(text) || /^[-+] /.test(ahead(fault, end));
  // A wide gap can be where a minus was lost.
  const followsGap = /\S[ \t\r]{2,}$/.test(file.text.slice(Math.max(0, start - WIDEST_GAP), start));
  return { message, fixes: [plus(safeIf(isFirst && !isStray && !followsGap))] };
}

/** Whether the name is declared. That of a block stands for no single variable, and counts as declared. */
function isDeclared({ file: { model } }: PtfFault, name: string): boolean {
  const found = model.findName(name);
  if (found === NONE) return false;
  return declaredVariable(model, found) !== NONE || model.variableNamed[found] === NONE;
}

export const needsQuotes = faultRule(SYNTAX.needsQuotes, {
  bareName(fault) {
    const { text, end, file: { model } } = fault;
    // Before bounds or a colon it is a name. Alone, `x[0,1]` can be meant as bounds, and `x(y)` as a product.
    const isHead = /^ *[[:]/.test(ahead(fault, end));
    const variable = model.variableNamed[model.findName(text)] ?? NONE;
    const isNamedAgain = variable !== NONE && timesNamed(model)[variable] > 1;
    return {
      message: `${quoted(text)} needs quotes. ${REFUSES} A bare name has only letters, digits and _ - . ! |.`,
      fixes: [replacement(safeIf(isHead || isNamedAgain), "Put it in quotes", fault, spellName(text))],
    };
  },
});

export const droppedConstant = faultRule({
  code: "dropped-constant",
  severity: "error",
  explanation: "In PTF, MOSEK drops a constant in a linear constraint without a word. Move it to the bounds.",
  example: constraintExample("c [1;10] + x + y + 3"),
}, {
  droppedConstant: (fault) => ({
    message: "MOSEK drops this constant without a word. A linear constraint takes none: move it to the bounds.",
    faded: true,
    fixes: [...moveToBounds(fault), { title: "Remove the constant", kind: "choice", edits: [replace(withBlankBefore(fault), "")] }],
  }),
});

function moveToBounds(fault: PtfFault<"droppedConstant">): Fix[] {
  const constant = Number(fault.text.replace(/\s/g, ""));
  if (!Number.isFinite(constant)) return [];
  const shifted = (written: string): string => spellDouble(rounded(Number(written.replace(/\s/g, "")) - constant));
  const bounds = fault.bounds.text.replace(/(?:[-+] *)?[\d.]+(?:e[-+]?\d+)?/gi, shifted);
  return [{ title: `Move it to the bounds, ${excerpt(bounds)}`, kind: "choice", edits: [replace(fault.bounds, bounds), replace(withBlankBefore(fault), "")] }];
}

export const misreadInfinity = faultRule(SYNTAX.misreadInfinity, {
  misreadInfinity(fault) {
    if (fault.taken === undefined) return { message: "A value cannot be fixed at infinity. MOSEK stores an arbitrary number without a word. Write [] for no bounds." };
    const taken = fault.taken < 0 ? "-inf" : "+inf";
    return { message: `MOSEK ignores the sign of inf, and reads ${taken} here: no bound on this side.`, fixes: [changeTo("choice", fault, taken)] };
  },
});

export const boundInDisjunction = faultRule({
  code: "bound-in-disjunction",
  severity: "error",
  explanation: "In a disjunction MOSEK refuses `[low;high]`, and gives a single bound the wrong sign. Write a domain, with the bound as a constant in its row.",
  example: constraintExample("d [OR]", "    [2;+inf] + x", "    [0] + y"),
}, {
  rangeInDisjunction: () => ({ message: `A disjunction takes no pair of bounds. ${REFUSES_BLINDLY} Write an [AND] of a [POSITIVE(1)] and a [NEGATIVE(1)].` }),
  boundInDisjunction(fault) {
    const { text, isLower, file } = fault;
    const bound = Number(text.slice(1, -1).split(";")[isLower ? 0 : 1].replace(/\s/g, ""));
    const domain = `[${isLower ? "POSITIVE" : "NEGATIVE"}(1)] ${bound < 0 ? "+" : "-"} ${spellDouble(Math.abs(bound))}`;
    const isOnHeadLine = /^ *[-+]/.test(file.text.slice(fault.end, fault.end + 20));
    return {
      message: `In a disjunction MOSEK reads this bound as ${spellDouble(-bound)}, without a word. Write ${domain} instead.`,
      fixes: isOnHeadLine ? [changeTo("choice", fault, domain)] : [],
    };
  },
});

export const misreadName = faultRule({
  code: "misread-name",
  severity: "warning",
  explanation: "In a quoted name of PTF, MOSEK keeps only the second digit of `\\xHH`, although it writes such escapes itself. "
    + "Before release 12 it also drops an escape that it does not know. Write the characters themselves.",
  example: example("Variables", "    'caf\\xc3\\xa9'"),
}, {
  misreadEscape: ({ text }) => ({
    message: `MOSEK can misread the escapes in this name, as ${quoted(readName(text))}, so it may clash with another. Rename it with the characters themselves.`,
  }),
});
