/** Reads the bodies that are lists: of variables, of a cone's members, and of the values in a solution. */
import { Role } from "../../../models/data/model";
import { emptySpan } from "../../../text/span";
import { STATUS_KEYS } from "../tags";
import { Expected } from "./faults";
import type { PlainReader } from "./plain-text";
import { Kind, NAME_OR_NUMBER, type Scanner } from "./scanner";
import { endsBody, nextToken, takeMention, takeNumber, takeSign, unexpected } from "./tokens";

export const VARIABLE_KEYS = ["sk", "lvl", "sl", "su", "sn"];
export const ROW_KEYS = ["sk", "lvl", "sl", "su", "y"];

/** Reads the names in `[variables]` or `[integer]`. Gives false after a fault that ends the list. */
export function readSpacedList(scanner: Scanner, plain: PlainReader, role: Role): boolean {
  for (;;) {
    if (plain.readNames(role)) continue;
    if (scanner.is(Kind.Name)) takeMention(scanner, role);
    else if (scanner.is(Kind.Comma)) {
      scanner.faultHere("extraComma");
      nextToken(scanner);
    } else return endsBody(scanner) || unexpected(scanner, Expected.Variable);
  }
}

/** Reads the names in `[b]` or `[cone]`. Gives false after a fault that ends the list. */
export function readCommaList(scanner: Scanner, role: Role, fixesSpaces: boolean): boolean {
  while (scanner.is(Kind.Name)) {
    takeMention(scanner, role);
    if (scanner.is(Kind.Comma)) {
      nextToken(scanner);
      continue;
    }
    if (!fixesSpaces || !scanner.is(Kind.Name) || scanner.suspectQuote >= 0) return true;
    // A last word in a bound is `free`, or a typo for it.
    if (role === Role.Bound && (scanner.isWord("free") || /^\s*\[/.test(scanner.peek(scanner.position)))) return true;
    const end = Math.max(scanner.position, scanner.start + 1);
    scanner.fault("missingComma", scanner.start, end, { commaSpan: emptySpan(scanner.previousEnd) });
  }
  return unexpected(scanner, Expected.Variable);
}

/** Reads `key=value`, once or more. Gives the level, which is NaN if there is none, or undefined after a fault. */
export function readSolutionValues(scanner: Scanner, ofRow: boolean): number | undefined {
  const keys = ofRow ? ROW_KEYS : VARIABLE_KEYS;
  let level = NaN;
  let isFirst = true;
  do {
    if (!scanner.is(Kind.Name) || scanner.start === scanner.position) return giveUp(scanner, Expected.Key);
    const key =
      keys.find((candidate) => scanner.isWord(candidate)) ?? (isFirst ? undefined : keyInAnyCase(scanner, keys));
    isFirst = false;
    if (!key) scanner.faultHere("badKey", { ofRow });
    nextToken(scanner);
    if (!scanner.is(Kind.Equals)) return giveUp(scanner, Expected.Equals);
    nextToken(scanner);
    if (key === "sk" || (!key && scanner.is(Kind.Name))) {
      if (!scanner.isAmong(NAME_OR_NUMBER)) return giveUp(scanner, Expected.Value);
      if (!STATUS_KEYS.includes(scanner.text.slice(scanner.start, scanner.position).toUpperCase())) {
        scanner.faultHere("badStatusKey");
      }
      nextToken(scanner);
    } else {
      const sign = takeSign(scanner);
      if (!scanner.is(Kind.Number)) return giveUp(scanner, Expected.Number);
      // A solution may hold a number that is too large for a double.
      const isHuge = scanner.number.value === Infinity;
      if (isHuge) nextToken(scanner);
      const value = sign * (isHuge ? Infinity : takeNumber(scanner));
      if (key === "lvl") level = value;
    }
    if (scanner.is(Kind.Comma)) {
      scanner.faultHere("extraComma");
      nextToken(scanner);
    }
  } while (!endsBody(scanner));
  return level;
}

/** Finds the key that the token spells in any case. MOSEK minds the case of only the first key. */
function keyInAnyCase({ text, start, position }: Scanner, keys: readonly string[]): string | undefined {
  return keys.find((key) => key === text.slice(start, position).toLowerCase());
}

function giveUp(scanner: Scanner, expected: Expected): undefined {
  unexpected(scanner, expected);
  return undefined;
}
