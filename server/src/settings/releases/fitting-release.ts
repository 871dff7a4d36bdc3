/** Picks the release by which to judge a setting in a file that may run on any release. */
import { releasesNearest } from "../../catalogue/catalogue";
import type { Release } from "../../catalogue/types";
import { isTaken, judge } from "../judge";
import type { Setting } from "../setting";

/** Finds the nearest release that takes the setting, or else the nearest that has its name. */
export function fittingRelease(setting: Setting, assumed: Release): Release {
  let withName: Release | undefined;
  for (const release of releasesNearest(assumed)) {
    // A beta is no reason to pass what every finished release refuses.
    if (release.beta && release !== assumed) continue;
    const judged = judge(setting, release);
    if (!judged.parameter) continue;
    // Once a nearer release has refused the setting, a value that is merely not judged does not outweigh that.
    if (isTaken(judged) && (!withName || judged.stored !== undefined)) return release;
    withName ??= release;
  }
  return withName ?? assumed;
}
