/**
 * Opens the suggestions for a word that was typed before the server could answer. VS Code asks only on the next key.
 */
import { commands, window } from "vscode";

const WORD_AT_END = /\b[A-Za-z]\w*$/;

export async function suggestForEarlyTyping(languageIds: readonly string[]): Promise<void> {
  const editor = window.activeTextEditor;
  if (!editor || !languageIds.includes(editor.document.languageId)) return;
  const { document, selection } = editor;
  // A file that is restored with unsaved changes is dirty at its first version.
  const wasTypedIn = document.isDirty && document.version > 1;
  const beforeCursor = document.lineAt(selection.active).text.slice(0, selection.active.character);
  if (!wasTypedIn || !selection.isEmpty || !WORD_AT_END.test(beforeCursor)) return;
  // With `auto`, nothing is shown if there is nothing to suggest.
  await commands.executeCommand("editor.action.triggerSuggest", { auto: true });
}
