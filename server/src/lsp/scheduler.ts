/** Runs long work in slices between requests, and drops it when its result is no longer wanted. */
import type { CancellationToken } from "vscode-languageserver";
import type { Slices } from "../base/slices";

/** How long the server works without looking for requests. */
const SLICE_MS = 8;

interface SlicedWork {
  /** The token of the request which asked for the work. */
  readonly token?: CancellationToken;
  /** False once the result would be stale. */
  readonly isCurrent?: () => boolean;
  /** Called after each slice that leaves work to do. */
  readonly onPause?: () => void;
}

/** Runs the slices to their end. Gives undefined if the work is cancelled or goes stale before that. */
export async function runSliced<Result>(
  slices: Slices<Result>,
  { token, isCurrent, onPause }: SlicedWork,
): Promise<{ result: Result } | undefined> {
  while (!token?.isCancellationRequested && isCurrent?.() !== false) {
    const sliceEnd = performance.now() + SLICE_MS;
    let step = slices.next();
    while (!step.done && performance.now() < sliceEnd) step = slices.next();
    if (step.done) return { result: step.value };
    onPause?.();
    await nextTurn();
  }
  return undefined;
}

/** Lets the messages that have arrived be handled. A browser has no `setImmediate`. */
export function nextTurn(): Promise<void> {
  const schedule = globalThis.setImmediate ?? setTimeout;
  return new Promise((resolve) => {
    schedule(resolve);
  });
}
