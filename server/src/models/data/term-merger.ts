/** Adds up the terms that name the same variable, as MOSEK does when it stores a row or the objective. */
import type { Model } from "./model";

/**
 * MOSEK stores no coefficient of a row that is this small or smaller.
 * The file's own settings come too late to change that.
 */
export const DROPPED_COEFFICIENT = 1e-12;

/** One merger serves many rows and allocates nothing for each. A call overwrites the last result. */
export class TermMerger {
  /** How many distinct variables there are. The two arrays hold that many entries, in order of first use. */
  count = 0;
  readonly coefficient: Float64Array;
  /** The first of the model's terms that names the variable. */
  readonly term: Int32Array;
  private readonly entryOf: Int32Array;

  constructor(private readonly model: Model) {
    this.coefficient = new Float64Array(model.variables.count);
    this.term = new Int32Array(model.variables.count);
    this.entryOf = new Int32Array(model.variables.count);
  }

  mergeRow(row: number, rows: Model["rows"] = this.model.rows): this {
    this.count = 0;
    this.add(rows.firstTerm[row], rows.endTerm[row]);
    return this;
  }

  mergeObjectives(): this {
    const { objectives } = this.model;
    this.count = 0;
    for (let index = 0; index < objectives.count; index++) {
      this.add(objectives.firstTerm[index], objectives.endTerm[index]);
    }
    return this;
  }

  private add(first: number, end: number): void {
    const { variable, coefficient } = this.model.terms;
    for (let term = first; term < end; term++) {
      // An entry left by an earlier row shows by pointing past the count or at another variable.
      const entry = this.entryOf[variable[term]];
      if (entry < this.count && variable[this.term[entry]] === variable[term]) {
        this.coefficient[entry] += coefficient[term];
        continue;
      }
      this.entryOf[variable[term]] = this.count;
      this.term[this.count] = term;
      this.coefficient[this.count++] = coefficient[term];
    }
  }
}
