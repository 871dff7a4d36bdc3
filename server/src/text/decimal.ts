/** Reads a decimal number from character codes in place, to the same double as `Number`. */
import { Code, digitOf, isDigit } from "./codes";

/** A double holds the powers of ten up to this one exactly. */
const LARGEST_POWER = 22;
const POWERS_OF_TEN = Float64Array.from({ length: LARGEST_POWER + 1 }, (_, exponent) => Number(`1e${exponent}`));
const LARGEST_EXACT = Number.MAX_SAFE_INTEGER;
/** With one more digit, a mantissa below this still fits a double exactly. */
const EXACT_MANTISSA = 9e14;
/** `longQuotient` takes this many digits beyond the exact mantissa. */
const LONGEST_TAIL = 4;
const decoder = new TextDecoder();

export class DecimalReader {
  value = NaN;

  /**
   * Reads digits, a point, digits and an exponent, each if it is there, and returns where they end.
   * The value is NaN if the exponent has no digits. The codes must end in one that is no part of a number.
   */
  read(codes: Uint8Array, start: number): number {
    let at = start;
    let head = 0;
    let digit = digitOf(codes[at]);
    for (; digit <= 9; digit = digitOf(codes[++at])) head = head * 10 + digit;
    const point = at;
    if (codes[point] === Code.Point) {
      digit = digitOf(codes[++at]);
      for (; digit <= 9 && head < EXACT_MANTISSA; digit = digitOf(codes[++at])) head = head * 10 + digit;
    }
    const decimals = Math.max(0, at - point - 1);
    const isShort = digit > 9 && (codes[at] | 32) !== Code.LowerE && head < LARGEST_EXACT && decimals <= LARGEST_POWER;
    if (!isShort) return this.readRest(codes, start, at, head, decimals);
    this.value = head / POWERS_OF_TEN[decimals];
    return at;
  }

  /** Reads the decimals that do not fit in `head`, and the exponent. */
  private readRest(codes: Uint8Array, start: number, headEnd: number, head: number, decimals: number): number {
    let at = headEnd;
    let tail = 0;
    for (; isDigit(codes[at]); at++) tail = tail * 10 + (codes[at] - Code.Zero);
    const tailLength = at - headEnd;
    let exponent = -decimals - tailLength;
    const hasDigits = isDigit(codes[start]) || decimals > 0;
    if (hasDigits && (codes[at] | 32) === Code.LowerE) {
      const sign = codes[++at] === Code.Minus ? -1 : 1;
      if (sign < 0 || codes[at] === Code.Plus) at++;
      let written = isDigit(codes[at]) ? 0 : NaN;
      for (; isDigit(codes[at]); at++) written = written * 10 + (codes[at] - Code.Zero);
      exponent += sign * written;
    }

    const power = head < LARGEST_EXACT && Math.abs(exponent) <= LARGEST_POWER ? POWERS_OF_TEN[Math.abs(exponent)] : 0;
    if (power > 0 && tailLength === 0) this.value = exponent < 0 ? head / power : head * power;
    else if (power > 0 && tailLength <= LONGEST_TAIL && exponent <= 0) {
      this.value = longQuotient(head, POWERS_OF_TEN[tailLength], tail, power);
    } else this.value = Number(decoder.decode(codes.subarray(start, at)));
    return at;
  }
}

/**
 * Computes `(head * scale + tail) / divisor` with twice a double's precision. MOSEK writes 17 digits, so this is the
 * usual case.
 */
function longQuotient(head: number, scale: number, tail: number, divisor: number): number {
  const high = head * scale;
  const low = productError(head, scale, high) + tail;
  const quotient = high / divisor;
  const product = quotient * divisor;
  return quotient + (high - product - productError(quotient, divisor, product) + low) / divisor;
}

/** Finds what rounding took from `a * b`, by Dekker's splitting. */
function productError(a: number, b: number, product: number): number {
  const aHigh = upperHalf(a);
  const bHigh = upperHalf(b);
  return aHigh * bHigh - product + aHigh * (b - bHigh) + (a - aHigh) * bHigh + (a - aHigh) * (b - bHigh);
}

function upperHalf(value: number): number {
  const scaled = value * (2 ** 27 + 1);
  return scaled - (scaled - value);
}
