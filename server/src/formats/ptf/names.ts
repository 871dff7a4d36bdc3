/**
 * How names are written in PTF: bare or in single quotes, and then perhaps an id such as `@x7`, which tells equal names
 * apart.
 */
import type { NameSyntax } from "../shared/cursor";

/** Stands for an `@` inside quotes, which does not start an id: `'@x'` and `@x` are two names. */
const QUOTED_AT = "\uFF20";
const ESCAPES: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t", "\\": "\\", "'": "'", "0": "\\0" };

/** The source of a pattern for a whole name. */
export const NAME = String.raw`(?:(?:[A-Za-z_][\w.!|-]*|'(?:\\.|[^'\\\n])*')(?:@\w+)?|@\w+)`;

const ONE_INDEX = String.raw`(?:\[[\w,]+\]|\([\w,]+\))`;
const STEM = String.raw`[\w.!|-]+`;

/** What follows the stem of a name such as `x[0]`, `x[a,b]` or `x(1)`, which needs quotes. */
export const INDEX = new RegExp(`^${ONE_INDEX}+`);

/** Matches from the stem on, by the place of the name, where the brackets can only be such an index. */
export const INDEXED = {
  /** Bounds follow; or the brackets hold no bounds or domain; or the next line has the same stem. */
  variable: new RegExp(
    String.raw`^(${STEM})(?:${ONE_INDEX}+ +\[|\[(?!inf\]|[PD]EXP\])[A-Za-z_]|\[\w+(?:,|\]\[)|\(|\[\d+\]\s*\n\s*\1\[)`,
  ),
  constraint: new RegExp(String.raw`^${STEM}${ONE_INDEX}+ +\[|^${STEM}${ONE_INDEX}+\[[^\]]*[;(]`),
  label: new RegExp(`^${STEM}${ONE_INDEX}+ *:`),
  use: new RegExp(`^${STEM}${ONE_INDEX}`),
};

/** The name that MOSEK gets, with its id. Of `\xHH` it keeps only the second digit. */
export function readName(written: string): string {
  const end = written.lastIndexOf("'");
  if (written[0] !== "'" || end < 1) return written;
  const unescaped = (_: string, digit?: string, other = ""): string =>
    digit ? String.fromCharCode(parseInt(digit, 16)) : (ESCAPES[other] ?? "");
  return (
    written
      .slice(1, end)
      .replace(/\\(?:x[\da-f]([\da-f])|([^]))/g, unescaped)
      .replaceAll("@", QUOTED_AT) + written.slice(end + 1)
  );
}

export function spellName(name: string): string {
  const id = /@\w+$/.exec(name.slice(name.lastIndexOf("@")))?.[0] ?? "";
  const stem = name.slice(0, name.length - id.length);
  if (/^[A-Za-z_][\w.!|-]*$/.test(stem) || (stem === "" && id !== "")) return name;
  return `'${stem.replace(/['\\]/g, "\\$&").replaceAll("\n", "\\n").replaceAll("\r", "\\r").replaceAll(QUOTED_AT, "@")}'${id}`;
}

export const PTF_NAME_SYNTAX: NameSyntax = {
  quoted: /'(?:\\.|[^'\\])*(?:'|$)/g,
  words: /(')(?:\\.|[^'\\])*(')?|[\d.]+(?:[eE][+-]?\d*)?|[A-Za-z_@][\w.!|@-]*/g,
  // An editor has usually closed the quote already. One further on, after a space and a sign, opens another name.
  restOfName: (quote) => (quote ? /^(?:(?! [-+])[^'])*(?<! )'|^'/ : /^[\w.!|@-]*/),
};
