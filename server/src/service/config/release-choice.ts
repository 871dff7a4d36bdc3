/** Which release a file is checked against, and why. */
import {
  defaultRelease,
  findRelease,
  newestStableRelease,
  RELEASES,
  releasesWith,
  releasesWithConstant,
} from "../../catalogue/catalogue";
import type { Release } from "../../catalogue/types";
import type { Directive } from "../../findings/directives";
import type { Format, ParsedFile } from "../../formats/format";
import { GAMS_DIALECT } from "../../formats/gams/dialect";
import { isTaken, judge, type Judged } from "../../settings/judge";
import type { Setting } from "../../settings/setting";
import type { Span } from "../../text/span";
import { excerpt } from "../../text/wording/quoting";
import type { Sighting } from "./evidence/sighting";

export interface ReleaseChoice {
  readonly release: Release;
  /** Completes "MOSEK 11.2, …". */
  readonly reason: string;
  /** Where a comment in the file names it. */
  readonly written?: Span;
  /** Where the project's Python environment or dependencies give it. */
  readonly evidence?: ReleaseEvidence;
}

export interface ReleaseEvidence {
  readonly kind: Sighting["kind"];
  /** The absolute path of the file or the environment. */
  readonly path: string;
  readonly version: string;
  /** Sentences on sources that disagree, or on a version that the catalogue lacks. */
  readonly note?: string;
}

/** These languages come with a MOSEK of their own, which need not be the one that the project's Python has. */
const WITH_OWN_MOSEK = ["julia", "matlab", "r", "c", "cpp", "java", "csharp", "rust", "mosek-gams"];

/** Whether the file may well run on another release than the chosen one. */
export function isOnlyAssumed(
  { written }: ReleaseChoice,
  configured: ReleaseChoice | undefined,
  format: Format,
): boolean {
  if (written || !format.runsOnAnyRelease) return false;
  return !configured || (configured.evidence !== undefined && WITH_OWN_MOSEK.includes(format.languageId));
}

/** `judgedByDefault` gives the file's settings as the default release judges them. */
export function chooseRelease(
  directives: readonly Directive[],
  configured: ReleaseChoice | undefined,
  parsed: ParsedFile | undefined,
  judgedByDefault: () => readonly Judged[],
): ReleaseChoice {
  for (const { key, values } of directives) {
    const release = key.text === "release" && values.length === 1 ? findRelease(values[0].text) : undefined;
    if (release) return { release, reason: "as a comment in the file says", written: values[0] };
  }
  if (configured) return configured;
  const settings = parsed?.settings?.all ?? [];
  const laterSyntax = parsed?.syntax?.laterSyntax;
  for (const judged of judgedByDefault().filter(({ stored }) => stored === undefined)) {
    const name = laterName(judged) ?? laterSetting(judged);
    if (name) return savingBeta(settings) ?? newestFor(name);
  }
  return laterSyntax ? newestFor(laterSyntax) : { release: defaultRelease(), reason: "by default" };
}

/** Chooses the newest stable release for something that the default one lacks. */
function newestFor(feature: string): ReleaseChoice {
  const first = releasesWith(feature).at(0) ?? releasesWithConstant(feature).at(0);
  const reason = first?.beta
    ? `the newest stable release, because the file uses ${feature} from a beta`
    : `because the file uses ${feature}`;
  return { release: newestStableRelease(), reason };
}

/**
 * Finds the beta that has saved the file, if one has. One name is no reason to assume a beta, but MOSEK lists all of
 * them when it saves. A model file has no string parameters.
 */
function savingBeta(settings: readonly Setting[]): ReleaseChoice | undefined {
  const names = new Set(settings.map(({ name }) => name.text));
  const isListed = ({ parameters }: Release): boolean =>
    [...parameters.values()].every(({ name, type }) => type === "string" || names.has(name));
  const release = RELEASES.find((candidate) => candidate.beta && isListed(candidate));
  return release && { release, reason: "because the file lists all the parameters of that release" };
}

/** Names the setting's parameter or constant, if only releases after the default one have it. */
function laterName({ setting: { name, value, dialect }, parameter, release: usual }: Judged): string | undefined {
  const onlyLater = (releases: readonly Release[]): boolean => releases.length > 0 && releases[0].order > usual.order;
  if (!parameter) {
    const whole = dialect.findParameter(name.text, newestStableRelease())?.name ?? name.text;
    return onlyLater(releasesWith(whole)) ? whole : undefined;
  }
  const mayBeLater = parameter.enumeration && value.text.startsWith("MSK_") && !usual.constant(value.text);
  return mayBeLater && onlyLater(releasesWithConstant(value.text)) ? value.text : undefined;
}

/** Quotes the setting if the newest release takes it and the default one does not, however it is spelt. */
function laterSetting(judged: Judged): string | undefined {
  const { setting } = judged;
  // In MOSEK's own files, a number beyond the default release's range is an error, and no sign of a release.
  if (!setting.dialect.inSourceCode && setting.dialect !== GAMS_DIALECT) return undefined;
  const needsLater = !isTaken(judged) && isTaken(judge(setting, newestStableRelease()));
  return needsLater ? excerpt(`${setting.name.text} ${setting.value.text}`) : undefined;
}
