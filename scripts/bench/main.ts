/** Runs the benchmarks that the arguments name, or all, and prints a table for each. */
import { plainText, table } from "../../server/src/text/wording/markdown";
import { exitWithError } from "../project";
import { awkwardFiles } from "./awkward-files";
import { configurationEdit } from "./configuration-edit";
import { diagnosis } from "./diagnosis";
import { manyFiles } from "./many-files";
import type { Benchmark, Row } from "./measuring";
import { modelChecks } from "./model-checks";
import { indexedNames, modelCommand } from "./model-command";
import { longLine, modelEditing } from "./model-editing";
import { parameterEdit } from "./parameter-edit";
import { parameterServer } from "./parameter-server";
import { releaseStart } from "./release-start";
import { solverLog } from "./solver-log";
import { sourceScan } from "./source-scan";

const BENCHMARKS: Readonly<Record<string, Benchmark>> = {
  "parameter-edit": parameterEdit,
  "parameter-server": parameterServer,
  "release-start": releaseStart,
  "source-scan": sourceScan,
  "configuration-edit": configurationEdit,
  "opf-command": () => modelCommand("opf"),
  "model-checks": modelChecks,
  diagnosis,
  "opf-editing": () => modelEditing("opf"),
  "ptf-command": () => modelCommand("ptf"),
  "ptf-editing": () => modelEditing("ptf"),
  "indexed-names": indexedNames,
  "long-line": longLine,
  "many-files": manyFiles,
  "awkward-files": awkwardFiles,
  "solver-log": solverLog,
};

async function main(names: readonly string[]): Promise<void> {
  const unknown = names.find((name) => !Object.hasOwn(BENCHMARKS, name));
  if (unknown) throw new Error(`There is no benchmark ${unknown}. There are: ${Object.keys(BENCHMARKS).join(", ")}.`);
  for (const name of names.length > 0 ? names : Object.keys(BENCHMARKS)) {
    const rows = await BENCHMARKS[name]();
    console.log(`\n${name}\n${plainText(table(["Work", "Measured", "Figure", "Target"], rows.map(cells)))}`);
  }
}

function cells({ work, measured, figure, target }: Row): string[] {
  return [
    work,
    measured,
    String(Number(figure.toPrecision(3))),
    target === undefined ? "-" : `${target}, ${figure <= target ? "met" : "MISSED"}`,
  ];
}

main(process.argv.slice(2)).catch(exitWithError);
