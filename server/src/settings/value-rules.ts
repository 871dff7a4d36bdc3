/** The rules that judge one value against its parameter. */
import type { CheckingRule } from "../findings/finding";
import { belowPrecision } from "./rules/below-precision";
import { foreignConstant } from "./rules/foreign-constant";
import { gapAsPercentage } from "./rules/gap-as-percentage";
import { misreadValue } from "./rules/misread-value";
import { missingValue } from "./rules/missing-value";
import { notANumber } from "./rules/not-a-number";
import { notInUse } from "./rules/not-in-use";
import { numericConstant } from "./rules/numeric-constant";
import { outOfRange } from "./rules/out-of-range";
import { removedLater } from "./rules/removed-later";
import { renumberedConstant } from "./rules/renumbered-constant";
import { unavailableConstant } from "./rules/unavailable-constant";
import { unknownConstant } from "./rules/unknown-constant";
import { unsuitableNodeOptimizer } from "./rules/unsuitable-node-optimizer";
import { wrongType } from "./rules/wrong-type";
import type { ValueSubject } from "./subject";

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
