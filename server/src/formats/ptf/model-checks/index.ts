/** The rules for a model that only PTF can break. */
import { domainSize } from "../../../models/rules/domain-size";
import { hiddenName } from "../../../models/rules/hidden-name";
import { matrixTerm, undeclaredMatrix } from "../../../models/rules/matrix-term";
import { repeatedName } from "../../../models/rules/repeated-name";
import { solutionLayout } from "../../../models/rules/solution-layout";
import type { ModelRule } from "../../../models/subject";
import { repeatedDomainName } from "./repeated-domain-name";

export const PTF_MODEL_RULES: readonly ModelRule[] = [
  repeatedDomainName, repeatedName, hiddenName, domainSize, undeclaredMatrix, matrixTerm, solutionLayout,
];
