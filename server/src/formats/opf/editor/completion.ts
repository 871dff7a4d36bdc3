/** Completes tags and their arguments. */
import type { Completion, Completions } from "../../../findings/editor-types";
import type { Span } from "../../../text/span";
import { type CursorText, textAtCursor } from "../../shared/cursor";
import type { OpfFile } from "../file";
import { OPF_NAME_SYNTAX } from "../names";
import type { Element } from "../reader/tag-tree";
import { childrenOf, Tag, tagNamed, TAGS } from "../tags";
import { TAG_HELP } from "./help";

/** Matches an unfinished tag such as `[solution basic sta`: its name, its earlier arguments and the last one. */
const OPEN_TAG = /\[(\w+)[ \t]+((?:[^\s[\]]+[ \t]+)*)([^\s[\]]*)$/;
/** Matches the rest of a tag that has arguments or a body already, such as `on c1]` or `on] x`. */
const WRITTEN_TAG_REST = /^\w*(?:[ \t]+[^\s[]|\][ \t]*[^\s#[])/;

export function complete(file: OpfFile, offset: number): Completions {
  const around = textAtCursor(file.text, offset, OPF_NAME_SYNTAX);
  return { items: around ? (completeArgument(around, offset) ?? completeTag(file, around, offset)) : [] };
}

function completeArgument({ before, after }: CursorText, offset: number): Completion[] | undefined {
  const match = OPEN_TAG.exec(before);
  if (!match) return undefined;
  const [, name, earlier, typed] = match;
  const span = { start: offset - typed.length, end: offset + (/^[\w=]*/.exec(after)?.[0].length ?? 0) };
  const words = TAG_HELP[tagNamed(name)]?.choices?.[earlier.split(/\s+/).length - 1] ?? [];
  return words.map((word) => ({ label: word, kind: "keyword", span, snippet: word }));
}

function completeTag(file: OpfFile, { before, after }: CursorText, offset: number): Completion[] {
  const [typed, bracket = ""] = /(\[\/?)?\w*$/.exec(before) ?? [""];
  const start = offset - typed.length;
  const parent = file.tree.elementAt(start);
  const children = childrenOf(parent?.tag ?? Tag.Top);
  if (!bracket && children.length === 0) return [];
  // An editor has usually closed the bracket already.
  const [rest] = (bracket ? /^\w*\]?/ : /^\w*/).exec(after) ?? [""];
  const span = { start, end: offset + rest.length };
  const closing = parent && lacksClosingTag(parent, span) ? [closingTag(parent.tag, span, bracket)] : [];
  if (bracket === "[/") return closing;
  if (bracket && WRITTEN_TAG_REST.test(after)) {
    const name = { start: start + 1, end: rest.endsWith("]") ? span.end - 1 : span.end };
    return children.map((tag) => ({ label: TAGS[tag].name, kind: "keyword", span: name, snippet: TAGS[tag].name }));
  }
  return [...children.map((tag) => wholeElement(tag, span, bracket)), ...closing];
}

/** Whether an element needs its closing tag. What is being typed may already have been taken for that. */
function lacksClosingTag({ tag, bodyEnd, end }: Element, typed: Span): boolean {
  return tag !== Tag.Unknown && (bodyEnd === end || bodyEnd === typed.start);
}

function closingTag(tag: Tag, span: Span, bracket: string): Completion {
  const label = `[/${TAGS[tag].name}]`;
  return { label, kind: "keyword", span, snippet: label, filterText: bracket ? label : TAGS[tag].name };
}

function wholeElement(tag: Tag, span: Span, bracket: string): Completion {
  const { name, usage } = TAGS[tag];
  const { meaning, argumentSnippet, isSection } = TAG_HELP[tag] ?? {};
  const head = `[${name}${argumentSnippet ? ` ${argumentSnippet}` : ""}]`;
  const body = isSection ? "\n\t$0\n" : " $0 ";
  const snippet = tag === Tag.P ? "[p $0] [/p]" : `${head}${body}[/${name}]`;
  return {
    label: name,
    kind: "snippet",
    span,
    snippet,
    filterText: bracket + name,
    detail: usage,
    documentation: meaning,
    suggestNext: tag === Tag.P,
  };
}
