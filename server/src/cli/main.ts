/** The `mosek-lsp` command. The server and the commands load apart, so that neither slows the other's start. */
import { wantsServer } from "../launcher/wants-server";

async function main(): Promise<void> {
  if (wantsServer(process.argv)) {
    const { serveOnNode } = await import("../lsp/hosts/node.js");
    serveOnNode();
  } else {
    const { run } = await import("./program.js");
    await run(process.argv);
  }
}

void main();
