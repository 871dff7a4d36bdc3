/** Packs the built extension as a .vsix. */
import { renameSync } from "node:fs";
import { createVSIX } from "@vscode/vsce";
import { exitWithError, root, vsixPath } from "./project";

async function main(): Promise<void> {
  // Written aside and renamed, because another run may be installing the last one.
  const draft = `${vsixPath}.${process.pid}.tmp`;
  await createVSIX({
    cwd: root,
    packagePath: draft,
    dependencies: false,
    // VS Code shows only pictures and links with a public address there, and the project has none.
    readmePath: "media/extension-page.md",
    allowMissingRepository: true,
    rewriteRelativeLinks: false,
  });
  renameSync(draft, vsixPath);
  console.log(`Wrote ${vsixPath}`);
}

main().catch(exitWithError);
