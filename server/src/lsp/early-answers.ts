/**
 * A client that pulls findings and cannot be told to ask again normally waits for all checks of a model.
 * A syntax error that is typed into a huge, healthy model goes out at once instead. That hides no warning on display,
 * and most checks say nothing about a model that cannot be read.
 */
import { LIMITS } from "../base/limits";
import type { OpenDocument } from "./session";

export class EarlyAnswers {
  /** The version that was answered last, for each document whose last complete answer had no error or warning. */
  private readonly healthy = new WeakMap<OpenDocument, number>();

  /** Settles when the document's findings should go out. Asking twice about one version gives all of them. */
  async waitFor(open: OpenDocument, allChecks: Promise<void>): Promise<void> {
    const isEdited = this.healthy.has(open) && this.healthy.get(open) !== open.version;
    if (isEdited && isHuge(open) && open.document.modelSource?.complete === false && hasFinding(open, ["error"])) {
      this.healthy.set(open, open.version);
      return;
    }
    await allChecks;
    if (isHuge(open) && !hasFinding(open, ["error", "warning"])) this.healthy.set(open, open.version);
    else this.healthy.delete(open);
  }
}

function isHuge({ document }: OpenDocument): boolean {
  return document.text.length > LIMITS.lengthAlwaysAwaited;
}

function hasFinding({ document }: OpenDocument, severities: readonly string[]): boolean {
  return document.checking.findingsSoFar().some(({ severity }) => severities.includes(severity));
}
