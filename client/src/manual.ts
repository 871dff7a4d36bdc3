/** Opens the pages of the manual that ship with the extension. */
import { commands, type Disposable, Uri, window } from "vscode";

/** The link of a finding's code. An address of the page itself would open its Markdown source. */
export const RULE_LINK = `command:mosek.showRule?${encodeURIComponent('["')}{code}${encodeURIComponent('"]')}`;

export function registerManual(extension: Uri): Disposable[] {
  const manual = Uri.joinPath(extension, "dist/manual");
  return [
    commands.registerCommand("mosek.showManual", () => showPage(Uri.joinPath(manual, "editor.md"))),
    commands.registerCommand("mosek.showRule", (code?: unknown) =>
      showPage(Uri.joinPath(manual, "rules.md").with({ fragment: typeof code === "string" ? code : "" }))),
  ];
}

/** Shows a page rendered, at the heading that its fragment names. */
async function showPage(page: Uri): Promise<void> {
  try {
    await commands.executeCommand("markdown.showPreviewToSide", page);
  } catch {
    // The preview is a built-in extension, which the user can disable.
    await window.showTextDocument(page.with({ fragment: "" }));
  }
}
