/**
 * All constraints of a model as one matrix. Rows: linear ones, conic and disjunctive ones, cones.
 * Columns: variables, then blocks.
 */
import { lastAtMost } from "../../base/search";
import type { Slices } from "../../base/slices";
import type { Span } from "../../text/span";
import { excerpt } from "../../text/wording/quoting";
import { eachExpression, STEPS_PER_SLICE } from "../analyses/slicing";
import type { Stored } from "../analyses/stored";
import { DomainOwner } from "../data/conic";
import { ExpressionFlag, type Model, NONE } from "../data/model";
import { TermMerger } from "../data/term-merger";
import type { Origin } from "../diagnosis/diagnosis";
import { spanAt, variableName } from "../reporting/spans";

export type EntryTable = "terms" | "products" | "matrixTerms" | "mentions";

/** The entry is written at `index` of the model's `table`. Only one of `terms` has a coefficient. */
export type EntryVisitor = (row: number, column: number, table: EntryTable, index: number, coefficient: number) => void;

export class ConstraintMatrix {
  readonly rowCount: number;
  readonly columnCount: number;
  /** The names of the blocks that a term names as a whole or by an index, such as matrix variables. */
  private readonly blocks: readonly number[];
  private readonly firstCone: number;

  constructor(
    private readonly model: Model,
    private readonly stored: Stored,
  ) {
    this.blocks = [...new Set(model.matrixTerms.name)];
    this.firstCone = model.rows.count + model.conicRows.count;
    this.rowCount = this.firstCone + model.cones.count;
    this.columnCount = model.variables.count + this.blocks.length;
  }

  /** Visits the entries row by row, and each column once for a row. */
  *eachEntry(visit: EntryVisitor): Slices {
    const { rows, conicRows, cones, mentions } = this.model;
    const { variable } = this.model.terms;
    const lastRowOf = new Int32Array(this.columnCount).fill(NONE);
    const visitOnce: EntryVisitor = (row, column, table, index, coefficient) => {
      if (column === NONE || lastRowOf[column] === row) return;
      lastRowOf[column] = row;
      visit(row, column, table, index, coefficient);
    };
    const visitOthers = this.visitorOfOtherTerms(visitOnce);

    const { coefficient } = this.stored;
    yield* eachExpression(rows, (row) => {
      for (let term = rows.firstTerm[row]; term < rows.endTerm[row]; term++) {
        if (coefficient[term] !== 0) visitOnce(row, variable[term], "terms", term, coefficient[term]);
      }
      visitOthers(row, rows, row);
    });
    let merger: TermMerger | undefined;
    yield* eachExpression(conicRows, (index) => {
      merger ??= new TermMerger(this.model);
      const { count, coefficient: sum, term } = merger.mergeRow(index, conicRows);
      for (let at = 0; at < count; at++) {
        if (sum[at] !== 0) visitOnce(rows.count + index, variable[term[at]], "terms", term[at], sum[at]);
      }
      visitOthers(rows.count + index, conicRows, index);
    });
    for (let cone = 0, steps = 1; cone < cones.count; cone++) {
      for (let mention = cones.firstMention[cone]; mention < cones.endMention[cone]; mention++) {
        visitOnce(this.firstCone + cone, mentions.variable[mention], "mentions", mention, NaN);
        if (steps++ % STEPS_PER_SLICE === 0) yield;
      }
    }
  }

  rowName(row: number): string {
    const { rows, conicRows, cones } = this.model;
    if (rows.flags[row] & ExpressionFlag.InDomain) {
      return this.conicRowName(lastAtMost(conicRows.start, rows.start[row]));
    }
    if (row < rows.count) return this.nameOr(rows.name[row], `constraint ${row + 1}`);
    if (row < this.firstCone) return this.conicRowName(row - rows.count);
    return this.nameOr(cones.name[row - this.firstCone], `cone ${row - this.firstCone + 1}`);
  }

  rowSpan(row: number): Span {
    const { rows, conicRows, cones } = this.model;
    if (row < rows.count) return spanAt(rows, row);
    return row < this.firstCone ? spanAt(conicRows, row - rows.count) : spanAt(cones, row - this.firstCone);
  }

  /** Gives the rows that stand for a part of the model. A variable and a block of variables have none. */
  rowsOf({ row, conicRow, domain, cone, disjunction }: Origin): [first: number, end: number] {
    const { rows, conicRows, domains, disjunctions } = this.model;
    const startOf = (index: number): number => rows.count + (domains.firstRow[index] ?? conicRows.count);
    if (row !== undefined) return [row, row + 1];
    if (cone !== undefined) return [this.firstCone + cone, this.firstCone + cone + 1];
    if (conicRow !== undefined) return [rows.count + conicRow, rows.count + conicRow + 1];
    if (disjunction === undefined) return domain === undefined ? [0, 0] : [startOf(domain), startOf(domain + 1)];
    const first = disjunctions.firstDomain[disjunction];
    const next = disjunctions.firstDomain[disjunction + 1] ?? domains.count;
    let end = first;
    while (end < next && domains.owner[end] === DomainOwner.Disjunction) end++;
    return [startOf(first), startOf(end)];
  }

  columnName(column: number): string {
    const { model } = this;
    if (column < model.variables.count) return excerpt(variableName(model, column));
    return excerpt(model.nameText(this.blocks[column - model.variables.count]));
  }

  private visitorOfOtherTerms(visit: EntryVisitor): (row: number, expressions: Model["rows"], index: number) => void {
    const { products, matrixTerms, variables } = this.model;
    const columnOf = new Map(this.blocks.map((nameId, block) => [nameId, variables.count + block]));
    return (row, { firstProduct, endProduct, flags, start, end }, index) => {
      for (let product = firstProduct[index]; product < endProduct[index]; product++) {
        if (products.coefficient[product] === 0) continue;
        visit(row, products.left[product], "products", product, NaN);
        visit(row, products.right[product], "products", product, NaN);
      }
      if ((flags[index] & ExpressionFlag.MatrixTerms) === 0) return;
      for (let term = lastAtMost(matrixTerms.start, start[index]); matrixTerms.start[term] < end[index]; term++) {
        if (matrixTerms.start[term] >= start[index]) {
          visit(row, columnOf.get(matrixTerms.name[term]) ?? NONE, "matrixTerms", term, NaN);
        }
      }
    };
  }

  /** Names a conic row by its constraint or disjunction, and by its label or its number there. */
  private conicRowName(row: number): string {
    const { conicRows, domains, disjunctions } = this.model;
    const domain = lastAtMost(domains.firstRow, row);
    let owner = this.nameOr(domains.name[domain], "conic constraint");
    let firstDomain = domain;
    if (domains.owner[domain] === DomainOwner.Disjunction) {
      const disjunction = lastAtMost(disjunctions.firstDomain, domain);
      owner = this.nameOr(disjunctions.name[disjunction], "disjunction");
      firstDomain = disjunctions.firstDomain[disjunction];
    }
    const label = this.nameOr(conicRows.name[row], `row ${row - domains.firstRow[firstDomain] + 1}`);
    return `${owner}, ${label}`;
  }

  private nameOr(nameId: number, fallback: string): string {
    return excerpt(this.model.nameText(nameId)) || fallback;
  }
}
