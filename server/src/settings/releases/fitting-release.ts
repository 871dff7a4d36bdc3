/** Picks the release by which to judge a setting in a file that may run on any release. */
import { releasesNearest } from "../../catalogue/catalogue";
import type { Release } from "../../catalogue/types";
import { judge } from "../judge";
import type { Setting } from "../setting";

/** Finds the nearest release that takes the setting, or else the nearest that has its name. */
export function fittingRelease(setting: Setting, assumed: Release): Release {
  let withName: Release | undefined;
  for (const release of releasesNearest(assumed)) {
    // A beta is no reason to pass what every finished release refuses.
    if (release.beta && release !== assumed) continue;
    const { parameter, error, stored } = judge(setting, release);
    if (!parameter) continue;
    const isTaken = error === undefined && setting.dialect.offers?.(parameter) !== false;
    // Once a nearer release has refused the setting, a value that is merely not judged does not outweigh that.
    if (isTaken && (!withName || stored !== undefined)) return release;
    withName ??= release;
  }
  return withName ?? assumed;
}

/** Whether the release takes the setting where it stands. A value that is not judged counts as taken. */
export function isTakenBy(setting: Setting, release: Release): boolean {
  const { parameter, error } = judge(setting, release);
  return parameter !== undefined && error === undefined && setting.dialect.offers?.(parameter) !== false;
}
