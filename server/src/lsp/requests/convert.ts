/** What the editor's command for copying settings asks. */
import { convert, TARGETS } from "../../service";
import type { Feature } from "../session";
import { toSpan } from "../to-lsp";

export const converting: Feature = (session) => {
  session.onRequest("mosek/conversionTargets", () => Object.entries(TARGETS).map(([id, { title }]) => ({ id, title })));

  session.onRequest("mosek/convert", ({ uri, to, range }) =>
    session.answer(uri, { declined: "There is no MOSEK setting in this file." }, (document) =>
      Object.hasOwn(TARGETS, to)
        ? convert(document, TARGETS[to], range && toSpan(document.text, range))
        : { declined: "There is no such target." },
    ),
  );

  return {};
};
