/** Which parameters Fusion's `setSolverParam` knows. */
import { factAt, FACTS } from "../../catalogue/facts";
import type { Parameter } from "../../catalogue/types";

const FIRST_WITH_WHEEL = FACTS.releases.findIndex(({ source }) => source === "wheel");

/** A release that has no wheel is taken to be like the first one that has. */
export function isInFusion({ name, release }: Parameter): boolean {
  return !factAt(FACTS.notInFusion[name], Math.max(release.order, FIRST_WITH_WHEEL));
}
