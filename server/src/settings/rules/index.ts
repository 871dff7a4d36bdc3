/** The rules for settings, by what each looks at. They are the same in every format. */
import type { CheckingRule, Rule } from "../../findings/finding";
import type { ScopeSubject } from "../scopes";
import type { NameSubject } from "../subject";
import { crossedCuts } from "./crossed-cuts";
import { defaultValue } from "./default-value";
import { gapConstant } from "./gap-constant";
import { ineffectiveSetting } from "./ineffective-setting";
import { repeatedSetting } from "./repeated-setting";
import { unavailableName } from "./unavailable-name";
import { unknownName } from "./unknown-name";
import { VALUE_RULES } from "./value-rules";
import { wrongPrefix } from "./wrong-prefix";

export const NAME_RULES: readonly CheckingRule<NameSubject>[] = [unknownName, unavailableName, wrongPrefix];

export const SCOPE_RULES: readonly CheckingRule<ScopeSubject>[] = [
  repeatedSetting,
  defaultValue,
  gapConstant,
  ineffectiveSetting,
  crossedCuts,
];

export const SETTING_RULES: readonly Rule[] = [...NAME_RULES, ...VALUE_RULES, ...SCOPE_RULES];
