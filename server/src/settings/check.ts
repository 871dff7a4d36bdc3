/** Runs the rules for settings, which are the same in every format. */
import { memoize } from "../base/memoize";
import { nameInOtherRelease } from "../catalogue/history";
import { type Suggestion, suggestParameters } from "../catalogue/suggest";
import type { Parameter, Release } from "../catalogue/types";
import { ownWordsOf } from "../catalogue/words";
import { isKnown, judgeAs, type JudgedValue } from "./judge";
import { ADVICE_RULES, FILE_RULES, NAME_RULES } from "./rules";
import { VALUE_RULES } from "./rules/value-rules";
import { groupByScope, settingsInForce } from "./scopes";
import type { Setting } from "./setting";
import { type CheckContext, type NameSubject, type SettingsFile, unquoted } from "./subject";

export function checkSettings(context: CheckContext): void {
  const { text, release, findings, releaseCommentEdits } = context;
  const judged: JudgedValue[] = [];
  const set = new Set<Parameter>();
  const file: SettingsFile = {
    text,
    release,
    settings: judged,
    isSet: (parameter) => set.has(parameter),
    releaseCommentEdits,
  };
  const unknown: NameSubject[] = [];
  const add = (value: JudgedValue): void => {
    judged.push(value);
    if (!value.setting.skipped) set.add(value.parameter);
  };
  for (const each of context.judged) {
    if (isKnown(each)) {
      add(each);
      continue;
    }
    const { setting } = each;
    const elsewhere = nameInOtherRelease(unquoted(setting.name.text), release);
    const evident = elsewhere ? undefined : evidentParameter(setting, release);
    unknown.push({ setting, file, evident, elsewhere });
    // The value is checked too, so that a typo in the name does not hide a second one.
    if (evident) add(judgeAs(setting, evident.item));
  }
  findings.runOnEach(NAME_RULES, unknown);
  // Spelt out, because a spread here took a quarter of the time of checking a file.
  const values = judged.map(({ setting, release, parameter, parsedValue, error, stored }) => ({
    setting,
    release,
    parameter,
    parsedValue,
    error,
    stored,
    file,
  }));
  findings.runOnEach(VALUE_RULES, values);
  for (const scope of groupByScope(judged, ({ setting }) => setting)) {
    findings.run(FILE_RULES, { ...file, settings: scope });
  }
  for (const inForce of settingsInForce(judged)) findings.run(ADVICE_RULES, inForce);
}

/** Finds the parameter that a name differs from only in letter case, type prefix or an interface's spelling. */
function evidentParameter({ name }: Setting, release: Release): Suggestion<Parameter> | undefined {
  const written = unquoted(name.text);
  const same = release.parameters.get(written);
  if (same) return { item: same, reason: "spelling" };
  // Any other name would cost a search for similar ones, which waits until its finding is shown.
  if (!hasLettersOfParameter(written, release)) return undefined;
  const [best] = suggestParameters(written, release);
  return best?.reason === "similar" ? undefined : best;
}

const ownLettersIn = memoize((release: Release) => new Set([...release.parameters.keys()].map(ownLettersOf)));

function hasLettersOfParameter(written: string, release: Release): boolean {
  const known = ownLettersIn(release);
  return known.has(ownLettersOf(written)) || known.has(ownLettersOf(written.toUpperCase()));
}

function ownLettersOf(name: string): string {
  return ownWordsOf(name).join("");
}
