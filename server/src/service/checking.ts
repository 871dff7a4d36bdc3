/** A check of one state of a file. The findings for its syntax and settings are there at once; those for its model follow in slices. */
import type { Collector, Totals } from "../findings/collector";
import type { Finding, Slices } from "../findings/finding";

export class Checking {
  private final?: Finding[];

  constructor(private readonly collector: Collector, private remaining?: Slices) {}

  get isFinished(): boolean {
    return this.remaining === undefined;
  }

  /** It only grows. */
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

  finish(): Finding[] {
    while (!this.isFinished) this.advance();
    return this.findingsSoFar();
  }

  findingsSoFar(): Finding[] {
    return this.isFinished ? (this.final ??= this.collector.findings()) : this.collector.findings();
  }
}
