/** What two files make MOSEK do differently, whatever their formats and releases. */
import { haveSameDefault, isDefault, meaningOfValue } from "../../catalogue/history";
import { substitutesFor } from "../../catalogue/successors";
import type { Parameter, Release, Value } from "../../catalogue/types";

/** What a release holds after reading a file. */
export interface Side {
  readonly release: Release;
  readonly settings: ReadonlyMap<Parameter, Value>;
}

export interface Held {
  readonly parameter: Parameter;
  readonly value: Value;
  readonly isDefault: boolean;
}

/** A side is absent where its release has no such parameter. */
export interface Difference {
  readonly name: string;
  readonly a?: Held;
  readonly b?: Held;
}

export interface Comparison {
  /** At least one file has changed the parameter. In alphabetical order. */
  readonly differences: readonly Difference[];
  /** Both files leave it at the default, but the releases have different ones. */
  readonly changedDefaults: readonly Difference[];
}

export function compare(a: Side, b: Side): Comparison {
  const names = [...new Set([...a.release.parameters.keys(), ...b.release.parameters.keys()])].sort();
  const pairs = names.flatMap((name) => pairFor(name, a, b));
  return {
    differences: pairs.filter(differs),
    changedDefaults: pairs.filter(hasChangedDefault),
  };
}

/**
 * Pairs what both sides hold for a name. Parameters that a later release has merged are compared with their successor,
 * under their own names.
 */
function pairFor(name: string, a: Side, b: Side): Difference[] {
  const pair = { name, a: held(name, a), b: held(name, b) };
  if (pair.a && pair.b) return [pair];
  const [having, lacking] = pair.a ? [a, b] : [b, a];
  const counterpart = certainNames(name, lacking.release)[0];
  if (!counterpart) return [pair];
  if (having.release.order > lacking.release.order) return [];
  // A file that changes one of them has said what it wants, so the others at their defaults do not contradict it.
  const hasChangedSibling = certainNames(counterpart, having.release).some(
    (sibling) => !held(sibling, having)?.isDefault,
  );
  if (held(name, having)?.isDefault && hasChangedSibling) return [];
  return [{ name, a: pair.a ?? held(counterpart, a), b: pair.b ?? held(counterpart, b) }];
}

function certainNames(name: string, release: Release): string[] {
  return substitutesFor(name, release)
    .filter(({ certain }) => certain)
    .map(({ parameter }) => parameter.name);
}

function held(name: string, { release, settings }: Side): Held | undefined {
  const parameter = release.parameters.get(name);
  if (!parameter) return undefined;
  const value = settings.get(parameter) ?? parameter.default;
  return { parameter, value, isDefault: isDefault(value, parameter) };
}

function hasChangedDefault({ a, b }: Difference): boolean {
  if (!a?.isDefault || !b?.isDefault) return false;
  return !haveSameDefault(a.parameter, b.parameter);
}

function differs({ a, b }: Difference): boolean {
  if ((a?.isDefault ?? true) && (b?.isDefault ?? true)) return false;
  if (!a || !b) return true;
  const one = meaningOfValue(a.value, a.parameter);
  const other = meaningOfValue(b.value, b.parameter);
  return one !== other && !Object.is(one, other);
}
