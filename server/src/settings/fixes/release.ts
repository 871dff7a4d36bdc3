/** Fixes for a setting that belongs to another release. */
import { labelOf } from "../../catalogue/history";
import type { Release } from "../../catalogue/types";
import type { Fix } from "../../findings/finding";
import type { SettingsFile } from "../subject";

/** Offers to check the file against a release. There is no fix if that would refuse another of the file's settings. */
export function targetRelease(file: SettingsFile, release: Release): Fix[] {
  const edits = file.releaseCommentEdits(release);
  return edits.length > 0
    ? [{ title: `Check this file against MOSEK ${labelOf(release)}`, kind: "choice", edits }]
    : [];
}
