import type { Command } from "commander";
import { writeSource } from "../../disk/writing";
import { fixAll } from "../../service/fixing";
import { printable } from "../../text/quoting";
import { counted } from "../../text/wording";
import { forEachInput, type Input } from "../inputs";
import { examples, type Flags, optionsOf, releaseOption, ruleOption } from "../options";
import { print } from "../output";

export function addFix(program: Command): void {
  program.command("fix")
    .description("apply the fixes that have one possible meaning, in place")
    .argument("<path...>", "files and folders")
    .option("--clamp", "also set each value that is out of range to its limit")
    .addOption(releaseOption())
    .addOption(ruleOption())
    .addHelpText("after", examples("fix tuned.par", "fix --clamp ."))
    .action((paths: string[], flags: Flags & { clamp?: boolean }) => void forEachInput(paths, optionsOf(flags), (input) => fix(input, flags.clamp)));
}

function fix({ path, document }: Input, clamp = false): void {
  const { applied, document: fixed } = fixAll(document, clamp ? ["safe", "clamp"] : ["safe"]);
  if (applied.length > 0) writeSource(path, fixed.source);
  const errors = fixed.findings().filter(({ severity }) => severity === "error").length;
  const done = applied.length > 0 ? `${counted(applied.length, "fix", "fixes")} applied` : "nothing to fix safely";
  print(`${printable(path)}: ${done}.${errors > 0 ? ` ${counted(errors, "error is", "errors are")} left, which "mosek-lsp check" lists.` : ""}`);
  const times = new Map<string, number>();
  for (const { title } of applied) times.set(title, (times.get(title) ?? 0) + 1);
  for (const [title, count] of times) print(`  ${printable(title)}${count > 1 ? ` (${counted(count, "time")})` : ""}`);
}
