/** The hover, as Markdown or as plain text. */
import { hover } from "../../service";
import type { Feature } from "../session";
import { prefersMarkdown, toMarkup, toRange } from "../to-lsp";

export const hovers: Feature = (session) => {
  const kinds = session.client.textDocument?.hover?.contentFormat;
  const links = session.clientOptions.hasVsCodeCommands === true && prefersMarkdown(kinds);
  session.connection.onHover(({ textDocument: { uri }, position }) =>
    session.answer(uri, null, (document) => {
      const found = hover(document, document.text.offsetAt(position), { links });
      return found ? { contents: toMarkup(found.markdown, kinds), range: toRange(document.text, found.span) } : null;
    }),
  );
  return { hoverProvider: true };
};
