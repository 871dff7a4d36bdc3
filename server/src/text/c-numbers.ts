/** Numbers as the C library reads them, which is how MOSEK does. */

export interface NumberPrefix {
  readonly value: number;
  /** How much of the text the number covers. 0 if there is none. */
  readonly length: number;
}

const NO_NUMBER: NumberPrefix = { value: 0, length: 0 };
const INTEGER = /^[ \t-\r]*([+-]?)(\d+)/;
const DOUBLE =
  /^[ \t-\r]*([+-]?)(?:0x(?=\.?[\da-f])([\da-f]*)\.?([\da-f]*)(?:p([+-]?\d+))?|((?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)|(inf(?:inity)?)|nan(?:\(\w*\))?)/i;
const LONG_LIMIT = 2n ** 63n;

/** `(int) strtol(text, …, 10)`: it saturates at 64 bits, and the cast then wraps at 32. */
export function readCInteger(text: string): NumberPrefix {
  const match = INTEGER.exec(text);
  if (!match) return NO_NUMBER;
  if (match[2].length < 10) return { value: Number(match[1] + match[2]) | 0, length: match[0].length };
  const digits = match[2].replace(/^0+/, "");
  const size = digits.length > 19 ? LONG_LIMIT : BigInt(digits);
  const isNegative = match[1] === "-";
  const largest = isNegative ? LONG_LIMIT : LONG_LIMIT - 1n;
  const clamped = size < largest ? size : largest;
  const long = isNegative ? -clamped : clamped;
  return { value: Number(BigInt.asIntN(32, long)), length: match[0].length };
}

/** `strtod`, with its hexadecimal, infinite and NaN forms. */
export function readCDouble(text: string): NumberPrefix {
  const match = DOUBLE.exec(text);
  if (!match) return NO_NUMBER;
  const [{ length }, sign, hexWhole, hexFraction, hexExponent, decimal, infinity] = match;
  let size = NaN;
  if (decimal !== undefined) size = Number(decimal);
  else if (infinity !== undefined) size = Infinity;
  else if (hexWhole !== undefined)
    size = scaled(Number(`0x${hexWhole}${hexFraction}`), Number(hexExponent ?? 0) - 4 * hexFraction.length);
  return { value: sign === "-" ? -size : size, length };
}

/** In two steps, because the power alone can overflow where the product does not. */
function scaled(mantissa: number, exponent: number): number {
  const half = Math.trunc(exponent / 2);
  return mantissa === 0 ? 0 : mantissa * 2 ** half * 2 ** (exponent - half);
}
