/** What the editor's parameter browser and its list of recipes ask. */
import { browseParameters, describeRow, locateRow } from "../../service/browsing";
import { recipesFor } from "../../service/recipes";
import { findingsAtHand } from "../background";
import { toRange } from "../conversion";
import type { Feature } from "../session";

export const browser: Feature = (session) => {
  session.onRequest("mosek/browseParameters", ({ uri }) => session.answerForLatest(uri, null, (document) =>
    (document.reading ? { release: document.release.id, groups: browseParameters(document, findingsAtHand(document)) } : null)));

  session.onRequest("mosek/describeParameter", ({ uri, name }) => session.answerForLatest(uri, null, (document) =>
    describeRow(document, name, { links: session.clientOptions.hasVsCodeCommands }) ?? null));

  session.onRequest("mosek/locateParameter", ({ uri, name }) => session.answerForLatest(uri, null, (document) => {
    const span = locateRow(document, name, findingsAtHand(document));
    return span ? toRange(document.text, span) : null;
  }));

  session.onRequest("mosek/recipes", ({ uri, position }) => session.answer(uri, [], (document) =>
    recipesFor(document, document.text.offsetAt(position)).map(({ span, ...recipe }) => ({ ...recipe, range: toRange(document.text, span) }))));

  return {};
};
