/** Renames a part of a model. A declined rename is an error of the request, which editors show at the name. */
import { LSPErrorCodes, ResponseError } from "vscode-languageserver";
import { type Declined, prepareRename, rename } from "../../service";
import { keepsFormat } from "../edit-guard";
import { MODEL_FORMATS, offerFor } from "../offers";
import type { Feature } from "../session";
import { toRange, toWorkspaceEdit } from "../to-lsp";

export const renaming: Feature = (session) => {
  session.connection.onPrepareRename(({ textDocument: { uri }, position }) =>
    session.answer(uri, null, (document) => {
      const name = prepareRename(document, document.text.offsetAt(position));
      if (!name) return null;
      return "declined" in name ? toError(name) : { range: toRange(document.text, name), placeholder: name.text };
    }),
  );

  session.connection.onRenameRequest(({ textDocument: { uri }, position, newName }) =>
    session.answer(uri, null, (document, open) => {
      const edits = rename(document, document.text.offsetAt(position), newName);
      if (!edits || !keepsFormat(open)) return null;
      return "declined" in edits ? toError(edits) : toWorkspaceEdit(session, open, edits);
    }),
  );

  const options = session.client.textDocument?.rename?.prepareSupport ? { prepareProvider: true } : undefined;
  return { renameProvider: offerFor(session, "rename", MODEL_FORMATS, options) };
};

function toError({ declined }: Declined): ResponseError {
  return new ResponseError(LSPErrorCodes.RequestFailed, declined);
}
