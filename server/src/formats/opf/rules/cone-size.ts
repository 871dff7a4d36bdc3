import { counted } from "../../../text/wording/english";
import { REFUSES } from "../../shared/fault-rules";
import { SYNTAX } from "../../shared/syntax-codes";
import { faultRule } from "./fault-rule";

export const coneSize = faultRule(SYNTAX.coneSize, {
  coneSize: ({ text, members }) => ({
    message:
      `This cone has ${counted(members, "member")}, but needs ` +
      `${/^\[\s*\w+\W+rquad/.test(text) ? "at least 2" : "exactly 3"}. ${REFUSES}`,
  }),
});
