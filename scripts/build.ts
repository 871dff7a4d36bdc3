/**
 * Bundles the command (which is also the language server) and the VS Code client into dist/, for Node and for a
 * browser.
 */
import { mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { build, type BuildOptions, type Plugin } from "esbuild";
import { licenceNotices } from "./licence-notices";
import { root } from "./project";

const IN_BROWSER: BuildOptions = { platform: "browser", target: "es2022" };

const bundles: BuildOptions[] = [
  { entryPoints: ["client/page/overview.ts", "client/page/overview.css"], platform: "browser", target: "chrome122" },
  { entryPoints: { "mosek-lsp": "server/src/cli/main.ts" } },
  { entryPoints: { extension: "client/src/extension.ts" }, external: ["vscode"] },
  { entryPoints: { "web-extension": "client/src/extension.ts" }, external: ["vscode"], format: "cjs", ...IN_BROWSER },
  { entryPoints: { "web-server": "server/src/lsp/hosts/web.ts" }, ...IN_BROWSER },
];

const SHEBANG = "#!/usr/bin/env node\n";

/**
 * V8 reads JSON faster than the same data as an object literal, and skips a string quickly where the data is never
 * used.
 */
const jsonAsString: Plugin = {
  name: "json-as-string",
  setup(bundler) {
    bundler.onLoad({ filter: /\.json$/ }, ({ path }) => {
      const compact = JSON.stringify(JSON.parse(readFileSync(path, "utf8")));
      return { contents: `module.exports = JSON.parse(${JSON.stringify(compact)});`, loader: "js" };
    });
  },
};

async function main(): Promise<void> {
  const results = await Promise.all(
    bundles.map((bundle) =>
      build({
        absWorkingDir: root,
        outdir: "dist",
        bundle: true,
        platform: "node",
        target: "node20",
        // Names stay, so that a stack trace in a bug report can be read.
        minifyWhitespace: true,
        minifySyntax: true,
        lineLimit: 500,
        legalComments: "none",
        // Its default entry is UMD, whose `require` calls a bundler cannot follow.
        alias: { "jsonc-parser": "jsonc-parser/lib/esm/main.js" },
        plugins: [jsonAsString],
        metafile: true,
        write: false,
        logLevel: "warning",
        ...bundle,
      }),
    ),
  );
  for (const { path, text } of results.flatMap((result) => result.outputFiles ?? [])) {
    if (path.endsWith("mosek-lsp.js")) replaceFile(path, text.startsWith("#!") ? text : SHEBANG + text, 0o755);
    else replaceFile(path, text);
  }
  const inputs = results.flatMap((result) => Object.keys(result.metafile?.inputs ?? {}));
  replaceFile(join(root, "dist/THIRD-PARTY-NOTICES.txt"), licenceNotices(inputs));
  copyManual();
}

/** Copies the pages of docs/ for the extension, without the pictures, which would more than double its size. */
function copyManual(): void {
  for (const page of readdirSync(join(root, "docs")).filter((name) => name.endsWith(".md"))) {
    const text = readFileSync(join(root, "docs", page), "utf8");
    replaceFile(join(root, "dist/manual", page), text.replace(/^!\[.*\]\(.*\)\s*/gm, ""));
  }
}

/** By renaming, so that a test or an editor that is starting the old file never reads half of the new one. */
function replaceFile(path: string, text: string, mode = 0o644): void {
  mkdirSync(dirname(path), { recursive: true });
  const draft = `${path}.${process.pid}.tmp`;
  writeFileSync(draft, text, { mode });
  renameSync(draft, path);
}

main().catch((error: Error) => {
  // esbuild has printed its own errors.
  if (!("errors" in error)) console.error(error);
  process.exit(1);
});
