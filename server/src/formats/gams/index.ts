/** GAMS option files: the lines of a parameter file without a frame, with `*` for comments and an optional `=`. */
import { DIRECTIVE_MARK } from "../../findings/directives";
import type { Setting, SettingSlot } from "../../settings/setting";
import { isBinary, SAMPLE_LENGTH } from "../../text/decoding";
import { contentStart, type Source } from "../../text/source";
import { type Token, touches } from "../../text/span";
import type { Text } from "../../text/text";
import { type Format, type InsertionPoint, outcomeOfSettings, type ParsedFile } from "../format";
import { outlineOfSettings, settingFileTooLargeReason } from "../shared/setting-files";
import { GAMS_DIALECT } from "./dialect";

/** Matches a line such as `MSK_IPAR_LOG = 0`. GAMS reads one word or quoted text as the value. */
const SETTING = /^([ \t]*)(MSK_\w*)([ \t]*=?[ \t]*)("[^"]*"|'[^']*'|\S*)/i;

export const gamsFormat: Format = {
  languageId: "mosek-gams",
  title: "GAMS option files",
  // `optfile = 2` gives .op2, 10 gives .o10, and 100 gives .100.
  fileName: /^mosek\.(?:opt|op\d|o\d\d|\d{3,4})$/i,
  lineComment: "*",
  rules: [],
  runsOnAnyRelease: true,
  isForeign: (text) => isBinary(text.slice(0, SAMPLE_LENGTH)),
  tooLargeReason: settingFileTooLargeReason,
  read,
};

function read({ text }: Source): ParsedFile {
  const start = contentStart(text);
  const lines = Array.from(text.slice(start).matchAll(/[^\r\n]+/g), ({ 0: line, index }) =>
    tokenAt(start + index, line),
  );
  const settings = lines.flatMap((line) => settingIn(line) ?? []);
  return {
    directiveComments: lines.filter((line) => line.text.startsWith("*") && line.text.includes(DIRECTIVE_MARK)),
    settings: {
      all: settings,
      slotAt: (offset) => slotAt(text, offset),
      insertionPointAt: (offset) => insertionPointAt(text, offset),
    },
    mosek: { outcome: (release) => outcomeOfSettings(settings, release) },
    editor: { outline: () => outlineOfSettings(settings) },
  };
}

/**
 * Reads the setting in a line. Gives undefined for a comment, and for GAMS's own options, which do not start with
 * `MSK_`.
 */
function settingIn(line: Token): Setting | undefined {
  const [, indent, name, separator, value] = SETTING.exec(line.text) ?? [];
  if (!name) return undefined;
  const nameToken = tokenAt(line.start + indent.length, name);
  const valueToken = tokenAt(nameToken.end + separator.length, value);
  // A comment's `*` must stand in the first column, so the statement starts there.
  return {
    name: nameToken,
    value: valueToken,
    span: { start: line.start, end: valueToken.end },
    dialect: GAMS_DIALECT,
  };
}

function slotAt(text: Text, offset: number): SettingSlot | undefined {
  const { start: lineStart, end } = text.lineAt(offset);
  const start = Math.max(lineStart, contentStart(text));
  const line = tokenAt(start, text.slice(start, end));
  const [, indent, word, rest] = /^([ \t]*)(\w*)(.*)/.exec(line.text) ?? [];
  const name = tokenAt(start + indent.length, word);
  const withValue = rest.trim() === "" ? (newName: string, value: string): string => `${newName} ${value}` : undefined;
  if (touches(name, offset) && (word !== "" || withValue)) {
    return { part: "name", name, dialect: GAMS_DIALECT, withValue };
  }
  const setting = settingIn(line);
  return setting && touches(setting.value, offset) ? { part: "value", setting } : undefined;
}

function insertionPointAt(text: Text, offset: number): InsertionPoint {
  const { start, end } = text.lineAt(offset);
  const before = text.slice(start, end).trim() === "" ? "" : "\n";
  return { offset: end, dialect: GAMS_DIALECT, statement: (name, value) => `${before}${name} ${value}` };
}

function tokenAt(start: number, text: string): Token {
  return { start, end: start + text.length, text };
}
