/** The MOSEK releases that the catalogue knows, and which of them have a name. */
import { FACTS } from "./facts";
import { LazyRelease } from "./release";
import type { Release } from "./types";

const DEFAULT_RELEASE_ID = "10.2";
/** No name changed within 9.x, so its last release stands for all of them. */
const SAME_AS: Readonly<Record<string, string>> = { "9.0": "9.3", "9.1": "9.3", "9.2": "9.3" };
const RELEASE_SPELLING = /^v?(\d+)(?:\.x|\.(\d+)(?:\.\d+|\.x){0,2})?(?:[ .-]?(?:alpha|beta|a|b|rc)\d*)?$/i;

/** Ascending, so that `order` is the index. */
export const RELEASES: readonly LazyRelease[] = FACTS.releases.map(
  ({ id, beta }, order) => new LazyRelease(id, order, beta),
);

/** Ascending. */
export const RELEASE_IDS: readonly string[] = RELEASES.map((release) => release.id);

/** Also takes a build ("10.2.19", "12.0b0"), and a major version ("11", "9.x"), which means its newest release. */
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

/** All of them: this one, then the later ones, then the earlier ones from the newest down. A beta comes last. */
export function releasesNearest(release: Release): Release[] {
  const others = [...RELEASES.slice(release.order + 1), ...RELEASES.slice(0, release.order).reverse()];
  return [release, ...others.filter(({ beta }) => !beta), ...others.filter(({ beta }) => beta)];
}

/** Ascending. */
export function releasesWith(parameterName: string): Release[] {
  return RELEASES.filter((release) => release.hasParameter(parameterName));
}

/** Ascending. */
export function releasesWithConstant(constantName: string): Release[] {
  return RELEASES.filter((release) => release.constant(constantName));
}
