/** Numbers as the C library reads them, which is how MOSEK does. */

export interface NumberPrefix {
  readonly value: number;
  /** The number covers this much of the text, or 0 if there is no number. */
  readonly length: number;
}

const NO_NUMBER: NumberPrefix = { value: 0, length: 0 };
const INTEGER = /^[ \t-\r]*([+-]?)(\d+)/;
const HEXADECIMAL = /0x(?=\.?[\da-f])([\da-f]*)\.?([\da-f]*)(?:p([+-]?\d+))?/.source;
const DECIMAL = /((?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)/.source;
const NOT_FINITE = /(inf(?:inity)?)|nan(?:\(\w*\))?/.source;
/** Matches `0x1.8p3`, `1.5e-3`, `inf` or `nan(1)`, after any white space and a sign. */
const DOUBLE = new RegExp(`^[ \\t-\\r]*([+-]?)(?:${HEXADECIMAL}|${DECIMAL}|${NOT_FINITE})`, "i");
const LONG_LIMIT = 2n ** 63n;
/** Fewer digits than this always fit 32 bits. */
const INT_DIGITS = 10;
/** More digits than this never fit 64 bits. */
const LONG_DIGITS = 19;

/** Reads an integer as `(int) strtol(text, …, 10)` does: it saturates at 64 bits, and the cast then wraps at 32. */
export function readCInteger(text: string): NumberPrefix {
  const match = INTEGER.exec(text);
  if (!match) return NO_NUMBER;
  const [{ length }, sign, written] = match;
  if (written.length < INT_DIGITS) return { value: Number(sign + written) | 0, length };
  const digits = written.replace(/^0+/, "");
  const size = digits.length > LONG_DIGITS ? LONG_LIMIT : BigInt(digits);
  const isNegative = sign === "-";
  const largest = isNegative ? LONG_LIMIT : LONG_LIMIT - 1n;
  const clamped = size < largest ? size : largest;
  const long = isNegative ? -clamped : clamped;
  return { value: Number(BigInt.asIntN(32, long)), length };
}

/** Reads a double as `strtod` does, with its hexadecimal, infinite and NaN forms. */
export function readCDouble(text: string): NumberPrefix {
  const match = DOUBLE.exec(text);
  if (!match) return NO_NUMBER;
  const [{ length }, sign, hexWhole, hexFraction, hexExponent, decimal, infinity] = match;
  let size = NaN;
  if (decimal !== undefined) size = Number(decimal);
  else if (infinity !== undefined) size = Infinity;
  else if (hexWhole !== undefined) {
    size = scaled(Number(`0x${hexWhole}${hexFraction}`), Number(hexExponent ?? 0) - 4 * hexFraction.length);
  }
  return { value: sign === "-" ? -size : size, length };
}

/** Multiplies by a power of two in two steps, because the power alone can overflow where the product does not. */
function scaled(mantissa: number, exponent: number): number {
  const half = Math.trunc(exponent / 2);
  return mantissa === 0 ? 0 : mantissa * 2 ** half * 2 ** (exponent - half);
}
