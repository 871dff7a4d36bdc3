import { counted } from "../../../text/wording";
import { SYNTAX } from "../../rules/syntax";
import { REFUSES } from "../../shared/fault-rules";
import { faultRule } from "../fault-rule";

export const coneSize = faultRule(SYNTAX.coneSize, {
  coneSize: ({ text, members }) => ({
    message: `This cone has ${counted(members, "member")}, but needs ${/^\[\s*\w+\W+rquad/.test(text) ? "at least 2" : "exactly 3"}. ${REFUSES}`,
  }),
});
