/** Writes the recipes for a file: in its spelling, for its release and model, and without what it sets already. */
import { LIMITS } from "../../base/limits";
import type { Completion, Completions } from "../../findings/editor-types";
import type { InsertionPoint } from "../../formats/format";
import { classOf } from "../../models/data/structure";
import { parametersSetBy } from "../../settings/editor/completion";
import { type Ingredient, type Recipe, RECIPES } from "../../settings/editor/recipes";
import type { Dialect } from "../../settings/setting";
import type { Span } from "../../text/span";
import { snippetText } from "../../text/wording/quoting";
import type { Document } from "../document";

export interface WrittenRecipe {
  readonly id: string;
  readonly title: string;
  /** Its settings, on one line. */
  readonly summary: string;
  /** What the snippet replaces. */
  readonly span: Span;
  readonly snippet: string;
}

/** A place takes one setting. To take several, the line that it writes is repeated within whatever frame it adds. */
interface Layout {
  readonly before: string;
  readonly indent: string;
  /** What stands before a name on its line, after the indent: "[p ". */
  readonly opener: string;
  readonly after: string;
  statement(name: string, value: string): string;
}

interface Line {
  readonly name: string;
  readonly value: string;
  readonly valueSnippet: string;
  readonly comment: string;
}

const NAME = "\u{E000}";
const VALUE = "\u{E001}";
const NONE: Completions = { items: [] };
/** A longer line holds more than the start of a name. */
const LONGEST_LINE = 200;

/** Those that add something to the file, each as near to the offset as MOSEK allows. */
export function recipesFor(document: Document, offset: number): WrittenRecipe[] {
  const { parsed, text } = document;
  const place = parsed?.settings?.insertionPointAt?.(offset);
  if (!place) return [];
  const layout = layoutOf(place);
  // An editor adds the indent of the line where a snippet starts, unless it starts in the first column.
  const lineStart = text.lineAt(place.offset).start;
  const span = { start: place.offset - lineStart <= LONGEST_LINE ? lineStart : place.offset, end: place.offset };
  const kept = text.slice(span.start, span.end);
  return usable(RECIPES, document, place.dialect).map(({ recipe: { id, title }, lines }) => ({
    id,
    title,
    summary: lines.map(({ name, value }) => `${name} ${value}`).join(", "),
    span,
    snippet:
      snippetText((kept.trim() === "" ? "" : kept) + layout.before) +
      withCommentsAbove(lines, layout, layout.indent) +
      snippetText(layout.after),
  }));
}

/** On a line that holds only the start of a setting. */
export function completeRecipes(document: Document, offset: number): Completions {
  const { parsed, text } = document;
  const line = text.lineAt(offset);
  const capability = parsed?.settings;
  // The kind of a large model takes too long to find out between two keys.
  const isLargeModel = parsed?.model !== undefined && text.length > LIMITS.lengthCheckedAtOnce;
  if (!capability?.insertionPointAt || line.end - line.start > LONGEST_LINE || isLargeModel) return NONE;
  const [, indent, opener, typed] = /^([ \t]*)(.*?)(\w*)$/s.exec(text.slice(line.start, offset))!;
  const slot = capability.slotAt?.(offset);
  const nameSpan = slot?.part === "name" && slot.withValue ? (slot.span ?? slot.name) : undefined;
  const end = nameSpan?.end ?? offset;
  if (text.slice(end, line.end).trim() !== "" || (opener !== "" && !nameSpan)) return NONE;
  const place = capability.insertionPointAt(offset);
  const layout = layoutOf(place);
  const isAtPlace =
    layout.before.trim() === "" &&
    place.offset >= offset &&
    place.offset - offset <= LONGEST_LINE &&
    text.slice(offset, place.offset).trim() === "";
  if (!(nameSpan || isAtPlace) || (opener !== "" && opener !== layout.opener)) return NONE;

  const items = usable(
    RECIPES.filter((recipe) => isFoundBy(typed, recipe)),
    document,
    place.dialect,
  ).map(({ recipe, lines }): Completion => {
    const label = `Recipe: ${recipe.title}`;
    const start = opener === "" ? line.start : offset - typed.length;
    return {
      label,
      kind: "snippet",
      span: { start, end },
      snippet:
        opener === ""
          ? withCommentsAbove(lines, layout, layout.indent && (nameSpan ? indent : layout.indent))
          : withCommentsAfter(lines, layout),
      filterText: `${text.slice(start, offset)} ${label}`.trimEnd(),
      documentation: `\`\`\`${document.format.languageId}\n${lines.map(({ comment, name, value }) => `${comment}\n${layout.statement(name, value)}`).join("\n")}\n\`\`\``,
    };
  });
  return { items, incomplete: true };
}

function isFoundBy(typed: string, { title, keywords }: Recipe): boolean {
  return `recipes ${title} ${keywords}`
    .toLowerCase()
    .split(/\W/)
    .some((word) => word.startsWith(typed.toLowerCase()));
}

function usable(recipes: readonly Recipe[], document: Document, dialect: Dialect): { recipe: Recipe; lines: Line[] }[] {
  const { settings, release, format } = document;
  const set = parametersSetBy(settings, release);
  const lineOf = (ingredient: Ingredient, index: number): Line[] => {
    const parameter = release.parameters.get(ingredient.name);
    const number = typeof ingredient.value === "number" ? ingredient.value : release.constant(ingredient.value)?.value;
    if (!parameter || number === undefined || set.has(parameter) || !suitsModel(ingredient, document)) return [];
    const value = dialect.spellValue(number, parameter);
    const valueSnippet = parameter.enumeration ? snippetText(value) : `\${${index + 1}:${snippetText(value)}}`;
    return [
      { name: dialect.spellName(parameter), value, valueSnippet, comment: `${format.lineComment} ${ingredient.why}` },
    ];
  };
  return recipes
    .map((recipe) => ({ recipe, lines: recipe.ingredients.flatMap(lineOf) }))
    .filter(({ lines }) => lines.length > 0);
}

function suitsModel({ onlyFor }: Ingredient, document: Document): boolean {
  const model = onlyFor && document.model;
  if (!model || model.variables.count === 0) return true;
  const { continuous, mixedInteger } = classOf(model);
  return onlyFor === "mixedInteger" ? mixedInteger : !mixedInteger && (onlyFor === "continuous" || continuous === "LP");
}

function layoutOf(place: InsertionPoint): Layout {
  const whole = place.statement(NAME, VALUE);
  const { 0: line, 1: indent, 2: opener, index } = new RegExp(`^([ \\t]*)(.*)${NAME}.*`, "m").exec(whole)!;
  return {
    before: whole.slice(0, index),
    indent,
    opener,
    after: whole.slice(index + line.length),
    statement: (name, value) =>
      line
        .slice(indent.length)
        .replace(NAME, () => name)
        .replace(VALUE, () => value),
  };
}

function withCommentsAbove(lines: readonly Line[], layout: Layout, indent: string): string {
  return lines.map((line) => `${indent}${snippetText(line.comment)}\n${indent}${statementOf(line, layout)}`).join("\n");
}

/** The first statement is begun already, so nothing can go above it. */
function withCommentsAfter(lines: readonly Line[], layout: Layout): string {
  return lines
    .map((line) => `${statementOf(line, layout)} ${snippetText(line.comment)}`)
    .join("\n")
    .slice(layout.opener.length);
}

function statementOf({ name, valueSnippet }: Line, layout: Layout): string {
  return layout.statement(snippetText(name), valueSnippet);
}
