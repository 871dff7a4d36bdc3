import { changeTo } from "../../shared/fault-rules";
import { SYNTAX } from "../../shared/syntax-codes";
import { faultRule } from "./fault-rule";

export const misreadInfinity = faultRule(SYNTAX.misreadInfinity, {
  misreadInfinity(fault) {
    if (fault.taken === undefined) {
      return {
        message:
          "A value cannot be fixed at infinity. MOSEK stores an arbitrary number without a word. " +
          "Write [] for no bounds.",
      };
    }
    const taken = fault.taken < 0 ? "-inf" : "+inf";
    return {
      message: `MOSEK ignores the sign of inf, and reads ${taken} here: no bound on this side.`,
      fixes: [changeTo("choice", fault, taken)],
    };
  },
});
