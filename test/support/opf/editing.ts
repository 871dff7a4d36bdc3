/** Formatting and renaming as functions on texts, and files to try them on. */
import { rename } from "../../../server/src/service/editor/navigation";
import { applyEdits } from "../../../server/src/text/span";
import { openText } from "../marked";
import { pick, seededRandom } from "../random-typos";
import { GOOD_FILES } from "./good-files";

/** Undefined if the formatter declines. */
export function formatted(text) {
  const edits = openText("test.opf", text).parsed?.syntax?.format();
  return Array.isArray(edits) ? applyEdits(text, edits) : undefined;
}

/** The new text, or the reason for declining. */
export function renamed(text, offset, name) {
  const edits = rename(openText("test.opf", text), offset, name);
  return edits.declined ?? applyEdits(text, edits);
}

const GAPS = [
  "",
  "  ",
  "\t",
  "\n",
  " \r\n\r\n\n   ",
  " # note \n",
  "\n\n# [b] note\n\n",
  " [comment] a\n b [/comment] ",
];

/** The good files, some with long sums and lists, and with other gaps between their tokens. */
export function respacedFiles(count, seed) {
  const random = seededRandom(seed);
  return Array.from({ length: count }, () => {
    const share = pick([0.02, 0.1, 0.5], random);
    const text = pick(GOOD_FILES, random).replace(/ \+ (?:x2|y|2 b)\b|(?<=\[integer\]) \w+/g, (part) =>
      part.repeat(1 + random() * 60),
    );
    const gap = (spaces, at) => {
      const isBetweenWords = /^\w\s+\w$/.test(text.slice(at - 1, at + spaces.length + 1));
      const isInTag = /\[[^\]]*$/.test(text.slice(0, at));
      return pick(GAPS.slice(Number(isBetweenWords), isInTag ? -1 : undefined), random);
    };
    return text.replace(/'[^'\n]*'|"[^"\n]*"|#.*\n|(\s+)/g, (kept, spaces, at) =>
      spaces && random() < share ? gap(spaces, at) : kept,
    );
  });
}
