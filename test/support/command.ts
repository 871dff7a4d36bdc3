/** Runs the built command in a folder of its own. */
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { childEnvironment } from "../../scripts/project";

export const COMMAND = join(__dirname, "../../dist/mosek-lsp.js");

const folders = [];
process.on("exit", () => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true })));

/** A folder with these files, by relative path. It is removed when the tests end. */
export function projectWith(files) {
  const folder = mkdtempSync(join(tmpdir(), "mosek-lsp-"));
  folders.push(folder);
  const path = (name) => join(folder, name);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content);
  }
  const runWith = (options, ...args) =>
    spawnSync(process.execPath, [COMMAND, ...args], {
      cwd: folder,
      encoding: "utf8",
      env: { ...childEnvironment(), FORCE_COLOR: "" },
      ...options,
    });
  return {
    folder,
    path,
    runWith,
    run: (...args) => runWith({}, ...args),
    read: (name, encoding = "utf8") => readFileSync(path(name), encoding),
  };
}

export function framed(...lines) {
  return ["BEGIN MOSEK", ...lines, "END MOSEK", ""].join("\n");
}
