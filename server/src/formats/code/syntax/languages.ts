/** The little that must be known of each language: its comments and strings, and how it writes a few values. */
import type { SourceLanguageId } from "../source-languages";

/** A comment or a string. The first of a language's list that opens at a place wins. */
export interface Enclosure {
  /** `opaque` is text that is never taken for a name or a value, such as a docstring. */
  readonly kind: "comment" | "string" | "opaque";
  /** The one or two characters that `open` can start with. */
  readonly starts: string;
  /** Sticky. */
  readonly open: RegExp;
  /** `$1` stands for the first group of `open`. Without one, it ends with its line. */
  readonly close?: string;
  readonly escape?: "backslash" | "doubling";
  readonly multiline?: boolean;
  readonly nests?: boolean;
  /** The characters that put a variable's value into the string. */
  readonly interpolation?: string;
}

export interface Language {
  readonly id: SourceLanguageId;
  readonly enclosures: readonly Enclosure[];
  readonly lineComment: string;
  /** Statements end with `;` alone. */
  readonly needsSemicolons?: boolean;
  /** How MOSEK's own interface writes a constant: `MSK_ON`, `onoffkey.on` or `Onoffkey::ON`. */
  readonly constants: "generic" | "member" | "path";
  /** The quote of a new string. */
  readonly quote: '"' | "'";
  readonly infinity: string;
  /** `60` is no double here, so it is written `60.0`. */
  readonly strictDoubles?: boolean;
}

const lineComment = (starts: string, open: RegExp): Enclosure => ({ kind: "comment", starts, open });
const quoted = (quote: string, more?: Partial<Enclosure>): Enclosure => ({
  kind: "string",
  starts: quote[0],
  open: new RegExp(quote, "y"),
  close: quote,
  escape: "backslash",
  ...more,
});
const block = (
  kind: Enclosure["kind"],
  starts: string,
  open: RegExp,
  close: string,
  more?: Partial<Enclosure>,
): Enclosure => ({ kind, starts, open, close, multiline: true, ...more });
const longText = (quote: string): Enclosure => quoted(quote, { kind: "opaque", multiline: true });

const HASH_COMMENT = lineComment("#", /#/y);
const SLASH_COMMENT = lineComment("/", /\/\//y);
const STAR_COMMENT = block("comment", "/", /\/\*/y, "*/");
/** After a value, `'` is a transpose or a digit separator, and with no partner nearby it is a lifetime. */
const CHARACTER = block("opaque", "'", /(?<![\d)\]])'(?:\\.[^'\n]{0,8}|[^'\\\n]{1,2})'/y, "");
const CONTINUATION = block("comment", "\\", /\\\r?\n/y, "");

const C: Omit<Language, "id"> = {
  enclosures: [
    SLASH_COMMENT,
    STAR_COMMENT,
    block("opaque", '"', /(?<=R)"(\w{0,16})\(/y, ')$1"'),
    quoted('"'),
    CHARACTER,
    CONTINUATION,
  ],
  lineComment: "//",
  needsSemicolons: true,
  constants: "generic",
  quote: '"',
  infinity: "INFINITY",
};

export const LANGUAGES: Readonly<Record<SourceLanguageId, Language>> = {
  python: {
    id: "python",
    enclosures: [HASH_COMMENT, longText('"""'), longText("'''"), quoted('"'), quoted("'"), CONTINUATION],
    lineComment: "#",
    constants: "member",
    quote: '"',
    infinity: 'float("inf")',
  },
  julia: {
    id: "julia",
    enclosures: [
      block("comment", "#", /#=/y, "=#", { nests: true }),
      HASH_COMMENT,
      longText('"""'),
      longText("`"),
      quoted('"', { multiline: true, interpolation: "$" }),
      CHARACTER,
    ],
    lineComment: "#",
    constants: "generic",
    quote: '"',
    infinity: "Inf",
    strictDoubles: true,
  },
  matlab: {
    id: "matlab",
    enclosures: [
      block("comment", "%", /%\{(?=[ \t]*$)(?<=^[ \t]*..)/my, "%}", { nests: true }),
      lineComment("%#", /[%#]/y),
      block("comment", ".", /\.\.\./y, "\n"),
      quoted('"', { escape: "doubling" }),
      quoted("'", { open: /(?<![\w)\]}.'"])'/y, escape: "doubling" }),
    ],
    lineComment: "%",
    constants: "generic",
    quote: "'",
    infinity: "Inf",
  },
  c: { id: "c", ...C },
  cpp: { id: "cpp", ...C },
  java: {
    id: "java",
    enclosures: [SLASH_COMMENT, STAR_COMMENT, longText('"""'), quoted('"'), CHARACTER],
    lineComment: "//",
    needsSemicolons: true,
    constants: "member",
    quote: '"',
    infinity: "Double.POSITIVE_INFINITY",
  },
  csharp: {
    id: "csharp",
    enclosures: [
      SLASH_COMMENT,
      STAR_COMMENT,
      block("opaque", '"', /(?<=@\$?)"/y, '"', { escape: "doubling" }),
      block("opaque", '"', /("{3,})/y, "$1"),
      quoted('"'),
      CHARACTER,
    ],
    lineComment: "//",
    needsSemicolons: true,
    constants: "member",
    quote: '"',
    infinity: "double.PositiveInfinity",
  },
  r: {
    id: "r",
    enclosures: [
      HASH_COMMENT,
      block("opaque", "\"'", /(?<=\b[rR])"(-*)\(/y, ')$1"'),
      quoted('"', { multiline: true }),
      quoted("'", { multiline: true }),
      quoted("`"),
    ],
    lineComment: "#",
    constants: "generic",
    quote: '"',
    infinity: "Inf",
  },
  rust: {
    id: "rust",
    enclosures: [
      SLASH_COMMENT,
      { ...STAR_COMMENT, nests: true },
      block("opaque", '#"', /(?<=\bb?r)(#*)"/y, '"$1'),
      quoted('"', { multiline: true }),
      CHARACTER,
    ],
    lineComment: "//",
    needsSemicolons: true,
    constants: "path",
    quote: '"',
    infinity: "f64::INFINITY",
    strictDoubles: true,
  },
  shellscript: {
    id: "shellscript",
    enclosures: [
      lineComment("#", /(?<![^\s;&|(])#/y),
      CONTINUATION,
      block("opaque", "\\", /\\./y, ""),
      block("opaque", "<", /(?<!<)<<-?[ \t]*["'\\]?([A-Za-z_]\w*)/y, "\n$1"),
      quoted('"', { multiline: true, interpolation: "$`" }),
      quoted("'", { multiline: true, escape: undefined }),
    ],
    lineComment: "#",
    constants: "generic",
    quote: "'",
    infinity: "inf",
  },
};
