import { replacement } from "../../../findings/finding";
import { example, faultRule } from "./fault-rule";

const MESSAGE = "A variable needs a name. MOSEK crashes on an empty one, or makes one up from stray memory.";

export const emptyName = faultRule(
  {
    code: "empty-name",
    severity: "error",
    explanation: "MOSEK crashes on a variable with the empty name `''`, or gives it a name from stray memory.",
    example: example("[variables] '' [/variables]"),
  },
  {
    emptyDeclaration: (fault) => ({
      message: MESSAGE,
      fixes: [replacement("choice", "Remove the empty name", fault, "")],
    }),
    emptyName: () => ({ message: MESSAGE }),
  },
);
