/** The rules that are about the syntax of PTF. */
import { describeNameInNumber, namesVariable } from "../../shared/name-in-number";
import { SYNTAX } from "../../shared/syntax-codes";
import { boundInDisjunction } from "./bound-in-disjunction";
import { coneParameter } from "./cone-parameter";
import { coneSize } from "./cone-size";
import { droppedConstant } from "./dropped-constant";
import { faultRule, type PtfRule } from "./fault-rule";
import { ignoredSetting } from "./ignored-setting";
import { matrixEntry } from "./matrix-entry";
import { misreadInfinity } from "./misread-infinity";
import { misreadName } from "./misread-name";
import { missingLineEnd } from "./missing-line-end";
import { missingTask } from "./missing-task";
import { needsQuotes } from "./needs-quotes";
import { singleWeight } from "./single-weight";
import { strayWhitespace } from "./stray-whitespace";
import { syntaxError } from "./syntax-error";
import { unclosedQuote } from "./unclosed-quote";
import { unknownSection } from "./unknown-section";
import { wrongIndent } from "./wrong-indent";
import { wrongOperator } from "./wrong-operator";

export const PTF_RULES: readonly PtfRule[] = [
  syntaxError,
  unclosedQuote,
  wrongOperator,
  strayWhitespace,
  missingTask,
  missingLineEnd,
  wrongIndent,
  unknownSection,
  ignoredSetting,
  droppedConstant,
  misreadInfinity,
  boundInDisjunction,
  misreadName,
  coneSize,
  coneParameter,
  matrixEntry,
  faultRule(SYNTAX.nameInNumber, { nameInNumber: describeNameInNumber }, { applies: namesVariable }),
  singleWeight,
  needsQuotes,
];
