/** The flags of V8 that the program changes. V8 accepts cached code, Node's own too, only under the flags that made it. */
import { setFlagsFromString } from "node:v8";
import { wantsServer } from "./wants-server";

const COMMON_FLAGS = [
  // Nearly all objects here die young, so a larger young generation would only add to the memory in use.
  { tuned: "--semi-space-growth-factor=1", usual: "--semi-space-growth-factor=2" },
  // Long work would drop the bytecode of the start, which the code cache is there to keep.
  { tuned: "--no-flush-bytecode", usual: "--flush-bytecode" },
];
const COMMAND_FLAGS = [
  // On a busy machine, waiting for helper threads at each collection doubles the time for a long log.
  { tuned: "--no-parallel-scavenge", usual: "--parallel-scavenge" },
];
const NODE_20_SERVER_FLAGS = [
  // Node 20 optimizes the check of a small file after ten edits, which delays the next ones by more than it saves.
  // Later releases have a quicker compiler for that, and no such flag.
  { tuned: "--interrupt-budget=500000", usual: "--interrupt-budget=67584" },
];
const SERVER_FLAGS = process.versions.v8.startsWith("11.3.") ? NODE_20_SERVER_FLAGS : [];
const FLAGS = [...COMMON_FLAGS, ...(wantsServer(process.argv) ? SERVER_FLAGS : COMMAND_FLAGS)];

/** Call this after Node's modules are loaded, which then still come from Node's cache. */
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
