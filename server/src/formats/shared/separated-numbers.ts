/** Numbers that are written with a decimal comma or a separator of thousands, neither of which MOSEK takes. */
import type { Fix } from "../../findings/finding";
import { Code } from "../../text/codes";
import type { Token } from "../../text/span";
import { changeTo, safeIf } from "./fault-rules";

/**
 * Matches the `,5` of `0,5` or the `_000` of `1_000`. After a plain space, only a group that starts with 0 is sure to
 * be no number of its own.
 */
const SEPARATED_DIGITS =
  /(?:(?:[_'’\u00a0\u2009\u202f]\d{3}| 0\d\d)(?![\d])|,\d+|_\d+(?!\w))+(?:\.\d+)?(?:e[+-]?\d+)?/iy;
/** Matches `1,000.5` and `1,00,000`. */
const THOUSANDS = /^[1-9]\d{0,2}(?:,\d{2,3})*,\d{3}(?:\.\d+)?(?:e[+-]?\d+)?$/i;
/** Matches `1.000,5`. */
const POINTS_FOR_THOUSANDS = /^[1-9]\d{0,2}(?:\.\d{3})+,\d+$/;
const DECIMAL_COMMA = /^\d+,\d+(?:e[+-]?\d+)?$/i;

/** Finds where a person would end a number that MOSEK ends at this offset. */
export function endOfSeparatedNumber(text: string, codes: Uint8Array, end: number): number {
  const next = codes[end + 1];
  if (next < Code.Zero || next > Code.Nine) return end;
  SEPARATED_DIGITS.lastIndex = end;
  return SEPARATED_DIGITS.test(text) ? SEPARATED_DIGITS.lastIndex : end;
}

/** Lists the numbers that the text can mean, as MOSEK writes them. The likeliest is first. */
export function plainNumbers(written: string): string[] {
  const joined = written.replace(/[_'’\s]/g, "");
  if (!joined.includes(",")) return [joined];
  if (POINTS_FOR_THOUSANDS.test(joined)) return [joined.replaceAll(".", "").replace(",", ".")];
  const numbers = THOUSANDS.test(written) ? [joined.replaceAll(",", "")] : [];
  if (DECIMAL_COMMA.test(joined)) numbers.push(joined.replace(",", "."));
  return numbers;
}

/** Offers each of the `plainNumbers`. Only `0,5` and `1_000` have one meaning: `1,5` can be 15 with a stray comma. */
export function plainNumberFixes(number: Token): Fix[] {
  const hasOneMeaning = /^(?:0,\d+(?:e[+-]?\d+)?|[1-9]\d{0,2}(?:_\d{3})+(?:\.\d+)?)$/i.test(number.text);
  return plainNumbers(number.text).map((plain) => changeTo(safeIf(hasOneMeaning), number, plain));
}
