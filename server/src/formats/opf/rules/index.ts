/** The rules that are about the syntax of OPF. */
import type { ModelRule } from "../../../models/subject";
import { describeNameInNumber, namesVariable } from "../../shared/name-in-number";
import { SYNTAX } from "../../shared/syntax-codes";
import { bracketInText } from "./bracket-in-text";
import { coneSize } from "./cone-size";
import { decimalComma } from "./decimal-comma";
import { emptyName } from "./empty-name";
import { faultRule, type OpfRule } from "./fault-rule";
import { ignoredSetting } from "./ignored-setting";
import { ignoredText } from "./ignored-text";
import { listSeparator } from "./list-separator";
import { malformedComment } from "./malformed-comment";
import { malformedTag } from "./malformed-tag";
import { malformedValue } from "./malformed-value";
import { mismatchedTag } from "./mismatched-tag";
import { misplacedTag } from "./misplaced-tag";
import { misreadInfinity } from "./misread-infinity";
import { needsQuotes } from "./needs-quotes";
import { parentheses } from "./parentheses";
import { splitName } from "./split-name";
import { staleHint } from "./stale-hint";
import { strayVariable } from "./stray-variable";
import { strictInequality } from "./strict-inequality";
import { syntaxError } from "./syntax-error";
import { tagArguments } from "./tag-arguments";
import { unclosedQuote } from "./unclosed-quote";
import { unclosedTag } from "./unclosed-tag";
import { unknownTag } from "./unknown-tag";
import { wrongOperator } from "./wrong-operator";
import { wrongRelation } from "./wrong-relation";

export const OPF_RULES: readonly OpfRule[] = [
  syntaxError,
  unclosedTag,
  mismatchedTag,
  unknownTag,
  misplacedTag,
  malformedTag,
  tagArguments,
  needsQuotes,
  unclosedQuote,
  bracketInText,
  emptyName,
  malformedComment,
  decimalComma,
  wrongOperator,
  listSeparator,
  wrongRelation,
  strictInequality,
  parentheses,
  misreadInfinity,
  coneSize,
  ignoredText,
  ignoredSetting,
  malformedValue,
  faultRule(SYNTAX.nameInNumber, { nameInNumber: describeNameInNumber }, { applies: namesVariable }),
  splitName,
];

/** The rules for a model that only OPF can break. */
export const OPF_MODEL_RULES: readonly ModelRule[] = [strayVariable, staleHint];
