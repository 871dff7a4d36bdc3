/** The rules for settings, by what each looks at. They are the same in every format. */
import type { CheckingRule, Rule } from "../../findings/finding";
import type { SettingsInForce } from "../scopes";
import type { NameSubject, SettingsFile, ValueSubject } from "../subject";
import { belowPrecision } from "./below-precision";
import { crossedCuts } from "./crossed-cuts";
import { defaultValue } from "./default-value";
import { foreignConstant } from "./foreign-constant";
import { gapAsPercentage } from "./gap-as-percentage";
import { ineffectiveSetting } from "./ineffective-setting";
import { misreadValue } from "./misread-value";
import { missingValue } from "./missing-value";
import { notANumber } from "./not-a-number";
import { notInUse } from "./not-in-use";
import { numericConstant } from "./numeric-constant";
import { outOfRange } from "./out-of-range";
import { removedLater } from "./removed-later";
import { renumberedConstant } from "./renumbered-constant";
import { repeatedSetting } from "./repeated-setting";
import { unavailableConstant } from "./unavailable-constant";
import { unavailableName } from "./unavailable-name";
import { unknownConstant } from "./unknown-constant";
import { unknownName } from "./unknown-name";
import { unsuitableNodeOptimizer } from "./unsuitable-node-optimizer";
import { wrongPrefix } from "./wrong-prefix";
import { wrongType } from "./wrong-type";

export const VALUE_RULES: readonly CheckingRule<ValueSubject>[] = [
  outOfRange,
  wrongType,
  misreadValue,
  missingValue,
  notANumber,
  unknownConstant,
  unavailableConstant,
  foreignConstant,
  renumberedConstant,
  numericConstant,
  notInUse,
  removedLater,
  gapAsPercentage,
  belowPrecision,
  unsuitableNodeOptimizer,
];

export const NAME_RULES: readonly CheckingRule<NameSubject>[] = [unknownName, unavailableName, wrongPrefix];

export const FILE_RULES: readonly CheckingRule<SettingsFile>[] = [repeatedSetting, defaultValue];

export const ADVICE_RULES: readonly CheckingRule<SettingsInForce>[] = [ineffectiveSetting, crossedCuts];

export const SETTING_RULES: readonly Rule[] = [...NAME_RULES, ...VALUE_RULES, ...FILE_RULES, ...ADVICE_RULES];
