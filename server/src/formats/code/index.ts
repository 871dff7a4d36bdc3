/** Source code as a format: one for each language, all with the same reader. */
import { lazy, withLazyProperty } from "../../base/lazy";
import { type Format, outcomeOfSettings, type ParsedFile } from "../format";
import { guestFormat } from "../guest-format";
import { hoverOnMention, slotAt } from "./cursor";
import { readProgram } from "./reader";
import { checkProgram, CODE_RULES } from "./rules";
import { SOURCE_LANGUAGES } from "./source-languages";
import { LANGUAGES } from "./syntax/languages";
import { Tokens } from "./syntax/tokens";

export const CODE_FORMATS: readonly Format[] = Object.values(LANGUAGES).map((language) => ({
  ...guestFormat(SOURCE_LANGUAGES[language.id]),
  title: "Source code",
  lineComment: language.lineComment,
  rules: CODE_RULES,
  read: ({ text }) => parsedFileOf(new Tokens(text.toString(), language)),
}));

function parsedFileOf(tokens: Tokens): ParsedFile {
  // Several edits may follow each other before anything is asked, so the settings are read only then.
  const program = lazy(() => readProgram(tokens));
  const parsed: ParsedFile = {
    update: ({ text }, replaced) =>
      parsedFileOf(new Tokens(text.toString(), tokens.language, { earlier: tokens, replaced })),
    directiveComments: tokens.directiveComments,
    syntax: { check: (context) => checkProgram(program(), context) },
    mosek: { outcome: (release) => outcomeOfSettings(program().settings, release) },
    editor: { hover: (offset, release, options) => hoverOnMention(program(), offset, release, options) },
  };
  return withLazyProperty(parsed, "settings", () => ({
    all: program().settings,
    guarded: program().guarded,
    slotAt: (offset: number) => slotAt(program(), offset),
  }));
}
