/** What a hover says about a variable, a constraint, an objective or a cone. */
import { rounded } from "../../base/rounding";
import { lastAtMost } from "../../base/search";
import { indexesOf } from "../../base/table";
import type { Hover } from "../../findings/editor-types";
import { spellDouble } from "../../settings/spelling";
import { touches } from "../../text/span";
import { counted, listed } from "../../text/wording/english";
import { paragraphs } from "../../text/wording/markdown";
import { markdownCode } from "../../text/wording/quoting";
import { INFINITE_BOUND } from "../analyses/stored";
import type { ModelSource } from "../data/assemble";
import { DOMAIN_TYPES, DomainOwner, type DomainType } from "../data/conic";
import { CONE_TYPES, ExpressionFlag, NONE } from "../data/model";
import type { ModelChunk } from "../data/recorder";
import { isMatrixVariable } from "../data/variable-blocks";
import { type LinearBounds, linearBoundsOf } from "../linear-domains";
import { figure } from "../reporting/wording";
import { firstRowOf, linearBoundsOfRow } from "./linear-rows";
import { definitionOf } from "./navigation";
import { type ModelSymbol, type Occurrence, occurrenceAt } from "./occurrences";
import { type StoredLevels, storedLevels } from "./stored-levels";
import { type VariableFacts, variableFacts } from "./variable-facts";

/** What is left of a sum after rounding, relative to its largest term. */
const ROUNDING = 1e-14;
/** A stored activity is shown too if it differs from the computed one by more than this share. */
const ACTIVITY_TOLERANCE = 1e-6;
/** A code span is cut at some length, and the numbers beside a long name must not be what is cut. */
const LONGEST_NAME_IN_RANGE = 24;

type Line = string | false | undefined;

/** A few words on what it is, and then one line for each fact. */
type Description = readonly [string, ...Line[]];

/** By the table that holds the definition. */
const DESCRIBERS: Partial<Record<keyof ModelChunk, (source: ModelSource, definition: Occurrence) => Description>> = {
  rows: describeRow,
  objectives: describeObjective,
  domains: describeDomain,
  disjunctions: () => ["disjunction", "At least one of its alternatives must hold"],
  matrices: ({ chunks }, { chunk, entry }) => {
    const { size, entries } = chunks[chunk].matrices;
    return [
      "symmetric matrix",
      size[entry] !== NONE && `Size: ${size[entry]} × ${size[entry]}`,
      `${counted(entries[entry], "entry", "entries")} in its lower triangle`,
    ];
  },
  cones: describeCone,
};

export function hoverInModel(source: ModelSource, offset: number): Hover | undefined {
  const at = occurrenceAt(source, offset);
  if (!at) return hoverOnLabel(source, offset);
  return { span: { start: at.start, end: at.end }, markdown: describeSymbol(source, at) };
}

/** A row's label is not a symbol, but in a linear domain it names a linear constraint. */
function hoverOnLabel(source: ModelSource, offset: number): Hover | undefined {
  const chunk = lastAtMost(source.starts, offset);
  const shift = source.starts[chunk];
  const { count, name, nameStart, nameEnd } = source.chunks[chunk].conicRows;
  const row = lastAtMost(nameStart, offset - shift);
  const span = { start: shift + nameStart[row], end: shift + nameEnd[row] };
  if (count === 0 || name[row] === NONE || !touches(span, offset)) return undefined;
  const description = describeDomainRow(source, chunk, row, name[row]);
  return description && { span, markdown: asMarkdown(source, name[row], description) };
}

export function describeSymbol(source: ModelSource, at: ModelSymbol): string {
  return asMarkdown(source, at.name, descriptionOf(source, at));
}

function asMarkdown(source: ModelSource, name: number, [what, ...lines]: Description): string {
  return paragraphs(
    `${markdownCode(source.names.text(name))}: ${what}`,
    lines
      .filter(Boolean)
      .map((line) => `- ${line}`)
      .join("\n"),
    !source.complete && "The file has a syntax error, so this may be incomplete.",
  );
}

function descriptionOf(source: ModelSource, at: ModelSymbol): Description {
  if (at.kind === "variable") return describeVariable(source, at.name);
  const definition = definitionOf(source, at);
  if (!definition) return [`no ${at.kind} has this name`];
  return DESCRIBERS[definition.table]?.(source, definition) ?? [at.kind];
}

function describeVariable(source: ModelSource, nameId: number): Description {
  const facts = variableFacts(source, nameId);
  const { integer, declared, lower, upper, cost, inQuadraticObjective, rows } = facts;
  const integerKind = lower === 0 && upper === 1 ? "integer variable (binary)" : "integer variable";
  const kind = integer ? integerKind : "continuous variable";
  const objective = [
    cost !== undefined && `coefficient ${shown(cost)}`,
    inQuadraticObjective && "in a quadratic term",
  ].filter(Boolean);
  return [
    declared ? kind : `${kind}, not declared`,
    `Bounds: ${range(lower, source.names.text(nameId), upper)}`,
    coneLine(source, facts),
    `Objective: ${objective.join(", and ") || "not used"}`,
    rows > 0 ? `In ${counted(rows, "constraint")}` : facts.conicRows === 0 && "Not used in any constraint",
    facts.conicRows > 0 && `In ${counted(facts.conicRows, "row")} of conic constraints or disjunctions`,
    ...storedLevels(source, [nameId]).map((solution) => {
      const level = solution.variables.get(nameId);
      return level !== undefined && `${solutionLabel(source, solution)}: ${shown(level)}`;
    }),
  ];
}

function describeCone({ chunks }: ModelSource, { chunk, entry }: Occurrence): Description {
  const { cones } = chunks[chunk];
  return [`${coneType(cones, entry)} cone`, `Size: ${counted(coneSize(cones, entry), "variable")}`];
}

function coneLine({ names }: ModelSource, { cone }: VariableFacts): Line {
  if (!cone) return undefined;
  const { cones, entry, position } = cone;
  const name = cones.name[entry] === NONE ? "" : ` ${markdownCode(names.text(cones.name[entry]))}`;
  return `Cone: member ${position + 1} of ${coneSize(cones, entry)} in the ${coneType(cones, entry)} cone${name}`;
}

const CONE_WORDS: Record<DomainType, string> = {
  quad: "quadratic",
  rquad: "rotated quadratic",
  pexp: "exponential",
  dexp: "dual exponential",
  ppow: "power",
  dpow: "dual power",
  zero: "zero",
  pgeomean: "geometric mean",
  dgeomean: "dual geometric mean",
  svecpsd: "vectorized semidefinite",
  psd: "semidefinite",
  positive: "nonnegative",
  negative: "nonpositive",
  free: "free",
};

function coneType({ type, alpha }: ModelChunk["cones"], entry: number): string {
  const words = CONE_WORDS[CONE_TYPES[type[entry]]] ?? "unknown";
  return Number.isNaN(alpha[entry]) ? words : `${words} (α = ${shown(alpha[entry])})`;
}

function coneSize({ firstMention, endMention }: ModelChunk["cones"], entry: number): number {
  return endMention[entry] - firstMention[entry];
}

function describeDomain(source: ModelSource, { chunk, entry, name }: Occurrence): Description {
  const { chunks } = source;
  const { domains } = chunks[chunk];
  const size = domains.size[entry];
  if (isMatrixVariable(domains, entry)) {
    const terms = chunks.reduce((sum, { matrixTerms }) => sum + indexesOf(matrixTerms.name, name).length, 0);
    return ["semidefinite matrix variable", size !== NONE && `Size: ${size} × ${size}`, `In ${counted(terms, "term")}`];
  }
  const ofVariables = domains.owner[entry] === DomainOwner.Variables;
  const isLinear = linearBoundsOf(domains, entry) !== undefined;
  const [rowChunk, row] = firstRowOf(chunks, chunk, entry);
  if (isLinear && size === 1 && row !== NONE) return describeDomainRow(source, rowChunk, row, name)!;
  const kindOfRows = isLinear ? "linear constraints" : "conic constraint";
  return [
    ofVariables ? "block of variables" : kindOfRows,
    `Domain: ${CONE_WORDS[DOMAIN_TYPES[domains.type[entry]]]}`,
    size !== NONE && `Size: ${counted(size, ofVariables ? "variable" : "row")}`,
  ];
}

function describeRow(source: ModelSource, { chunk, entry, name }: Occurrence): Description {
  const { lower, upper } = source.chunks[chunk].rows;
  return describeConstraint(source, { chunk, table: "rows", entry, name }, [lower[entry], upper[entry]]);
}

function describeDomainRow(source: ModelSource, chunk: number, entry: number, name: number): Description | undefined {
  const bounds = linearBoundsOfRow(source.chunks, chunk, entry);
  return bounds && describeConstraint(source, { chunk, table: "conicRows", entry, name }, bounds);
}

function describeConstraint(
  source: ModelSource,
  { chunk, table, entry, name }: { chunk: number; table: "rows" | "conicRows"; entry: number; name: number },
  written: LinearBounds,
): Description {
  const rows = source.chunks[chunk][table];
  const sum = sumOf(source.chunks[chunk], rows, entry);
  const constant = rows.constant[entry];
  const [lower, upper] = written.map((bound) => bound - constant);
  const moved = constant === 0 ? "" : `, with the constant ${shown(constant)} moved into the bounds`;
  const isWhole = (rows.flags[entry] & ExpressionFlag.Broken) === 0;
  return [
    `${sum.degree} constraint`,
    `Bounds: ${range(lower, source.names.text(name), upper)}${moved}`,
    `Size: ${sum.size}`,
    ...storedLevels(source, sum.variables, table === "rows" ? name : NONE).map((solution) => {
      const computed = isWhole ? sum.valueIn(solution) : undefined;
      const activity = computed ?? solution.row;
      if (activity === undefined) return undefined;
      const remarks = slack(lower, activity, upper) + storedActivityRemark(solution.row, activity);
      return `${solutionLabel(source, solution)}: activity ${figure(activity)}${remarks}`;
    }),
  ];
}

function storedActivityRemark(stored: number | undefined, activity: number): string {
  if (stored === undefined) return "";
  const differs = Math.abs(stored - activity) > ACTIVITY_TOLERANCE * Math.max(1, Math.abs(activity));
  return differs ? ` (the file stores the activity ${shown(stored)})` : "";
}

function slack(lower: number, activity: number, upper: number): string {
  const least = Math.min(
    lower > -INFINITE_BOUND ? activity - lower : Infinity,
    upper < INFINITE_BOUND ? upper - activity : Infinity,
  );
  return Number.isFinite(least) ? `, slack ${figure(withoutNoise(least, activity))}` : "";
}

function describeObjective(source: ModelSource, { chunk, entry }: Occurrence): Description {
  const { objectives } = source.chunks[chunk];
  const sum = sumOf(source.chunks[chunk], objectives, entry);
  return [
    `${sum.degree} objective, to ${objectives.flags[entry] & ExpressionFlag.Maximize ? "maximize" : "minimize"}`,
    `Size: ${sum.size}`,
    ...storedLevels(source, sum.variables).map((solution) => {
      const value = sum.valueIn(solution);
      return value !== undefined && `${solutionLabel(source, solution)}: ${figure(value + objectives.constant[entry])}`;
    }),
  ];
}

interface Sum {
  readonly degree: "linear" | "quadratic" | "semidefinite";
  readonly size: string;
  readonly variables: ReadonlySet<number>;
  /** Works out the sum without its constant. Gives undefined unless the solution has a value for each variable. */
  valueIn(solution: StoredLevels): number | undefined;
}

function sumOf({ terms, products }: ModelChunk, expressions: ModelChunk["rows"], entry: number): Sum {
  const firstTerm = expressions.firstTerm[entry];
  const endTerm = expressions.endTerm[entry];
  const firstProduct = expressions.firstProduct[entry];
  const endProduct = expressions.endProduct[entry];
  const variables = new Set(terms.variable.subarray(firstTerm, endTerm));
  for (let at = firstProduct; at < endProduct; at++) variables.add(products.left[at]).add(products.right[at]);
  const hasMatrixTerms = (expressions.flags[entry] & ExpressionFlag.MatrixTerms) !== 0;
  const parts = [counted(endTerm - firstTerm, "linear term"), counted(endProduct - firstProduct, "quadratic term")];
  const hasProducts = endProduct > firstProduct;
  const degreeWithoutProducts = hasMatrixTerms ? "semidefinite" : "linear";
  const termCounts = hasProducts ? listed(parts, "and") : counted(endTerm - firstTerm, "term");
  const matrixRemark = hasMatrixTerms ? ", and terms in matrix variables" : "";
  return {
    degree: hasProducts ? "quadratic" : degreeWithoutProducts,
    size: `${termCounts} in ${counted(variables.size, "variable")}${matrixRemark}`,
    variables,
    valueIn(solution) {
      const level = (nameId: number): number => solution.variables.get(nameId) ?? NaN;
      let total = 0;
      let largest = 0;
      const add = (part: number): void => {
        total += part;
        largest = Math.max(largest, Math.abs(part));
      };
      for (let at = firstTerm; at < endTerm; at++) add(terms.coefficient[at] * level(terms.variable[at]));
      for (let at = firstProduct; at < endProduct; at++) {
        add(products.coefficient[at] * level(products.left[at]) * level(products.right[at]));
      }
      return Number.isNaN(total) || hasMatrixTerms ? undefined : withoutNoise(total, largest);
    },
  };
}

function solutionLabel({ names }: ModelSource, { title, status }: StoredLevels): string {
  return `In the ${title}${status === NONE ? "" : ` (${markdownCode(names.text(status))})`}`;
}

function range(lower: number, name: string, upper: number): string {
  const hasLower = lower > -INFINITE_BOUND;
  const hasUpper = upper < INFINITE_BOUND;
  const short = name.length > LONGEST_NAME_IN_RANGE ? `${name.slice(0, LONGEST_NAME_IN_RANGE - 1)}…` : name;
  if (!hasLower && !hasUpper) return "none (free)";
  if (lower === upper) return markdownCode(`${short} = ${shown(lower)}`);
  if (!hasUpper) return markdownCode(`${short} ≥ ${shown(lower)}`);
  return markdownCode(`${hasLower ? `${shown(lower)} ≤ ` : ""}${short} ≤ ${shown(upper)}`);
}

function withoutNoise(value: number, scale: number): number {
  return Number.isFinite(value) && Math.abs(value) <= ROUNDING * Math.abs(scale) ? 0 : value;
}

/** Spells a number with all the digits that a person writes, without the noise of adding two such numbers. */
function shown(value: number): string {
  return spellDouble(rounded(value));
}
