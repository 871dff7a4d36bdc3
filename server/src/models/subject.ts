/** What the rules for models look at. */
import type { Slices } from "../base/slices";
import type { Release, Value } from "../catalogue/types";
import type { CheckingRule, SlicedRule } from "../findings/finding";
import { heldValues, type Judged, type JudgedValue } from "../settings/judge";
import type { Model } from "./data/model";

export type ModelRule = CheckingRule<ModelSubject> | SlicedRule<ModelSubject>;

/** Work on a whole model that several rules need. */
export type Analysis<Result> = (subject: ModelSubject) => Slices<Result>;

export class ModelSubject {
  private readonly held: ReadonlyMap<string, Value>;
  private readonly results = new Map<Analysis<unknown>, unknown>();

  /** The settings are those of the model's own file, in file order. */
  constructor(
    readonly model: Model,
    readonly release: Release,
    readonly settings: readonly Judged[] = [],
  ) {
    this.held = new Map([...heldValues(settings)].map(([{ name }, value]) => [name, value]));
  }

  /** Gives the number that a parameter holds once MOSEK has read the file, or undefined if the release lacks it. */
  numberOf(parameter: string): number | undefined {
    const value = this.held.get(parameter) ?? this.release.parameters.get(parameter)?.default;
    return typeof value === "number" ? value : undefined;
  }

  /** Lists the settings that have the last word on a parameter, and change it from its default. */
  changedSettings(): JudgedValue[] {
    const taken = this.settings.filter(
      (judged): judged is JudgedValue => !!judged.parameter && judged.stored !== undefined && !judged.setting.skipped,
    );
    const last = new Map(taken.map((judged) => [judged.parameter.name, judged]));
    return [...last.values()].filter(({ parameter }) => this.held.has(parameter.name));
  }

  /** Whether the parameter has the value of this symbolic constant once MOSEK has read the file. */
  holds(parameter: string, constant: string): boolean {
    const value = this.numberOf(parameter);
    return value !== undefined && value === this.release.constant(constant)?.value;
  }

  /** Gives the result of an analysis, or undefined if no rule has asked for it yet. */
  ifShared<Result>(analysis: Analysis<Result>): Result | undefined {
    return this.results.get(analysis) as Result | undefined;
  }

  /** Runs the analysis for the first rule that asks, and keeps the result for the others. */
  *shared<Result>(analysis: Analysis<Result>): Slices<Result> {
    if (!this.results.has(analysis)) {
      this.results.set(analysis, yield* analysis(this));
      yield;
    }
    return this.results.get(analysis) as Result;
  }
}
