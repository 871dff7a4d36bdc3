/** The rules that are about the syntax of OPF. */
import { staleHint } from "../../models/rules/stale-hint";
import { strayVariable } from "../../models/rules/stray-variable";
import type { ModelRule } from "../../models/subject";
import { describeNameInNumber, namesVariable } from "../rules/name-in-number";
import { SYNTAX } from "../rules/syntax";
import { faultRule, type OpfRule } from "./fault-rule";
import { bracketInText } from "./rules/bracket-in-text";
import { coneSize } from "./rules/cone-size";
import { decimalComma } from "./rules/decimal-comma";
import { emptyName } from "./rules/empty-name";
import { ignoredSetting } from "./rules/ignored-setting";
import { ignoredText } from "./rules/ignored-text";
import { listSeparator } from "./rules/list-separator";
import { malformedComment } from "./rules/malformed-comment";
import { malformedTag } from "./rules/malformed-tag";
import { malformedValue } from "./rules/malformed-value";
import { mismatchedTag } from "./rules/mismatched-tag";
import { misplacedTag } from "./rules/misplaced-tag";
import { misreadInfinity } from "./rules/misread-infinity";
import { needsQuotes } from "./rules/needs-quotes";
import { parentheses } from "./rules/parentheses";
import { splitName } from "./rules/split-name";
import { strictInequality } from "./rules/strict-inequality";
import { syntaxError } from "./rules/syntax-error";
import { tagArguments } from "./rules/tag-arguments";
import { unclosedQuote } from "./rules/unclosed-quote";
import { unclosedTag } from "./rules/unclosed-tag";
import { unknownTag } from "./rules/unknown-tag";
import { wrongOperator } from "./rules/wrong-operator";
import { wrongRelation } from "./rules/wrong-relation";

export const OPF_RULES: readonly OpfRule[] = [
  syntaxError, unclosedTag, mismatchedTag, unknownTag, misplacedTag, malformedTag, tagArguments, needsQuotes, unclosedQuote,
  bracketInText, emptyName, malformedComment, decimalComma, wrongOperator, listSeparator, wrongRelation, strictInequality, parentheses,
  misreadInfinity, coneSize, ignoredText, ignoredSetting, malformedValue,
  faultRule(SYNTAX.nameInNumber, { nameInNumber: describeNameInNumber }, { applies: namesVariable }), splitName,
];

/** The rules for a model that only OPF can break. */
export const OPF_MODEL_RULES: readonly ModelRule[] = [strayVariable, staleHint];
