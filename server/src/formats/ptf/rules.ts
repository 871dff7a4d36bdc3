/** The rules that are about the syntax of PTF. */
import { describeNameInNumber, namesVariable } from "../rules/name-in-number";
import { SYNTAX } from "../rules/syntax";
import { faultRule, type PtfRule } from "./fault-rule";
import { coneParameter, coneSize, matrixEntry, singleWeight } from "./rules/domains";
import { missingLineEnd, missingTask, strayWhitespace, wrongIndent } from "./rules/layout";
import { syntaxError, unclosedQuote } from "./rules/syntax-error";
import {
  boundInDisjunction,
  droppedConstant,
  misreadInfinity,
  misreadName,
  needsQuotes,
  wrongOperator,
} from "./rules/terms";
import { ignoredSetting, unknownSection } from "./rules/unknown-section";

export const PTF_RULES: readonly PtfRule[] = [
  syntaxError, unclosedQuote, wrongOperator, strayWhitespace, missingTask, missingLineEnd, wrongIndent, unknownSection, ignoredSetting,
  droppedConstant, misreadInfinity, boundInDisjunction, misreadName, coneSize, coneParameter, matrixEntry,
  faultRule(SYNTAX.nameInNumber, { nameInNumber: describeNameInNumber }, { applies: namesVariable }), singleWeight, needsQuotes,
];
