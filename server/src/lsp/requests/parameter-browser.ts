/** What the editor's parameter browser and its list of recipes ask. */
import { browseParameters, describeRow, locateRow, recipesFor } from "../../service";
import { findingsAtHand } from "../model-checks";
import type { Feature } from "../session";
import { toRange } from "../to-lsp";

export const browser: Feature = (session) => {
  session.onRequest("mosek/browseParameters", ({ uri }) =>
    session.answerForLatest(uri, null, (document) =>
      document.parsed
        ? { release: document.release.id, groups: browseParameters(document, findingsAtHand(document)) }
        : null,
    ),
  );

  session.onRequest("mosek/describeParameter", ({ uri, name }) =>
    session.answerForLatest(
      uri,
      null,
      (document) => describeRow(document, name, { links: session.clientOptions.hasVsCodeCommands }) ?? null,
    ),
  );

  session.onRequest("mosek/locateParameter", ({ uri, name }) =>
    session.answerForLatest(uri, null, (document) => {
      const span = locateRow(document, name, findingsAtHand(document));
      return span ? toRange(document.text, span) : null;
    }),
  );

  session.onRequest("mosek/recipes", ({ uri, position }) =>
    session.answer(uri, [], (document) =>
      recipesFor(document, document.text.offsetAt(position)).map(({ span, ...recipe }) => ({
        ...recipe,
        range: toRange(document.text, span),
      })),
    ),
  );

  return {};
};
