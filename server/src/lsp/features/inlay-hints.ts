/** The hints that an editor shows after the values of settings. */
import { inlayHints } from "../../service";
import type { Feature } from "../session";
import { toSpan } from "../to-lsp";

export const inlays: Feature = (session) => {
  const requests = session.connection.languages.inlayHint;
  // VS Code's padding is a third of the font's size, which does not read as a gap. Other editors pad with a space.
  const gap = session.clientOptions.hasVsCodeCommands ? " " : "";
  requests.on(({ textDocument: { uri }, range }) =>
    session.answer(uri, [], (document) =>
      inlayHints(document, toSpan(document.text, range)).map(({ offset, label }) => ({
        position: document.text.positionAt(offset),
        label: gap + label,
        paddingLeft: true,
      })),
    ),
  );

  // Another release has other defaults and numbers.
  session.changed.event(({ cause }) => {
    if (cause === "surroundings" && session.client.workspace?.inlayHint?.refreshSupport) {
      void Promise.resolve(requests.refresh()).catch(() => undefined);
    }
  });
  return { inlayHintProvider: true };
};
