/** For a setting in a file that may run on any release. */
import { releasesNearest } from "../../catalogue/catalogue";
import type { Release } from "../../catalogue/types";
import { judge } from "../judge";
import type { Setting } from "../setting";

/** The nearest release that takes the setting, or else the nearest that has its name. */
export function fittingRelease(setting: Setting, assumed: Release): Release {
  let withName: Release | undefined;
  for (const release of releasesNearest(assumed)) {
    // A beta is no reason to pass what every finished release refuses.
    if (release.beta && release !== assumed) continue;
    const { parameter, error, stored } = judge(setting, release);
    if (!parameter) continue;
    const makesUpForOthers = stored !== undefined;
    if (error === undefined && (!withName || makesUpForOthers) && setting.dialect.offers?.(parameter) !== false)
      return release;
    withName ??= release;
  }
  return withName ?? assumed;
}

/** Tells whether the release takes the setting in its place. A value that is not judged counts as taken. */
export function isTakenBy(setting: Setting, release: Release): boolean {
  const { parameter, error } = judge(setting, release);
  return parameter !== undefined && error === undefined && setting.dialect.offers?.(parameter) !== false;
}
