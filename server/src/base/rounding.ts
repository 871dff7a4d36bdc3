/** Rounds to significant digits. Fifteen hide the noise of sums and products of decimal fractions. */
export function rounded(value: number, digits = 15): number {
  return Number(value.toPrecision(digits));
}
