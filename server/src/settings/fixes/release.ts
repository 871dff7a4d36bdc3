/** Fixes for a setting that belongs to another release. */
import { labelOf } from "../../catalogue/history";
import type { Release } from "../../catalogue/types";
import type { Fix } from "../../findings/finding";
import type { SettingsFile } from "../subject";

/** Undefined if that release would refuse another of the file's settings. */
export function targetRelease(file: SettingsFile, release: Release): Fix[] {
  const edits = file.editsToTarget(release);
  return edits.length > 0
    ? [{ title: `Check this file against MOSEK ${labelOf(release)}`, kind: "choice", edits }]
    : [];
}
