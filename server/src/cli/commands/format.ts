import type { Command } from "commander";
import { writeSource } from "../../disk/writing";
import { printable } from "../../text/quoting";
import { applyEdits } from "../../text/span";
import { Text } from "../../text/text";
import { forEachInput, type Input } from "../inputs";
import { examples } from "../options";
import { EXIT, print, raiseExitCode, remark } from "../output";

export function addFormat(program: Command): void {
  program.command("format")
    .description("lay files out neatly, in place; MOSEK reads the same before and after")
    .argument("<path...>", "files and folders")
    .option("--check", "change nothing, and exit with 1 if a file would change")
    .addHelpText("after", examples("format tuned.par", "format --check ."))
    .action((paths: string[], { check }: { check?: boolean }) => void forEachInput(paths, {}, (input) => format(input, check)));
}

function format({ path, document: { reading, source } }: Input, checkOnly = false): void {
  const edits = reading?.format?.() ?? [];
  if (!Array.isArray(edits)) {
    remark(`${printable(path)}: The file is not formatted. ${edits.declined}`);
    return raiseExitCode(EXIT.findings);
  }
  if (edits.length === 0) return;
  if (checkOnly) raiseExitCode(EXIT.findings);
  else writeSource(path, { ...source, text: Text.of(applyEdits(source.text.toString(), edits)) });
  print(`${printable(path)}: ${checkOnly ? "would be formatted" : "formatted"}.`);
}
