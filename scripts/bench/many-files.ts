/** Many small files, in the command and in the server. */
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../project";
import { median, ratio, type Row } from "./measuring";
import { inScratchFolder, memoryOf, PUBLISH, runCommand, startServer } from "./processes";

const FILES = 1000;
const EXAMPLES = ["tuned.par", "mistakes.par", "workshop.opf", "mistakes.opf"].map((name) => ({
  name,
  text: readFileSync(join(root, "examples", name), "utf8"),
}));

export async function manyFiles(): Promise<Row[]> {
  return [await inScratchFolder(checkFolder), await openAndClose()];
}

function checkFolder(folder: string): Row {
  for (let index = 0; index < FILES; index++) {
    const { name, text } = EXAMPLES[index % EXAMPLES.length];
    writeFileSync(join(folder, `${index}-${name}`), text);
  }
  const timeOf = (path: string): number =>
    median([1, 2, 3].map(() => runCommand(["check", path], [0, 1]).milliseconds));
  return ratio(
    "check on a folder of 1,000 small files / on one",
    timeOf(folder),
    timeOf(join(folder, "1-mistakes.par")),
    "ms",
  );
}

/**
 * Measures the memory that closed documents leave behind. The first thousand warm the server up, so that its compiled
 * code does not count as growth.
 */
async function openAndClose(): Promise<Row> {
  const server = await startServer();
  try {
    const held: number[] = [];
    for (let index = 1; index <= 2 * FILES; index++) {
      const { name, text } = EXAMPLES[index % EXAMPLES.length];
      const uri = `untitled:${index}-${name}`;
      await server.open(uri, text + "\n".repeat(20_000));
      await server.take(PUBLISH, (published) => published.uri === uri);
      await server.notify("textDocument/didClose", { textDocument: { uri } });
      if (index % FILES === 0) held.push((await memoryOf(server)).held);
    }
    return ratio("Memory held after opening and closing 1,000 documents / before", held[1], held[0], "MB", 1.1);
  } finally {
    server.stop();
  }
}
