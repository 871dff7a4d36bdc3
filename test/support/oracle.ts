/** Asks a real MOSEK release about many files at once. */
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const ORACLE = join(__dirname, "../mosek/oracle/mosek-verdict");

export const RELEASES_WITH_WHEELS = ["10.1", "10.2", "11.0", "11.1", "11.2", "12.0"];

/** One verdict for each content, a string or bytes, in order. */
export function verdicts(contents, suffix, release = "10.2", { digest = false } = {}) {
  return inScratchFolder((folder) => {
    const files = contents.map((content, index) => {
      writeFileSync(join(folder, `${index}.${suffix}`), content);
      return `${index}.${suffix}`;
    });
    const output = python([ORACLE, "--release", release, ...(digest ? ["--digest"] : []), ...files], { cwd: folder });
    return output
      .split("\n")
      .filter(Boolean)
      .map((line) => JSON.parse(line));
  });
}

/**
 * Runs Python code that can import this release, in a folder of its own, and returns what it prints.
 * It must never solve.
 */
export function runWithMosek(code, release = "10.2", input = "") {
  const PYTHONPATH = python([ORACLE, "--release", release, "--python-path"]).trim();
  return inScratchFolder((cwd) => python(["-c", code], { cwd, input, env: { ...process.env, PYTHONPATH } }));
}

export function inScratchFolder(work) {
  const folder = mkdtempSync(join(tmpdir(), "mosek-lsp-"));
  try {
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function python(args, options = {}) {
  return execFileSync("python3", args, { encoding: "utf8", maxBuffer: 2 ** 30, ...options });
}
