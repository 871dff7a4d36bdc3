/** The `mosek-lsp` command. The server and the commands load apart, so that neither slows the other's start. */
import { setFlagsFromString } from "node:v8";

const TRANSPORTS = ["--stdio", "--node-ipc"];

// Nearly all objects here die young, so a larger young generation would only add to the memory in use.
setFlagsFromString("--semi-space-growth-factor=1");

// Editors put options of their own, such as --clientProcessId, before or after the transport.
const [first = ""] = process.argv.slice(2);
if (first.startsWith("--") && process.argv.some((argument) => TRANSPORTS.includes(argument))) {
  void import("../lsp/hosts/node.js").then(({ serveOnNode }) => serveOnNode());
} else {
  void import("./program.js").then(({ run }) => run(process.argv));
}
