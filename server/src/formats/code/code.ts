/** Source code as a format: one for each language, all with the same reader. */
import { LIMITS } from "../../limits";
import { groupByScope } from "../../settings/scopes";
import type { CheckContext } from "../../settings/subject";
import type { Source } from "../../text/source";
import type { Text } from "../../text/text";
import { type Format, outcomeOfSettings, type Reading } from "../format";
import { hoverOnMention, slotAt } from "./editing";
import { GUESTS, MENTION_OF_MOSEK } from "./guests";
import { type Language, LANGUAGES } from "./languages";
import { type Program, readProgram } from "./reader";
import { collidingKeys } from "./rules/colliding-keys";
import { needsString } from "./rules/needs-string";
import { notInFusion } from "./rules/not-in-fusion";
import { prefixFromValue } from "./rules/prefix-from-value";
import { wrongSetter } from "./rules/wrong-setter";

const SETTING_RULES = [wrongSetter, needsString, prefixFromValue, notInFusion];

export const CODE_FORMATS: readonly Format[] = Object.values(LANGUAGES).map((language) => ({
  languageId: language.id,
  otherLanguageIds: GUESTS[language.id].languageIds,
  title: "Source code",
  fileName: new RegExp(`\\.(?:${GUESTS[language.id].suffixes.join("|")})$`, "i"),
  lineComment: language.lineComment,
  rules: [...SETTING_RULES, collidingKeys],
  isGuest: true,
  runsOnAnyRelease: true,
  isForeign: (text) => !MENTION_OF_MOSEK.test(text.slice(0, LIMITS.sourceFileBytes)),
  refusal,
  read: (source) => read(source, language),
}));

function refusal(text: Text): string | undefined {
  return text.length > LIMITS.sourceFileBytes ? `It has more than the limit of ${LIMITS.sourceFileBytes / 2 ** 20} MB for source code.` : undefined;
}

function read({ text }: Source, language: Language): Reading {
  const program = readProgram(text.toString(), language);
  return {
    directiveComments: program.tokens.directiveComments,
    settings: { all: program.settings, guarded: program.guarded, slotAt: (offset) => slotAt(program, offset) },
    syntax: { check: (context) => check(program, context) },
    mosek: { outcome: (release) => outcomeOfSettings(program.settings, release) },
    editor: { hover: (offset, release, options) => hoverOnMention(program, offset, release, options) },
  };
}

function check({ settings }: Program, { judged, findings }: CheckContext): void {
  const parameters = new Map(judged.map(({ setting, parameter }) => [setting, parameter]));
  for (const scope of groupByScope(settings, (setting) => setting)) {
    const known = scope.flatMap((setting) => {
      const parameter = parameters.get(setting);
      return parameter ? [{ setting, parameter }] : [];
    });
    for (const subject of known) findings.run(SETTING_RULES, subject);
    findings.run([collidingKeys], known);
  }
}
