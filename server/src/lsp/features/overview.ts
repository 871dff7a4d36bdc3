/** Answers the editor's page that pictures a model, and lets other requests go first. */
import { modelOverview, NO_MODEL } from "../../service/overview";
import { nextTurn, SLICE_MS } from "../background";
import type { OverviewAnswer } from "../protocol";
import type { Feature, OpenDocument, Session } from "../session";

export const overview: Feature = (session) => {
  session.onRequest("mosek/overview", ({ uri }) => {
    if (!session.documents.has(uri)) return { declined: NO_MODEL };
    const failure = { declined: "The overview failed. The MOSEK output has the reason." };
    return session.answerForLatest(uri, failure, (_, open) => answer(session, open));
  });
  return {};
};

async function answer({ documents }: Session, open: OpenDocument): Promise<OverviewAnswer> {
  const { uri, version, document } = open;
  const { source } = document;
  const slices = modelOverview(document);
  while (documents.get(uri) === open && document.source === source) {
    const sliceEnd = performance.now() + SLICE_MS;
    let step = slices.next();
    while (!step.done && performance.now() < sliceEnd) step = slices.next();
    if (step.done) return typeof step.value === "string" ? { declined: step.value } : { version, overview: step.value };
    await nextTurn();
  }
  return null;
}
