import { RESPONSE } from "../../catalogue/response-codes";
import { repeatedConeMembers } from "../refusals";
import { quotedVariable, spanAt } from "../reporting/spans";
import type { ModelRule } from "../subject";

export const repeatedConeMember: ModelRule = {
  code: "repeated-cone-member",
  severity: "error",
  explanation:
    "A variable can be in one cone, once. " +
    `MOSEK refuses the file otherwise (error ${RESPONSE.opfDuplicateConeEntry}).`,
  example: {
    file: "example.opf",
    text: "[bounds]\n  [cone quad] x, y [/cone]\n  [cone quad] y, z [/cone]\n[/bounds]\n",
  },
  check({ model }, report) {
    const { mentions } = model;
    for (const [mention, first] of repeatedConeMembers(model)) {
      report(spanAt(mentions, mention), () => ({
        message:
          `${quotedVariable(model, mentions.variable[mention])} is already in a cone. MOSEK refuses the file. ` +
          "Use a new variable here, and a constraint that makes the two equal.",
        related: [{ span: spanAt(mentions, first), message: "It is put in a cone here." }],
      }));
    }
  },
};
