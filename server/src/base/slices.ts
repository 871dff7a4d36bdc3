/** Work that pauses every few milliseconds, so that a server can answer requests, or drop what has gone stale. */

export type Slices<Result = void> = Generator<void, Result, void>;

export function runToEnd<Result>(slices: Slices<Result>): Result {
  for (let step = slices.next(); ; step = slices.next()) if (step.done) return step.value;
}
