/** Every rule, by what it applies to. The rules page and the settings schema are generated from this. */
import { resultsLimited } from "../findings/collector";
import type { Rule } from "../findings/finding";
import { STORAGE_RULES } from "../formats/shared/storage-rules";
import { SYNTAX } from "../formats/shared/syntax-codes";
import { MODEL_RULES } from "../models/rules";
import { SETTING_RULES } from "../settings/rules";
import { FORMATS } from "./formats";
import { badDirective } from "./rules/bad-directive";
import { tooLarge } from "./rules/too-large";

const SHARED_SYNTAX = Object.values(SYNTAX);

const SHARED_CODES = new Set([...SHARED_SYNTAX, ...MODEL_RULES].map(({ code }) => code));

/**
 * The rules that only one format has. They go by title, because all the languages of source code share one, and their
 * rules.
 */
const OWN_RULES = new Map(
  FORMATS.map(({ title, rules, modelRules = [] }) => [
    title,
    [...rules, ...modelRules].filter(({ code }) => !SHARED_CODES.has(code)),
  ]),
);

export const RULE_GROUPS: readonly { readonly title: string; readonly rules: readonly Rule[] }[] = [
  { title: "Settings", rules: SETTING_RULES },
  { title: "Syntax of several formats", rules: SHARED_SYNTAX },
  ...[...OWN_RULES].map(([title, rules]) => ({ title, rules })),
  { title: "Models", rules: MODEL_RULES },
  { title: "Any file", rules: [...STORAGE_RULES, badDirective, resultsLimited, tooLarge] },
].filter(({ rules }) => rules.length > 0);

export const RULES: readonly Rule[] = RULE_GROUPS.flatMap(({ rules }) => rules);
export const RULE_CODES: readonly string[] = [...new Set(RULES.map(({ code }) => code))];

export function findRule(code: string): Rule | undefined {
  return RULES.find((rule) => rule.code === code);
}

/** The codes of the model rules whose fixes are all choices. */
export const CHOICE_ONLY_CODES: ReadonlySet<string> = new Set(
  [...MODEL_RULES, ...FORMATS.flatMap(({ modelRules = [] }) => modelRules)]
    .filter((rule) => !rule.hasSafeFixes)
    .map(({ code }) => code),
);
