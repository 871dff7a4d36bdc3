import { LIMITS } from "../../../base/limits";
import { replacement, type Report } from "../../../findings/finding";
import { type Model, NONE, Role } from "../../../models/data/model";
import { variableName } from "../../../models/reporting/spans";
import { isDigit } from "../../../text/codes";
import type { Token } from "../../../text/span";
import type { Text } from "../../../text/text";
import { excerpt, quoted } from "../../../text/wording/quoting";
import { changeTo } from "../../shared/fault-rules";
import { inQuotes } from "../names";
import { example, type OpfRule } from "./fault-rule";

/** Matches a name that is an expression without its quotes, such as `a-b` or `2x`. The group is its first variable. */
const EXPRESSION = /^(?:[\d.]+(?=[A-Za-z_])|(?=[\w{}]+[-+*^]))([A-Za-z_][\w{}]*)(?:[-+*^][\w{}.]+)*$/;
const OPERATORS = new TextEncoder().encode("-+*^");

export const splitName: OpfRule = {
  code: "split-name",
  severity: "warning",
  explanation:
    "A name such as `'a-b'` or `'2x'` is written without its quotes. " +
    "MOSEK reads it as an expression in other variables, and creates those variables if they are new.",
  example: example("[objective min] 'a-b'^2 [/objective]\n[constraints] [con c] a-b + y >= 1 [/con] [/constraints]"),
  check(file, report) {
    if (!file.hasTightTerm) return;
    const { model, text } = file;
    const { names, firstVariables } = namesLikeExpressions(model);
    if (names.size === 0) return;
    const { terms, mentions } = model;

    const isFactor = (mention: number): boolean => mentions.role[mention] === Role.Product;
    const starts = [
      ...terms.nameStart.filter((_, term) => firstVariables.has(terms.variable[term])),
      ...mentions.start.filter((_, at) => isFactor(at) && firstVariables.has(mentions.variable[at])),
    ];
    let reportedEnd = 0;
    for (const nameStart of starts.sort((a, b) => a - b)) {
      if (nameStart < reportedEnd) continue;
      const word = bareNameAround(text, nameStart, names);
      if (!word) continue;
      reportedEnd = word.end;
      reportSplit(word, report);
    }
  },
};

/** Finds the names that would be read as an expression whose first variable is in the model too. */
function namesLikeExpressions(model: Model): { names: Set<string>; firstVariables: Set<number> } {
  const names = new Set<string>();
  const firstVariables = new Set<number>();
  for (let variable = 0; variable < model.variables.count; variable++) {
    if (!model.compareName(model.variables.name[variable], OPERATORS, mayBeExpression)) continue;
    const name = variableName(model, variable);
    const first = EXPRESSION.exec(name)?.[1];
    const firstVariable = first ? (model.variableNamed[model.findName(first)] ?? NONE) : NONE;
    if (firstVariable === NONE) continue;
    names.add(name);
    firstVariables.add(firstVariable);
  }
  return { names, firstVariables };
}

/** Gives 1 if the name has an operator or starts with no letter, and else 0. This spares a string for every name. */
function mayBeExpression(operators: Uint8Array, bytes: Uint8Array, start: number, end: number): number {
  if (bytes[start] < "A".charCodeAt(0)) return 1;
  for (let at = start; at < end; at++) {
    const isDigitOrLowerCase = bytes[at] >= "a".charCodeAt(0) || isDigit(bytes[at]);
    if (!isDigitOrLowerCase && operators.includes(bytes[at])) return 1;
  }
  return 0;
}

/** Finds the longest of the names that is written from the variable at this offset on, or from its coefficient on. */
function bareNameAround(text: Text, offset: number, names: ReadonlySet<string>): Token | undefined {
  const longest = LIMITS.suggestedNameLength;
  const coefficient = /[\d.]*$/.exec(text.slice(Math.max(0, offset - longest), offset))?.[0] ?? "";
  const run =
    /^[\w{}.]+(?:[-+*^][\w{}.]+)*/.exec(text.slice(offset, Math.min(text.length, offset + longest)))?.[0] ?? "";
  const parts = run.split(/(?=[-+*^])/);
  for (let count = parts.length; count > 0; count--) {
    const joined = parts.slice(0, count).join("");
    const name = [coefficient + joined, joined].find((candidate) => names.has(candidate));
    if (name) return { start: offset + joined.length - name.length, end: offset + joined.length, text: name };
  }
  return undefined;
}

function reportSplit(word: Token, report: Report): void {
  const spaced = word.text.replace(/[-+*^]/g, " $& ").replace(/^[\d.]+/, "$& ");
  report(word, {
    message:
      `MOSEK reads this as the expression ${excerpt(spaced)}, although ${quoted(word.text)} is a variable. ` +
      "Put the name in quotes, or add spaces if you mean the expression.",
    fixes: [replacement("choice", "Put it in quotes", word, inQuotes(word.text)), changeTo("choice", word, spaced)],
  });
}
