/**
 * Makes `npm install --global GIT-URL` work.
 * To build the package, npm runs an install inside a temporary clone, and hands `--global` down to it.
 * That links the package's global folder to the clone, so the real files land in the clone and are deleted with it.
 */
import { existsSync, mkdirSync, realpathSync, unlinkSync } from "node:fs";
import { basename, join } from "node:path";
import manifest from "../package.json";
import { root } from "./project";

const prefix = process.env.npm_config_global_prefix;
// This variable marks the inner install, which still needs its link. npm runs `prepare` once more after it.
const isInnerInstall = "_PACOTE_NO_PREPARE_" in process.env;

if (prefix && !isInnerInstall && basename(root).startsWith("git-clone")) {
  const folder = join(prefix, process.platform === "win32" ? "" : "lib", "node_modules", manifest.name);
  if (existsSync(folder) && realpathSync(folder) === realpathSync(root)) {
    unlinkSync(folder);
    mkdirSync(folder);
  }
}
