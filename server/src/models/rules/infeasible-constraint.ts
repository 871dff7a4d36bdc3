import { domains } from "../analyses/domains";
import { Reach, reach } from "../analyses/reach";
import { stored } from "../analyses/stored";
import { extremeOf } from "../bound-places";
import { indexesOf } from "../occurrences";
import { nameSpanAt } from "../places";
import type { ModelRule } from "../subject";
import { figure, INFEASIBLE } from "../wording";

export const infeasibleConstraint: ModelRule = {
  code: "infeasible-constraint",
  severity: "warning",
  explanation: "No values within the variables' bounds satisfy this constraint, so the model is infeasible. The message shows the nearest that it gets.",
  example: { file: "example.opf", text: "[constraints] [con demand] 2 x + y >= 10 [/con] [/constraints]\n[bounds] [b] 0 <= x, y <= 3 [/b] [/bounds]\n" },
  *checkInSlices(subject, report) {
    const { model } = subject;
    const [data, ranges, reaches] = [yield* subject.shared(stored), yield* subject.shared(domains), yield* subject.shared(reach)];
    for (const row of [...indexesOf(reaches, Reach.AlwaysAbove), ...indexesOf(reaches, Reach.AlwaysBelow)].sort((a, b) => a - b)) {
      if (data.rowSize[row] === 0) continue;
      report(nameSpanAt(model.rows, row), () => {
        const isAbove = reaches[row] === Reach.AlwaysAbove;
        const { value, sum, point, related } = extremeOf(model, data, ranges, row, isAbove ? -1 : 1);
        const need = isAbove ? `at most ${figure(model.rows.upper[row])}` : `at least ${figure(model.rows.lower[row])}`;
        return {
          message: `This constraint must be ${need}, but its ${isAbove ? "minimum" : "maximum"} within the bounds `
            + `is ${figure(value)}. That is ${sum}, at ${point}. ${INFEASIBLE}`,
          related,
        };
      });
    }
  },
};
