/** Talks to the built server. */
import { TextDocument } from "vscode-languageserver-textdocument";
import { LanguageClient } from "../../scripts/language-client";
import { COMMAND } from "./command";

export const PULLING = { textDocument: { diagnostic: {} } };
/** For a client that takes code actions with their edits, and not only commands. */
export const CODE_ACTIONS = {
  codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: [] } }, isPreferredSupport: true },
};

/** Call `stop` when done. */
export function startServer(capabilities = {}, initializeParams = {}) {
  return LanguageClient.start([COMMAND], { capabilities, ...initializeParams });
}

export function range(line, character, endLine = line, endCharacter = character) {
  return { start: { line, character }, end: { line: endLine, character: endCharacter } };
}

export function edited(text, edits) {
  return TextDocument.applyEdits(TextDocument.create("", "", 0, text), edits);
}
