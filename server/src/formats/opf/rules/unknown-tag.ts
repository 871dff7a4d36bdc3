import { quoted } from "../../../text/quoting";
import { listed, sentences } from "../../../text/wording";
import { REFUSES } from "../../faults";
import { lpHeadOf } from "../../lp-sections";
import { example, faultRule, renameElement } from "../fault-rule";
import { Fault } from "../notes";
import { childrenOf, Tag, TAGS } from "../tags";

export const unknownTag = faultRule({
  code: "unknown-tag",
  severity: "error",
  explanation: "OPF has no tag of this name. MOSEK refuses the file.",
  example: example("[variable] x y [/variable]"),
}, {
  [Fault.UnknownTag](noted) {
    const parent = noted.file.tree.elementAt(noted.other.start)?.tag ?? Tag.Top;
    const allowed = listed([...new Set([...childrenOf(parent), Tag.Comment])].map((tag) => `[${TAGS[tag].name}]`), "or");
    const message = sentences(
      `There is no tag ${quoted(noted.text)}. ${REFUSES} Here it takes ${allowed}.`,
      lpHeadOf(noted.text)?.section === "binaries" && "A binary variable is an integer one with the bounds 0 and 1.",
    );
    return { message, fixes: noted.detail === Tag.Unknown ? [] : [renameElement(noted, noted.other.start, TAGS[noted.detail].name)] };
  },
});
