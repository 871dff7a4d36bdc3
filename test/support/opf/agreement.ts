/** Compares what we say about a model file with a verdict of MOSEK. */
import { isDeepStrictEqual } from "node:util";
import { findRelease } from "../../../server/src/catalogue/catalogue";
import { formatOfFile } from "../../../server/src/service/formats";
import { PLAIN_STORAGE } from "../../../server/src/text/source";
import { Text } from "../../../server/src/text/text";
import { openText } from "../marked";

/** Undefined if they agree. */
export function disagreement(text, verdict, release, storage = PLAIN_STORAGE, file = "test.opf") {
  const outcome = formatOfFile(file)
    .read({ text: Text.of(text), storage })
    .mosek.outcome(findRelease(release));
  const settings = Object.fromEntries([...outcome.settings].map(([{ name }, value]) => [name, asJson(value)]));
  const ours = { accepted: outcome.accepted, settings, size: withoutZeros(outcome.size) };
  const theirs = { accepted: verdict.accepted, settings: verdict.settings, size: withoutZeros(verdict.size) };
  if (!isDeepStrictEqual(ours, theirs))
    return `we say ${JSON.stringify(ours)}, MOSEK ${JSON.stringify({ ...theirs, error: verdict.error })}`;
  if (!verdict.accepted && errorCodes(text, release, storage, file).length === 0)
    return `MOSEK gives ${verdict.error}, and we show no error`;
  return undefined;
}

export function errorCodes(text, release, storage = PLAIN_STORAGE, file = "test.opf") {
  return openText(file, text, { release: { release: findRelease(release), reason: "as the test asks" } }, storage)
    .findings()
    .filter(({ severity }) => severity === "error")
    .map(({ code }) => code);
}

function withoutZeros(size = {}) {
  return Object.fromEntries(Object.entries(size).filter(([, count]) => count !== 0));
}

function asJson(value) {
  return Number.isFinite(value) ? value : String(value).replace("Infinity", "inf").toLowerCase();
}
