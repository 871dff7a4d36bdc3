/** The MOSEK releases that the catalogue knows, and which of them have a name. */
import { FACTS } from "./facts";
import { LazyRelease } from "./release";
import type { Release } from "./types";

const DEFAULT_RELEASE_ID = "10.2";
/** No name changed within 9.x, so its last release stands for all of them. */
const SAME_AS: Readonly<Record<string, string>> = { "9.0": "9.3", "9.1": "9.3", "9.2": "9.3" };
/** "10.2", "v11", "9.x", "10.2.19" or "12.0b0". The groups are the major and the minor number. */
const RELEASE_SPELLING = /^v?(\d+)(?:\.x|\.(\d+)(?:\.\d+|\.x){0,2})?(?:[ .-]?(?:alpha|beta|a|b|rc)\d*)?$/i;

/** The releases, oldest first, so that `order` is the index. */
export const RELEASES: readonly LazyRelease[] = FACTS.releases.map(
  ({ id, beta }, order) => new LazyRelease(id, order, beta),
);

/** The ids of the releases, oldest first. */
export const RELEASE_IDS: readonly string[] = RELEASES.map((release) => release.id);

/**
 * Finds a release by its id. Gives undefined if the catalogue does not know it.
 * It also takes a build ("10.2.19", "12.0b0"), and a major version ("11", "9.x"), which means its newest release.
 */
export function findRelease(id: string): Release | undefined {
  const [, major, minor] = RELEASE_SPELLING.exec(id.trim()) ?? [];
  if (major === undefined) return undefined;
  if (minor === undefined) {
    const ofMajor = RELEASES.filter((release) => release.id.startsWith(`${major}.`));
    return ofMajor.findLast((release) => !release.beta) ?? ofMajor.at(-1);
  }
  const wanted = SAME_AS[`${major}.${minor}`] ?? `${major}.${minor}`;
  return RELEASES.find((release) => release.id === wanted);
}

export function defaultRelease(): Release {
  return RELEASES[RELEASE_IDS.indexOf(DEFAULT_RELEASE_ID)];
}

export function newestStableRelease(): Release {
  return RELEASES.findLast((release) => !release.beta)!;
}

/** Lists all releases: this one, the later ones, then the earlier ones from the newest down. A beta comes last. */
export function releasesNearest(release: Release): Release[] {
  const others = [...RELEASES.slice(release.order + 1), ...RELEASES.slice(0, release.order).reverse()];
  return [release, ...others.filter(({ beta }) => !beta), ...others.filter(({ beta }) => beta)];
}

/** Lists the releases that have the parameter, oldest first. */
export function releasesWith(parameterName: string): Release[] {
  return RELEASES.filter((release) => release.hasParameter(parameterName));
}

/** Lists the releases that have the constant, oldest first. */
export function releasesWithConstant(constantName: string): Release[] {
  return RELEASES.filter((release) => release.constant(constantName));
}
