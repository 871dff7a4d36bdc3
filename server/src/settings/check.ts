/** Runs the rules for settings, which are the same in every format. */
import { memoize } from "../base/memoize";
import { nameInOtherRelease } from "../catalogue/history";
import { type Suggestion, suggestParameters } from "../catalogue/suggest";
import type { Parameter, Release } from "../catalogue/types";
import { ownWordsOf } from "../catalogue/words";
import type { CheckingRule, Findings } from "../findings/finding";
import { isKnown, judgeAs, type JudgedValue } from "./judge";
import { NAME_RULES, SCOPE_RULES } from "./rules";
import { VALUE_RULES } from "./rules/value-rules";
import { groupByScope, scopeOf } from "./scopes";
import type { Setting } from "./setting";
import { type CheckContext, type NameSubject, type SettingsFile, unquoted, type ValueSubject } from "./subject";

export function checkSettings(context: CheckContext): void {
  const { text, release, findings, releaseCommentEdits } = context;
  const judged: JudgedValue[] = [];
  const file: SettingsFile = {
    text,
    release,
    settings: judged,
    isSet: (parameter) => parametersSetBy(judged).has(parameter),
    isVaried: (parameter) => parametersVariedBy(judged).has(parameter),
    releaseCommentEdits,
  };
  const unknown: NameSubject[] = [];
  for (let index = 0; index < context.judged.length; index++) {
    const each = context.judged[index];
    if (isKnown(each)) {
      judged.push(each);
      continue;
    }
    const { setting } = each;
    const elsewhere = nameInOtherRelease(unquoted(setting.name.text), release);
    const evident = elsewhere ? undefined : evidentParameter(setting, release);
    unknown.push({ setting, file, evident, elsewhere });
    // The value is checked too, so that a typo in the name does not hide a second one.
    if (evident) judged.push(judgeAs(setting, evident.item));
  }
  findings.runOnEach(NAME_RULES, unknown);
  for (let index = 0; index < judged.length; index++) checkValue(judged[index], file, findings);
  for (const scope of groupByScope(judged, ({ setting }) => setting)) {
    findings.run(SCOPE_RULES, { ...file, ...scopeOf(scope) });
  }
}

const parametersSetBy = memoize(
  (judged: readonly JudgedValue[]) =>
    new Set(judged.filter(({ setting }) => !setting.skipped).map(({ parameter }) => parameter)),
);

const parametersVariedBy = memoize((judged: readonly JudgedValue[]) => {
  const lastValues = new Map(judged.map(({ parameter, stored }) => [parameter, stored]));
  const differing = judged.filter(({ parameter, stored }) => stored !== lastValues.get(parameter));
  return new Set(differing.map(({ parameter }) => parameter));
});

/** Runs the rules for values. Of a setting that has not changed, it asks only those that had a finding before. */
function checkValue(judged: JudgedValue, file: SettingsFile, findings: Findings): void {
  const { kept } = judged;
  if (kept.reporting?.release !== file.release) {
    const subject = subjectOf(judged, file);
    kept.reporting = { release: file.release, rules: VALUE_RULES.filter((rule) => hasFinding(rule, subject)) };
  }
  const rules = kept.reporting.rules as typeof VALUE_RULES;
  if (rules.length > 0) findings.run(rules, subjectOf(judged, file));
}

/** Names each member, because a spread of objects of several shapes is slow. */
function subjectOf(judged: JudgedValue, file: SettingsFile): ValueSubject {
  const { setting, release, parameter, parsedValue, error, stored, kept } = judged;
  return { setting, release, parameter, parsedValue, error, stored, kept, file };
}

function hasFinding<Subject>(rule: CheckingRule<Subject>, subject: Subject): boolean {
  let isReported = false;
  rule.check(subject, () => {
    isReported = true;
  });
  return isReported;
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
