/** Source code as a format: one for each language, all with the same reader. */
import { LIMITS } from "../../base/limits";
import type { Source } from "../../text/source";
import type { Text } from "../../text/text";
import { type Format, outcomeOfSettings, type ParsedFile } from "../format";
import { hoverOnMention, slotAt } from "./cursor";
import { readProgram } from "./reader";
import { checkProgram, CODE_RULES } from "./rules";
import { MENTION_OF_MOSEK, SOURCE_LANGUAGES } from "./source-languages";
import { type Language, LANGUAGES } from "./syntax/languages";

export const CODE_FORMATS: readonly Format[] = Object.values(LANGUAGES).map((language) => ({
  languageId: language.id,
  otherLanguageIds: SOURCE_LANGUAGES[language.id].languageIds,
  title: "Source code",
  fileName: new RegExp(`\\.(?:${SOURCE_LANGUAGES[language.id].suffixes.join("|")})$`, "i"),
  lineComment: language.lineComment,
  rules: CODE_RULES,
  isSourceCode: true,
  runsOnAnyRelease: true,
  isForeign: (text) => !MENTION_OF_MOSEK.test(text.slice(0, LIMITS.sourceFileBytes)),
  tooLargeReason,
  read: (source) => read(source, language),
}));

function tooLargeReason(text: Text): string | undefined {
  return text.length > LIMITS.sourceFileBytes
    ? `It has more than the limit of ${LIMITS.sourceFileBytes / 2 ** 20} MB for source code.`
    : undefined;
}

function read({ text }: Source, language: Language): ParsedFile {
  const program = readProgram(text.toString(), language);
  return {
    directiveComments: program.tokens.directiveComments,
    settings: { all: program.settings, guarded: program.guarded, slotAt: (offset) => slotAt(program, offset) },
    syntax: { check: (context) => checkProgram(program, context) },
    mosek: { outcome: (release) => outcomeOfSettings(program.settings, release) },
    editor: { hover: (offset, release, options) => hoverOnMention(program, offset, release, options) },
  };
}
