/** The shared rule compares linear constraints with each other. This one takes the pairs with a conic constraint. */
import type { Report } from "../../../findings/finding";
import { describeRepeatedConstraint, repeatedConstraintName } from "../../../models/rules/repeated-constraint-name";
import type { ModelRule, ModelSubject } from "../../../models/subject";
import { repeatedNames } from "./refusals";

export const repeatedDomainName: ModelRule = {
  ...repeatedConstraintName,
  check({ model }: ModelSubject, report: Report) {
    if (model.domains.count === 0) return;
    for (const { kind, name, span, first } of repeatedNames(model)) {
      if (kind === "constraint") report(span, () => describeRepeatedConstraint(model, name, span, first));
    }
  },
};
