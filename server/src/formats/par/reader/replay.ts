/** Goes through the file's bytes as MOSEK does: with no tolerance, and no further than the first error. */
import type { Release } from "../../../catalogue/types";
import { heldValues, judge, type Judged } from "../../../settings/judge";
import type { Dialect } from "../../../settings/setting";
import { byteString, encode } from "../../../text/decoding";
import type { Source } from "../../../text/source";
import type { Outcome } from "../../format";
import { PAR_DIALECT } from "../dialect";
import { BEGIN, END, RECORD_BYTES, splitRecord } from "./record";

/** Matches each record: a line with its line feed, or as much of it as MOSEK reads at one go. */
const RECORDS = new RegExp(`[^\\n]{0,${RECORD_BYTES - 1}}\\n|[^\\n]{1,${RECORD_BYTES}}`, "g");

export function replay({ text, storage }: Source, release: Release): Outcome {
  const saved = storage.hiddenCarriageReturns ? text.toString().replace(/\r?\n/g, "\r") : text.toString();
  const taken: Judged[] = [];
  let dialect = PAR_DIALECT;
  let begun = false;
  for (const [record] of byteString(encode(saved, storage)).matchAll(RECORDS)) {
    if (!begun) {
      begun = record.startsWith(BEGIN);
      continue;
    }
    if (record.startsWith(END)) break;
    const judged = judgeRecord(record, dialect, release);
    if (!judged) continue;
    if (judged.error && !dialect.state.ignoresErrors) {
      return { accepted: false, error: judged.error, settings: heldValues(taken) };
    }
    if (!judged.error) {
      taken.push(typeof judged.stored === "string" ? { ...judged, stored: asApiText(judged.stored) } : judged);
    }
    dialect = dialect.after(judged);
  }
  return { accepted: true, settings: heldValues(taken) };
}

/** Judges the setting in a record. Gives undefined for a record that MOSEK skips. The setting's spans are empty. */
export function judgeRecord(record: string, dialect: Dialect, release: Release): Judged | undefined {
  const parts = splitRecord(record);
  if (!parts) return undefined;
  const span = { start: 0, end: 0 };
  return judge({ name: { ...span, text: parts.name }, value: { ...span, text: parts.value }, span, dialect }, release);
}

/** Decodes stored bytes as MOSEK's API does: as UTF-8, without those that are not. */
function asApiText(bytes: string): string {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  const decodePart = (part: string): string =>
    decoder.decode(encode(part, { encoding: "Latin-1", byteOrderMark: false })).replaceAll("\uFFFD", "");
  // A U+FFFD that is really there stays, unlike one that the decoder puts for a bad byte.
  return bytes.split("\xEF\xBF\xBD").map(decodePart).join("\uFFFD");
}
