/** Character codes, for readers that scan bytes. */

export enum Code {
  Tab = 9,
  LineFeed = 10,
  CarriageReturn = 13,
  Space = 32,
  Exclamation = 33,
  DoubleQuote = 34,
  Hash = 35,
  Percent = 37,
  Ampersand = 38,
  Quote = 39,
  LeftParenthesis = 40,
  RightParenthesis = 41,
  Star = 42,
  Plus = 43,
  Comma = 44,
  Minus = 45,
  Point = 46,
  Slash = 47,
  Zero = 48,
  Two = 50,
  Nine = 57,
  Colon = 58,
  Semicolon = 59,
  Less = 60,
  Equals = 61,
  Greater = 62,
  Question = 63,
  At = 64,
  UpperA = 65,
  UpperZ = 90,
  LeftBracket = 91,
  Backslash = 92,
  RightBracket = 93,
  Caret = 94,
  LowerE = 101,
  LeftBrace = 123,
  Bar = 124,
  RightBrace = 125,
  /** Stands for every character outside ASCII. */
  Foreign = 128,
}

/** Gives the value of a digit, and more than 9 for any other code. */
export function digitOf(code: number): number {
  return code ^ Code.Zero;
}

export function isDigit(code: number): boolean {
  return digitOf(code) <= 9;
}

export function isQuote(code: number): boolean {
  return code === Code.Quote || code === Code.DoubleQuote;
}

const encoder = new TextEncoder();
/** Zeros after the text stop every loop without a test for the end. */
const PADDING = 4;

/** Gives one byte for each UTF-16 unit, so that offsets stay the same. Bytes are much quicker to scan than a string. */
export function codesOf(text: string): Uint8Array {
  const codes = new Uint8Array(text.length + PADDING);
  const { read, written } = encoder.encodeInto(text, codes);
  if (read === text.length && written === read) return codes;
  for (let at = 0; at < text.length; at++) codes[at] = Math.min(text.charCodeAt(at), Code.Foreign);
  return codes.fill(0, text.length);
}
