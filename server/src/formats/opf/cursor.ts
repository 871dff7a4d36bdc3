/** The text around the cursor. While a tag is being typed, that says more than the reading does. */
import type { Text } from "../../text/text";

/** More than any tag needs. A line can be the whole file. */
const REACH = 200;
/** The cursor can be inside the last one. */
const QUOTED = /(['"])(?:\\.?|(?!\1)[^\\])*(?:\1|$)/g;

export interface Surroundings {
  readonly before: string;
  readonly after: string;
}

/** Both parts stay on the cursor's line. Nothing is returned in a `#` comment. */
export function surroundings(text: Text, offset: number): Surroundings | undefined {
  const line = text.lineAt(offset);
  const before = text.slice(Math.max(line.start, offset - REACH), offset);
  if (before.replace(QUOTED, "").includes("#")) return undefined;
  return { before, after: text.slice(offset, Math.min(line.end, offset + REACH)) };
}
