/** Fixes that give a setting another name. */
import type { Parameter } from "../../catalogue/types";
import type { Fix, FixKind } from "../../findings/finding";
import { replace } from "../../text/span";
import { excerpt } from "../../text/wording/quoting";
import { judgeAs } from "../judge";
import { VALUE_RULES } from "../rules/value-rules";
import type { NameSubject, ValueSubject } from "../subject";
import { resetToDefault } from "./value";

export function rename({ setting }: Pick<NameSubject, "setting">, parameter: Parameter, kind: FixKind): Fix {
  const name = setting.dialect.spellName(parameter);
  return {
    title: `Change to ${name}`,
    kind,
    edits: [replace(setting.name, name), ...(setting.editsForRename?.(parameter) ?? [])],
  };
}

/**
 * Gives a setting a guessed name.
 * So that the fix adds no finding, it also fixes a value that the parameter does not take, and says so.
 */
export function renameAndFitValue(subject: NameSubject, parameter: Parameter): Fix {
  const fix = rename(subject, parameter, "choice");
  const edits = fixOfValue({ ...judgeAs(subject.setting, parameter), file: subject.file })?.edits;
  if (!edits) return fix;
  return {
    ...fix,
    title: `${fix.title}, with the value ${excerpt(edits[0].text.trim())}`,
    edits: [...fix.edits, ...edits],
  };
}

/** Finds the fix for the first error or warning on the value. Gives undefined if there is no such finding. */
function fixOfValue(subject: ValueSubject): Fix | undefined {
  let fix: Fix | undefined;
  for (const rule of VALUE_RULES.filter(({ severity }) => severity === "error" || severity === "warning")) {
    rule.check(subject, (_, lazyDetails) => {
      const { fixes = [] } = typeof lazyDetails === "function" ? lazyDetails() : lazyDetails;
      fix ??= fixes.find(({ edits }) => edits[0].start === subject.setting.value.start) ?? resetToDefault(subject);
    });
  }
  return fix;
}
