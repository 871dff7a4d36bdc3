/** Reads a decimal number from character codes in place, to the same double as `Number`. */

const POWERS_OF_TEN = Float64Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));
/** With one more digit, a mantissa below this still fits a double exactly. */
const EXACT_MANTISSA = 9e14;
/** `longQuotient` takes this many digits beyond the exact mantissa. */
const LONGEST_TAIL = 4;
/** An enumeration is compiled to literals, which the loops need. */
enum Code {
  Plus = 43,
  Minus = 45,
  Point = 46,
  Zero = 48,
  Nine = 57,
  LowerE = 101,
}
const decoder = new TextDecoder();

export class DecimalReader {
  value = 0;

  /**
   * Reads digits, a point, digits and an exponent, each if it is there, and returns where they end.
   * The value is NaN if the exponent has no digits. The codes must end in one that is no part of a number.
   */
  read(codes: Uint8Array, start: number): number {
    let at = start;
    let head = 0;
    let tail = 0;
    let tailLength = 0;
    let point = -1;
    for (; ; at++) {
      const code = codes[at];
      if (code >= Code.Zero && code <= Code.Nine) {
        if (head < EXACT_MANTISSA) head = head * 10 + (code - Code.Zero);
        else if (++tailLength <= LONGEST_TAIL) tail = tail * 10 + (code - Code.Zero);
      } else if (code === Code.Point && point < 0) point = at;
      else break;
    }
    let exponent = point < 0 ? 0 : point + 1 - at;
    const hasDigits = at - start > (point < 0 ? 0 : 1);
    if (hasDigits && (codes[at] | 32) === Code.LowerE) {
      const sign = codes[++at] === Code.Minus ? -1 : 1;
      if (sign < 0 || codes[at] === Code.Plus) at++;
      let written = codes[at] >= Code.Zero && codes[at] <= Code.Nine ? 0 : NaN;
      for (; codes[at] >= Code.Zero && codes[at] <= Code.Nine; at++) written = written * 10 + (codes[at] - Code.Zero);
      exponent += sign * written;
    }

    const power = Math.abs(exponent) < POWERS_OF_TEN.length ? POWERS_OF_TEN[Math.abs(exponent)] : 0;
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
