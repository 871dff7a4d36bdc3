/** The fix that turns a setting into a comment. */
import type { Fix } from "../../findings/finding";
import { insert } from "../../text/span";
import type { Setting } from "../setting";

/**
 * Offers to comment a setting out. There is no fix where the dialect allows none.
 * A reason goes into the comment, so it must have no quotes or brackets.
 */
export function commentOut({ dialect, span }: Setting, reason?: string, title = "Comment out this setting"): Fix[] {
  const edits = dialect.commentOut(span);
  if (edits.length === 0) return [];
  if (reason === undefined) return [{ title, kind: "choice", edits }];
  const closing = edits.find(({ start }) => start === span.end);
  const opening = edits.filter((edit) => edit !== closing);
  return [{ title, kind: "choice", edits: [...opening, insert(span.end, ` (${reason})${closing?.text ?? ""}`)] }];
}
