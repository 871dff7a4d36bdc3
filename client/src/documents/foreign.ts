/** Gives a document that only shares our suffix to the language it belongs to. */
import { type Disposable, languages, workspace } from "vscode";
import type { BaseLanguageClient } from "vscode-languageclient";
import { listen, toServerUri } from "../server";

export function handBackForeignDocuments(client: BaseLanguageClient): Disposable {
  // A document is switched once while it is open, so that the user can switch it back.
  const switched = new WeakSet<object>();
  return listen(client, "mosek/foreignDocument", async ({ uri, languageId }) => {
    const known = await languages.getLanguages();
    const document = workspace.textDocuments.find((open) => toServerUri(client, open.uri) === uri);
    if (!document || switched.has(document) || !known.includes(languageId)) return;
    switched.add(document);
    await languages.setTextDocumentLanguage(document, languageId);
  });
}
