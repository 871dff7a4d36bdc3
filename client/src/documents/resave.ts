/** Keeps the editor in step while the server rewrites a saved file in another encoding. */
import { commands, type TextDocument, Uri, window, workspace } from "vscode";
import type { ExecuteCommandSignature } from "vscode-languageclient";
import { RESAVE_COMMAND } from "../../../server/src/lsp/protocol";

export async function resaveMiddleware(
  command: string,
  args: unknown[],
  next: ExecuteCommandSignature,
): Promise<unknown> {
  if (command !== RESAVE_COMMAND) return next(command, args);
  const document = await workspace.openTextDocument(Uri.parse(String(args[0])));
  if (document.isDirty && !(await document.save())) {
    void window.showErrorMessage("The file could not be saved, so its encoding is unchanged.");
    return undefined;
  }
  const result: unknown = await next(command, args);
  await reloadAsUtf8(document);
  return result;
}

/**
 * Has the editor read the saved file again. VS Code notices the new bytes late or never, and until then its next save
 * is a conflict or brings the old encoding back.
 */
async function reloadAsUtf8(document: TextDocument): Promise<void> {
  await window.showTextDocument(document);
  if (document.isDirty) return;
  // This drops an encoding that the user has chosen for the file.
  // VS Code has the option from 1.100, and ignores it before.
  await Reflect.apply(workspace.openTextDocument, workspace, [document.uri, { encoding: "utf8" }]);
  await commands.executeCommand("workbench.action.files.revert", document.uri);
}
