/** The product's view of a file, in the shape of the oracle's verdicts. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { findRelease } from "../../server/src/catalogue/catalogue";
import { spellDouble } from "../../server/src/settings/spelling";
import { decode, encode } from "../../server/src/text/decoding";
import { openText } from "./marked";

export function forRelease(id) {
  return { release: { release: findRelease(id), reason: "in this test" } };
}

/** Opens a string or bytes the way the command opens a file. */
export function openContent(file, content, release = "10.2") {
  const { text, storage } = decode(Buffer.from(content));
  return openText(file, text, forRelease(release), storage);
}

export function predictedVerdict(document) {
  const { accepted, error, settings } = document.format.read(document.source).mosek.outcome(document.release);
  const asJson = (value) => (typeof value === "number" && !Number.isFinite(value) ? spellDouble(value) : value);
  return {
    accepted,
    error,
    settings: Object.fromEntries([...settings].map(([{ name }, value]) => [name, asJson(value)])),
  };
}

export function errorsOf(document) {
  return document.findings().filter(({ severity }) => severity === "error");
}

/** Model-written files with what MOSEK made of them, each with its bytes as `content`. */
export function recordedCases(suffix) {
  const lines = readFileSync(join(__dirname, `../fixtures/verdicts/${suffix}.jsonl`), "utf8")
    .trim()
    .split("\n");
  return lines
    .map((line) => JSON.parse(line))
    .map((recorded) => {
      const otherEncoding = recorded.encoding?.startsWith("utf-16") ? "UTF-16LE" : "Latin-1";
      const encoding = recorded.encoding ? otherEncoding : "UTF-8";
      return { ...recorded, content: encode(recorded.text, { encoding, byteOrderMark: encoding === "UTF-16LE" }) };
    });
}
