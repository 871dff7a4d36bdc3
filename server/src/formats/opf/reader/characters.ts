/** The classes of characters that MOSEK's OPF reader knows. */
import { Code } from "../../../text/codes";

enum Class {
  Space = 1,
  Letter = 2,
  Digit = 4,
  Brace = 8,
}

const CLASSES = Uint8Array.from({ length: 256 }, (_, code) => {
  const character = String.fromCharCode(code);
  if (/[ \t\r\n]/.test(character)) return Class.Space;
  if (/[A-Za-z_]/.test(character)) return Class.Letter;
  if (/\d/.test(character)) return Class.Digit;
  return /[{}]/.test(character) ? Class.Brace : 0;
});

export function startsName(code: number): boolean {
  return CLASSES[code] === Class.Letter;
}

/** An escape, a line break or a closing tag may show that a quote is lost, and the codes lack all beyond ASCII. */
export function isPlainInQuotes(code: number): boolean {
  return code >= Code.Space && code !== Code.Backslash && code !== Code.Slash && code !== Code.Foreign;
}

export function endOfSpaces(codes: Uint8Array, start: number): number {
  return endOfRun(codes, start, Class.Space);
}

export function endOfName(codes: Uint8Array, start: number): number {
  return endOfRun(codes, start, Class.Letter | Class.Digit | Class.Brace);
}

export function endOfTagName(codes: Uint8Array, start: number): number {
  return endOfRun(codes, start, Class.Letter | Class.Digit);
}

function endOfRun(codes: Uint8Array, start: number, classes: number): number {
  let at = start;
  while ((CLASSES[codes[at]] & classes) !== 0) at++;
  return at;
}
