import type { CheckingRule } from "../../findings/finding";
import { resetToDefault } from "../fixes/value";
import { constantFor } from "../spelling";
import { parExample, type ValueSubject } from "../subject";

const NODE_OPTIMIZERS = ["MSK_IPAR_MIO_ROOT_OPTIMIZER", "MSK_IPAR_MIO_NODE_OPTIMIZER"];

export const unsuitableNodeOptimizer: CheckingRule<ValueSubject> = {
  code: "unsuitable-node-optimizer",
  severity: "warning",
  explanation:
    "The mixed-integer optimizer is chosen for the relaxations of its own search, which are continuous. " +
    "MOSEK accepts the value when it is set, and can report an invalid root or node optimizer in the solve.",
  example: parExample("MSK_IPAR_MIO_NODE_OPTIMIZER MSK_OPTIMIZER_MIXED_INT"),
  check(subject, report) {
    const { setting, parameter, stored } = subject;
    if (stored === undefined || !NODE_OPTIMIZERS.includes(parameter.name)) return;
    if (constantFor(stored, parameter)?.name !== "MSK_OPTIMIZER_MIXED_INT") return;
    report(setting.value, () => ({
      message:
        "This picks the optimizer for continuous relaxations, so the mixed-integer one does not fit. " +
        "MOSEK can reject it in the solve. Choose a simplex or interior-point optimizer.",
      fixes: [resetToDefault(subject)],
    }));
  },
};
