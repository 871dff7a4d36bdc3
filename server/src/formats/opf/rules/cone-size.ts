import { counted } from "../../../text/wording/english";
import { REFUSES } from "../../shared/fault-rules";
import { SYNTAX } from "../../shared/syntax-codes";
import { faultRule } from "./fault-rule";

export const coneSize = faultRule(SYNTAX.coneSize, {
  coneSize: ({ text, members }) => {
    const isRotated = /^\[\s*\w+\W+rquad/.test(text);
    const needed = isRotated ? "at least 2" : "exactly 3";
    return { message: `This cone has ${counted(members, "member")}, but needs ${needed}. ${REFUSES}` };
  },
});
