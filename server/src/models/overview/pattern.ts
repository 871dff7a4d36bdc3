/** The sparsity pattern, in bins of rows and columns. */
import { LIMITS } from "../../base/limits";
import type { Slices } from "../../base/slices";
import type { Span } from "../../text/span";
import type { Model } from "../data/model";
import { spanAt } from "../reporting/spans";
import { figure } from "../reporting/wording";
import type { ConstraintMatrix, EntryTable } from "./matrix";
import type { Axis, Cell, Pattern } from "./picture";

/** Keeps a span, and gives its index among the overview's places. */
export type SpanKeeper = (span: Span) => number;

const ROLES = { products: "in a quadratic term of", matrixTerms: "in a matrix term of", mentions: "as a member of" };

export function* patternOf(model: Model, matrix: ConstraintMatrix, keep: SpanKeeper): Slices<Pattern | undefined> {
  if (matrix.rowCount === 0 || matrix.columnCount === 0) return undefined;
  const rows = axisOf(matrix.rowCount, (row) => matrix.rowName(row));
  const columns = axisOf(matrix.columnCount, (column) => matrix.columnName(column));
  const width = columns.names.length;
  const counts = new Int32Array(rows.names.length * width);
  const firsts = new Map<number, Omit<Cell, "row" | "column" | "count">>();
  const noteFirst = (
    cell: number,
    row: number,
    column: number,
    table: EntryTable,
    index: number,
    value: number,
  ): void => {
    const rowName = matrix.rowName(row);
    const columnName = matrix.columnName(column);
    const place = keep(spanAt(model[table], index));
    if (table === "terms") {
      const coefficient = figure(value);
      firsts.set(cell, { text: `${coefficient} ${columnName} in ${rowName}`, place, coefficient });
    } else {
      firsts.set(cell, { text: `${columnName} ${ROLES[table]} ${rowName}`, place });
    }
  };
  yield* matrix.eachEntry((row, column, table, index, coefficient) => {
    const cell = Math.floor(row / rows.binSize) * width + Math.floor(column / columns.binSize);
    if (counts[cell]++ === 0) noteFirst(cell, row, column, table, index, coefficient);
  });
  return {
    rows,
    columns,
    rowPlaces: rows.names.map((_, bin) => {
      const { start } = matrix.rowSpan(bin * rows.binSize);
      return keep({ start, end: start });
    }),
    cells: Array.from(firsts, ([cell, first]) => ({
      row: Math.floor(cell / width),
      column: cell % width,
      count: counts[cell],
      ...first,
    })),
  };
}

/** Divides an axis into bins of one size. Bins of two sizes would draw stripes that the model does not have. */
function axisOf(count: number, nameOf: (index: number) => string): Axis {
  const binSize = Math.ceil(count / LIMITS.patternBins);
  return {
    count,
    binSize,
    names: Array.from({ length: Math.ceil(count / binSize) }, (_, bin) => nameOf(bin * binSize)),
  };
}
