/** The flags of V8 that the program changes. V8 accepts cached code, Node's own too, only under the flags that made it. */
import { setFlagsFromString } from "node:v8";

const FLAGS = [
  // Nearly all objects here die young, so a larger young generation would only add to the memory in use.
  { tuned: "--semi-space-growth-factor=1", usual: "--semi-space-growth-factor=2" },
  // Each collection is then short. On a busy machine, waiting for helper threads doubles the time for a long log.
  { tuned: "--no-parallel-scavenge", usual: "--parallel-scavenge" },
  // Long work would drop the bytecode of the start, which the code cache is there to keep.
  { tuned: "--no-flush-bytecode", usual: "--flush-bytecode" },
];

export function tuneEngine(): void {
  for (const { tuned } of FLAGS) setFlagsFromString(tuned);
}

export function withUsualFlags<Result>(work: () => Result): Result {
  for (const { usual } of FLAGS) setFlagsFromString(usual);
  try {
    return work();
  } finally {
    tuneEngine();
  }
}
