/** `mosek-lsp explain`: describes a parameter, a constant or a rule, or searches the parameters. */
import type { Command } from "commander";
import { defaultRelease, explain, PROJECT_FILE_NAME, type Release } from "../../service";
import { plainText } from "../../text/wording/markdown";
import { quoted } from "../../text/wording/quoting";
import { examples, type Flags, releaseOption } from "../options";
import { complain, EXIT, print, raiseExitCode, remark } from "../output";
import { optionsFor, ProjectError } from "../projects";

export function addExplain(program: Command): void {
  program
    .command("explain")
    .description("describe a parameter, a constant or a rule, or search the parameters")
    .argument("<words...>", "a name, a rule's code, or plain words")
    .addOption(releaseOption(undefined, "the MOSEK release"))
    .addHelpText(
      "after",
      examples(
        "explain MSK_DPAR_MIO_TOL_REL_GAP",
        "explain iparam.num_threads",
        "explain out-of-range",
        "explain time limit",
      ),
    )
    .action(async (words: string[], flags: Flags) => {
      const release = flags.release ?? (await releaseOfProject());
      if (!release) return;
      const query = words.join(" ").trim();
      const markdown = explain(query, release);
      if (markdown) return print(plainText(markdown));
      remark(`Nothing in MOSEK ${release.id} matches ${quoted(query)}.`);
      raiseExitCode(EXIT.findings);
    });
}

/** Finds the release of the working folder. Gives undefined if its project file is faulty. */
async function releaseOfProject(): Promise<Release | undefined> {
  try {
    return (await optionsFor(PROJECT_FILE_NAME, {})).release?.release ?? defaultRelease();
  } catch (error) {
    if (!(error instanceof ProjectError)) throw error;
    complain(`${error.path}: ${error.message}`);
    return undefined;
  }
}
