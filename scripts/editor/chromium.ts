/** Finds or installs a Chromium, and keeps it off the network. */
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { networkInterfaces } from "node:os";
import { join } from "node:path";
import { brotliDecompressSync } from "node:zlib";
import { type Browser, chromium } from "playwright-core";
import { findOnPath } from "../project";
import { cached, npmInstall } from "./cache";

/** The version of @sparticuz/chromium, which holds a headless build for Linux on x64. */
const VERSION = "153.0.0";
/** VS Code for the web gives each webview a host name of its own. */
const LOOPBACK_ONLY = "MAP *.localhost 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1";

export function launchChromium(): Promise<Browser> {
  const { executablePath, libraries } = installChromium();
  return chromium.launch({
    executablePath,
    env: { ...process.env, ...(libraries && { LD_LIBRARY_PATH: libraries }) },
    args: ["--disable-gpu", "--disable-quic", "--disable-lcd-text", `--host-resolver-rules=${LOOPBACK_ONLY}`],
  });
}

export function installChromium(): { executablePath: string; libraries?: string } {
  const existing =
    process.env.MOSEK_LSP_CHROMIUM || ["chromium", "chromium-browser", "google-chrome"].map(findOnPath).find(Boolean);
  if (existing) return { executablePath: existing };
  if (process.platform !== "linux" || process.arch !== "x64") {
    throw new Error("Set MOSEK_LSP_CHROMIUM to the program file of Chromium or Chrome.");
  }
  const folder = cached(`chromium-${VERSION}`, unpackChromium);
  return { executablePath: join(folder, "chromium"), libraries: join(folder, "lib") };
}

function unpackChromium(folder: string): void {
  npmInstall(folder, `@sparticuz/chromium@${VERSION}`);
  const unpacked = (name: string): Buffer =>
    brotliDecompressSync(readFileSync(join(folder, "node_modules/@sparticuz/chromium/bin", `${name}.br`)));
  writeFileSync(join(folder, "chromium"), unpacked("chromium"), { mode: 0o755 });
  for (const archive of ["al2023.tar", "swiftshader.tar"]) {
    execFileSync("tar", ["-xf", "-"], { cwd: folder, input: unpacked(archive) });
  }
  rmSync(join(folder, "node_modules"), { recursive: true });
}

/**
 * Keeps this script off the network, which Chromium probes whatever its flags say. Where Linux allows it, this starts
 * the script again in a network namespace that has only loopback, and exits with its status. Otherwise, and in that
 * second run, it returns.
 */
export async function confineToLoopback(): Promise<void> {
  const addresses = Object.values(networkInterfaces()).flat();
  if (addresses.every((address) => address?.internal)) return;
  const asRoot = process.getuid?.() === 0 ? [] : ["--map-root-user"];
  const confined = [...asRoot, "--net", "sh", "-c", 'ip link set lo up && exec "$@"', "sh"];
  if (spawnSync("unshare", [...confined, "true"]).status !== 0) {
    console.error("No network namespace is available, so only Chromium's own flags keep it off the network.");
    return;
  }
  const child = spawn("unshare", [...confined, process.execPath, ...process.execArgv, ...process.argv.slice(1)], {
    stdio: "inherit",
  });
  for (const signal of ["SIGINT", "SIGTERM"] as const) process.on(signal, () => child.kill(signal));
  const [status] = (await once(child, "exit")) as [number | null];
  process.exit(status ?? 1);
}
