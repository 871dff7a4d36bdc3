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

/** How an insertion point writes its one setting. For several, that line is repeated within whatever frame it adds. */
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

/** These private-use characters stand in for a name and a value, to show where a statement puts them. */
const NAME = "\u{E000}";
const VALUE = "\u{E001}";
const NONE: Completions = { items: [] };
/** Splits the start of a line, such as `  [p MSK_`, into its indent, its opener and the word that is being typed. */
const LINE_START = /^([ \t]*)(.*?)(\w*)$/s;

/** Writes the recipes that add something to the file, each as near to the offset as MOSEK allows. */
export function recipesFor(document: Document, offset: number): WrittenRecipe[] {
  const { parsed, text } = document;
  const point = parsed?.settings?.insertionPointAt?.(offset);
  if (!point) return [];
  const layout = layoutOf(point);
  // An editor adds the indent of the line where a snippet starts, unless it starts in the first column.
  const lineStart = text.lineAt(point.offset).start;
  const span = { start: point.offset - lineStart <= LIMITS.lookAround ? lineStart : point.offset, end: point.offset };
  const kept = text.slice(span.start, span.end);
  return usable(RECIPES, document, point.dialect).map(({ recipe: { id, title }, lines }) => ({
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

/** Offers the recipes on a line that holds only the start of a setting. */
export function completeRecipes(document: Document, offset: number): Completions {
  const { parsed, text } = document;
  const line = text.lineAt(offset);
  const capability = parsed?.settings;
  // The kind of a large model takes too long to find out between two keys.
  const isLargeModel = parsed?.model !== undefined && text.length > LIMITS.lengthCheckedAtOnce;
  // A long line holds more than the start of a name.
  const isLongLine = line.end - line.start > LIMITS.lookAround;
  if (!capability?.insertionPointAt || isLongLine || isLargeModel) return NONE;
  const [, indent, opener, typed] = LINE_START.exec(text.slice(line.start, offset))!;
  const slot = capability.slotAt?.(offset);
  const nameSpan = slot?.part === "name" && slot.withValue ? (slot.span ?? slot.name) : undefined;
  const end = nameSpan?.end ?? offset;
  if (text.slice(end, line.end).trim() !== "" || (opener !== "" && !nameSpan)) return NONE;
  const point = capability.insertionPointAt(offset);
  const layout = layoutOf(point);
  const isAtPoint =
    layout.before.trim() === "" &&
    point.offset >= offset &&
    point.offset - offset <= LIMITS.lookAround &&
    text.slice(offset, point.offset).trim() === "";
  if (!(nameSpan || isAtPoint) || (opener !== "" && opener !== layout.opener)) return NONE;

  const items = usable(
    RECIPES.filter((recipe) => isFoundBy(typed, recipe)),
    document,
    point.dialect,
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
      documentation: preview(lines, layout, document.format.languageId),
    };
  });
  return { items, incomplete: true };
}

/** Shows the lines of a recipe as code, in Markdown. */
function preview(lines: readonly Line[], layout: Layout, languageId: string): string {
  const code = lines.map(({ comment, name, value }) => `${comment}\n${layout.statement(name, value)}`).join("\n");
  return `\`\`\`${languageId}\n${code}\n\`\`\``;
}

function isFoundBy(typed: string, { title, keywords }: Recipe): boolean {
  return `recipes ${title} ${keywords}`
    .toLowerCase()
    .split(/\W/)
    .some((word) => word.startsWith(typed.toLowerCase()));
}

/** Writes the lines that each recipe adds to the file, and leaves out a recipe that adds none. */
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
  if (onlyFor === "mixedInteger") return mixedInteger;
  return !mixedInteger && (onlyFor === "continuous" || continuous === "LP");
}

function layoutOf(point: InsertionPoint): Layout {
  const whole = point.statement(NAME, VALUE);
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

/** Writes each comment after its statement. The first statement is begun already, so nothing can go above it. */
function withCommentsAfter(lines: readonly Line[], layout: Layout): string {
  return lines
    .map((line) => `${statementOf(line, layout)} ${snippetText(line.comment)}`)
    .join("\n")
    .slice(layout.opener.length);
}

function statementOf({ name, valueSnippet }: Line, layout: Layout): string {
  return layout.statement(snippetText(name), valueSnippet);
}
