/** Changes between releases that no parameter's default or range shows, for a migration to point out. */
import { findRelease } from "../../catalogue/catalogue";
import type { Release } from "../../catalogue/types";

/** What is known about the solves that a migrated file steers. */
export interface Solves {
  /** Whether the file gives the parameter a value that matches, for at least one of them. */
  sometimesSets(parameter: string, value: RegExp): boolean;
  /** Whether it does so for all of them. */
  alwaysSets(parameter: string, value: RegExp): boolean;
  /** Whether a solve may be that of a continuous linear problem. Only a model in the file can rule that out. */
  mayBeLinear(): boolean;
}

interface ReleaseNote {
  /** The release that brought the change. */
  readonly since: string;
  readonly text: string;
  matters(solves: Solves): boolean;
}

const RELEASE_NOTES: readonly ReleaseNote[] = [
  {
    since: "12.0",
    text:
      "From MOSEK 12.0, an LP no longer returns its interior-point solution by default, only the basic one. " +
      "If your code reads the interior-point solution, set MSK_IPAR_REQUEST_INTPNT to MSK_ON.",
    matters: (solves) =>
      !solves.sometimesSets("MSK_IPAR_REQUEST_INTPNT", /^MSK_ON$/) &&
      !solves.alwaysSets("MSK_IPAR_INTPNT_BASIS", /_NEVER$/) &&
      !solves.alwaysSets("MSK_IPAR_OPTIMIZER", /_(SIMPLEX|MIXED_INT)$/) &&
      solves.mayBeLinear(),
  },
  {
    since: "12.0",
    text:
      "From MOSEK 12.0, MSK_OPTIMIZER_FREE_SIMPLEX runs primal and dual simplex concurrently, " +
      "or dual simplex if it has only one thread.",
    matters: (solves) => solves.sometimesSets("MSK_IPAR_OPTIMIZER", /_FREE_SIMPLEX$/) && solves.mayBeLinear(),
  },
];

/** Lists the changes that an upgrade passes and that can affect these solves. */
export function releaseNotes(from: Release, to: Release, solves: Solves): string[] {
  const passed = RELEASE_NOTES.filter(({ since }) => {
    const { order } = findRelease(since)!;
    return from.order < order && order <= to.order;
  });
  return passed.filter((note) => note.matters(solves)).map(({ text }) => text);
}
