/** The hover on the name of a tag. */
import type { Hover } from "../../../findings/editor-types";
import { touches } from "../../../text/span";
import type { OpfFile } from "../file";
import { TAGS } from "../tags";
import { tagNames } from "./cursor-tags";
import { TAG_HELP } from "./help";

export function hover({ tree, text }: OpfFile, offset: number): Hover | undefined {
  const element = tree.elementAt(offset);
  const help = element && TAG_HELP[element.tag];
  if (!help) return undefined;
  const { name, usage } = TAGS[element.tag];
  const span = tagNames(text, element).find(
    (written) => touches(written, offset) && written.text.toLowerCase() === name,
  );
  return span && { span, markdown: `\`${usage}\`\n\n${help.meaning}` };
}
