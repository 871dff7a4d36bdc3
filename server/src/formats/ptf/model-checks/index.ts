/** The rules for a model that only PTF can break. */
import type { ModelRule } from "../../../models/subject";
import { domainSize } from "./domain-size";
import { hiddenName } from "./hidden-name";
import { matrixTerm, undeclaredMatrix } from "./matrix-term";
import { repeatedDomainName } from "./repeated-domain-name";
import { repeatedName } from "./repeated-name";
import { solutionLayout } from "./solution-layout";

export const PTF_MODEL_RULES: readonly ModelRule[] = [
  repeatedDomainName,
  repeatedName,
  hiddenName,
  domainSize,
  undeclaredMatrix,
  matrixTerm,
  solutionLayout,
];
