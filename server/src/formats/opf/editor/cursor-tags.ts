/** The names in a pair of tags, and the elements around an offset. */
import { LIMITS } from "../../../base/limits";
import { type Span, type Token, touches } from "../../../text/span";
import type { Text } from "../../../text/text";
import type { OpfFile } from "../file";
import type { Element } from "../reader/tag-tree";

/** Skipped text can nest without end. */
const DEEPEST_SELECTION = 10;

/** Finds an element's name as it is written in the start tag, and in the closing tag if there is one. */
export function tagNames(text: Text, { start, bodyStart, bodyEnd, end }: Element): Token[] {
  return [
    [start, bodyStart],
    [bodyEnd, end],
  ].flatMap(([from, to]) => {
    const [head, name] = /^\[\/?\s*(\w+)/.exec(text.slice(from, Math.min(to, from + LIMITS.lookAround))) ?? [];
    return head && name ? [{ start: from + head.length - name.length, end: from + head.length, text: name }] : [];
  });
}

/** Finds the names in a pair of tags if the offset is in one. LSP demands the same text in both. */
export function linkedSpans({ tree, text }: OpfFile, offset: number): Span[] {
  const element = tree.elementAt(offset);
  const names = element ? tagNames(text, element) : [];
  const arePair = names.length === 2 && names[0].text === names[1].text;
  return arePair && names.some((name) => touches(name, offset)) ? names : [];
}

export function enclosingSpans({ tree, text }: OpfFile, offset: number): Span[] {
  const spans: Span[] = [];
  let element = tree.elementAt(text.slice(offset, offset + 1) === "[" ? offset + 1 : offset);
  for (let depth = 0; element && depth < DEEPEST_SELECTION; depth++, element = tree.parentOf(element)) {
    const { start, bodyStart, bodyEnd, end } = element;
    spans.push(
      ...tagNames(text, element),
      { start, end: bodyStart },
      { start: bodyEnd, end },
      trimmed(text, bodyStart, bodyEnd),
      element,
    );
  }
  return spans;
}

/** Gives a range without the spaces at its edges. It looks only at these, because a body can be most of a huge file. */
export function trimmed(text: Text, from: number, to: number): Span {
  const head = text.slice(from, Math.min(to, from + LIMITS.lookAround));
  const start = from + head.length - head.trimStart().length;
  const tail = text.slice(Math.max(start, to - LIMITS.lookAround), to);
  return { start, end: to - tail.length + tail.trimEnd().length };
}
