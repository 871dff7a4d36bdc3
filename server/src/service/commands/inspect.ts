/** What MOSEK holds after reading a file, with the statistics of its model. */
import { runToEnd } from "../../base/slices";
import type { Outcome } from "../../formats/format";
import { type Statistics, statistics } from "../../models/overview/statistics";
import { ModelSubject } from "../../models/subject";
import type { Document } from "../document";

export interface Inspection extends Outcome {
  readonly statistics?: Statistics;
}

/** Gives undefined for a file that is not for MOSEK to read. */
export function inspect(document: Document): Inspection | undefined {
  const outcome = document.outcome();
  const isEmpty = Object.values(outcome?.size ?? {}).every((count) => count === 0);
  const model = isEmpty ? undefined : document.model;
  if (!outcome || !model) return outcome;
  const subject = new ModelSubject(model, document.release, document.judgedSettings);
  return { ...outcome, statistics: runToEnd(statistics(subject)) };
}
