/** Models that MOSEK 11.2 has written, and how long it takes to read them. */
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, renameSync } from "node:fs";
import { join } from "node:path";
import { CACHE } from "../editor/cache";
import { root } from "../project";

const MODELS = join(CACHE, "models");

/** Variables are named as `x17`, or with two indexes as `flow_17_3`. */
type Naming = "numbered" | "indexed";

/** Gives the path of a linear model with as many variables as rows. It is written on first use. */
export function writtenModel(rows: number, suffix: string, termsPerRow = 8, naming: Naming = "numbered"): string {
  const path = join(MODELS, `${rows}x${termsPerRow}-${naming}.${suffix}`);
  if (existsSync(path)) return path;
  mkdirSync(MODELS, { recursive: true });
  const draft = join(MODELS, `draft-${process.pid}.${suffix}`);
  runPeer("write", String(rows), String(termsPerRow), naming, draft);
  renameSync(draft, path);
  return path;
}

/** Measures in milliseconds how long `Task.readdata` takes, without the start of Python. */
export function mosekReadTime(path: string): number {
  return Number(runPeer("read", path));
}

function runPeer(...args: string[]): string {
  const oracle = [join(root, "test/mosek/oracle/mosek-verdict"), "--release", "11.2", "--python-path"];
  const PYTHONPATH = execFileSync("python3", oracle, { encoding: "utf8" }).trim();
  return execFileSync("python3", ["-B", join(root, "scripts/bench/mosek_peer.py"), ...args], {
    encoding: "utf8",
    env: { ...process.env, PYTHONPATH },
  });
}
