/**
 * A check of one state of a file.
 * The findings for its syntax and settings are there at once; those for its model follow in slices.
 */
import { runToEnd, type Slices } from "../base/slices";
import type { Collector, Totals } from "../findings/collector";
import type { Finding } from "../findings/finding";
import type { ModelCapability } from "../formats/format";
import { assembleInSlices } from "../models/data/assemble";
import { modelRulesWith } from "../models/rules";
import { convexityLimited } from "../models/rules/not-convex";
import { type ModelRule, ModelSubject } from "../models/subject";
import type { CheckContext } from "../settings/subject";

export class Checking {
  private final?: Finding[];

  constructor(
    private readonly collector: Collector,
    private remaining?: Slices,
  ) {}

  get isFinished(): boolean {
    return this.remaining === undefined;
  }

  /** The number of findings so far, which only grows. */
  get count(): number {
    return this.collector.count;
  }

  /** Finishes the check, and counts its findings by severity, also those that a cap leaves out of the list. */
  get totals(): Totals {
    this.finish();
    return this.collector.totals();
  }

  /** Whether the list of findings is shorter than the totals. */
  get isCapped(): boolean {
    return this.collector.isCapped;
  }

  /** Does a few milliseconds of the remaining work. */
  advance(): void {
    if (this.remaining?.next().done) this.remaining = undefined;
  }

  /** Does the remaining work, in slices. Several callers may go through it at once. */
  *rest(): Slices {
    while (!this.isFinished) {
      this.advance();
      if (!this.isFinished) yield;
    }
  }

  finish(): Finding[] {
    runToEnd(this.rest());
    return this.findingsSoFar();
  }

  findingsSoFar(): Finding[] {
    if (!this.isFinished) return this.collector.findings();
    this.final ??= this.collector.findings();
    return this.final;
  }
}

/** Runs the checks of a whole model, which can take longer than an edit may wait. */
export function* checkModel(
  model: ModelCapability,
  ownRules: readonly ModelRule[],
  { release, judged, findings }: Pick<CheckContext, "release" | "judged" | "findings">,
): Slices {
  const subject = new ModelSubject(yield* assembleInSlices(model.source()), release, judged);
  yield* findings.runInSlices([...modelRulesWith(ownRules), convexityLimited], subject);
}
