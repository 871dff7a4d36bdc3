/** Changes the text of a project file, and keeps its layout. */
import { applyEdits, type Edit, modify, parse, type ParseError } from "jsonc-parser";

/** Matches the indent of the first key that starts a line, as in `  "release"`. jsonc-parser does not detect it. */
const INDENT_OF_KEY = /^[ \t]+(?=")/m;

/** Gives the edits that set the release, or undefined if the text is not a JSON object that they would set it in. */
export function releaseEdits(text: string, release: string): Edit[] | undefined {
  const errors: ParseError[] = [];
  const content: unknown = parse(text, errors, { allowEmptyContent: true });
  const isObject = typeof content === "object" && content !== null && !Array.isArray(content);
  if (errors.length > 0 || !(isObject || content === undefined)) return undefined;
  const indent = INDENT_OF_KEY.exec(text)?.[0] ?? "  ";
  const formattingOptions = { insertSpaces: !indent.includes("\t"), tabSize: indent.length };
  const edits = modify(text, ["release"], release, { formattingOptions, getInsertionIndex: () => 0 });
  // Of two equal keys, the first is edited and the last is read.
  const edited = parse(applyEdits(text, edits)) as { release?: unknown };
  return edited.release === release ? edits : undefined;
}
