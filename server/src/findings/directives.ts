/** Comments that speak to this tool: `mosek-lsp: release=11.2 disable=a,b disable-file=c`. */
import { lastAtMost } from "../base/search";
import { nextLineStart } from "../text/lines";
import type { Span, Token } from "../text/span";
import type { Text } from "../text/text";

export const DIRECTIVE_MARK = "mosek-lsp:";
export const DIRECTIVE_KEYS = ["release", "disable", "disable-file"] as const;

export interface Directive {
  readonly comment: Token;
  readonly key: Token;
  readonly values: readonly Token[];
}

/** Only comment signs may stand before the mark, so that prose can mention it. */
const OPENING = /^[^\w]*mosek-lsp:/;
/** Matches one entry, such as `release=11.2` or `disable = a, b;`. The `=` and the values may still be missing. */
const ENTRY = /\s*([\w-]+)(?:\s*=\s*([\w.-]+(?:\s*,\s*[\w.-]+)*)?)?[,;]?/y;

/** Reads the directives in the comments. Words after the last `key=value` are free text, such as a reason. */
export function readDirectives(comments: readonly Token[]): Directive[] {
  const directives: Directive[] = [];
  for (const comment of comments) {
    const opening = OPENING.exec(comment.text);
    if (!opening) continue;
    ENTRY.lastIndex = opening[0].length;
    for (let match = ENTRY.exec(comment.text); match; match = ENTRY.exec(comment.text)) {
      if (!match[0].includes("=") && match.index > opening[0].length) break;
      const start = comment.start + match.index;
      const [key, ...values] = [...match[0].matchAll(/[\w.-]+/g)].map(({ 0: text, index }) => ({
        text,
        start: start + index,
        end: start + index + text.length,
      }));
      directives.push({ comment, key, values });
    }
  }
  return directives;
}

/** Makes a function that tells whether the directives switch a rule off at an offset. */
export function suppressions(directives: readonly Directive[], text: Text): (code: string, offset: number) => boolean {
  const everywhere = new Set<string>();
  const spansByCode = new Map<string, { starts: number[]; ends: number[] }>();
  const coveredSpans = coveredSpansOf(directives, text);
  for (const { comment, key, values } of directives) {
    for (const { text: code } of values) {
      if (key.text === "disable-file") everywhere.add(code);
      if (key.text !== "disable") continue;
      const { start, end } = coveredSpans.get(comment) ?? comment;
      const spans = spansByCode.get(code) ?? { starts: [], ends: [] };
      spans.starts.push(start);
      spans.ends.push(Math.max(end, spans.ends.at(-1) ?? 0));
      spansByCode.set(code, spans);
    }
  }
  return (code, offset) => {
    if (everywhere.has(code)) return true;
    const spans = spansByCode.get(code);
    if (!spans) return false;
    const index = lastAtMost(spans.starts, offset);
    return spans.starts[index] <= offset && offset <= spans.ends[index];
  };
}

/**
 * Finds the span that each comment covers. A comment after code covers its own line. One on a line of its own covers
 * the next line that is not a directive.
 */
function coveredSpansOf(directives: readonly Directive[], text: Text): Map<Token, Span> {
  const coveredSpans = new Map<Token, Span>();
  let below: Span | undefined;
  for (const { comment } of directives.toReversed()) {
    if (coveredSpans.has(comment)) continue;
    const line = text.lineAt(comment.start);
    const next = nextLineStart(text, comment.end);
    const alone = text.slice(line.start, comment.start).trim() === "";
    const endOfNext = below?.start === next ? below.end : text.lineAt(next).end;
    below = { start: line.start, end: alone ? endOfNext : line.end };
    coveredSpans.set(comment, below);
  }
  return coveredSpans;
}
