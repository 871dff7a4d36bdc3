/** Rewrites a file's settings as a whole, without changing what MOSEK makes of them. */
import type { Fix } from "../../findings/finding";
import { removeSetting } from "../../settings/defaults";
import { setValue } from "../../settings/fixes/value";
import { isKnown, type JudgedValue } from "../../settings/judge";
import { scopeOf, settingsAtDefault } from "../../settings/scopes";
import { numberedConstantOf } from "../../settings/subject";
import type { Edit } from "../../text/span";
import { counted } from "../../text/wording/english";
import type { Document } from "../document";
import { sortByGroup } from "./sort";

/** The ways to tidy a file, by the name that an editor asks for. Each gives undefined where it has nothing to do. */
export const TIDYINGS: Readonly<Record<string, (document: Document) => Fix | undefined>> = {
  removeDefaults(document) {
    const edits = settingsAtDefault(scopeOf(knownSettings(document))).map(({ setting }) =>
      removeSetting(document.text, setting),
    );
    return fixOf(
      `Remove ${counted(edits.length, "setting that equals its default", "settings that equal their defaults")}`,
      edits,
    );
  },
  useConstants(document) {
    const edits = knownSettings(document).flatMap((judged) => {
      const constant = numberedConstantOf(judged);
      return constant ? setValue(judged, constant.value, "choice").edits : [];
    });
    return fixOf(
      `Replace ${counted(edits.length, "number with its named constant", "numbers with their named constants")}`,
      edits,
    );
  },
  sortSettings: (document) => fixOf("Sort the settings by group", sortByGroup(document, knownSettings(document))),
};

/**
 * Lists the settings whose parameters exist. Source code has none here, as it is neither tidied nor given inlay hints.
 */
export function knownSettings({ format, judgedSettings }: Document): JudgedValue[] {
  return format.isSourceCode || format.isReadOnly ? [] : judgedSettings.filter(isKnown);
}

function fixOf(title: string, edits: readonly Edit[]): Fix | undefined {
  return edits.length > 0 ? { title, kind: "choice", edits } : undefined;
}
