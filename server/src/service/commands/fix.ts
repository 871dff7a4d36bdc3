/** Applies all fixes of some kinds to a file. */
import { resultsLimited } from "../../findings/collector";
import type { Fix, FixKind } from "../../findings/finding";
import { isUtf16, type Storage } from "../../text/source";
import { applyEdits, composeEdits, type Edit } from "../../text/span";
import { Text } from "../../text/text";
import { Document } from "../document";
import { CHOICE_ONLY_CODES } from "../rule-list";

export interface Fixed {
  /** The edits apply to the text as it was. */
  readonly edits: readonly Edit[];
  readonly applied: readonly Fix[];
  /** The file as it would be. */
  readonly document: Document;
}

/** Fixes that overlap wait for the next round. No line has this many. */
const ROUNDS = 10;

export function fixAll(original: Document, kinds: readonly FixKind[]): Fixed {
  let fixed: Fixed = { edits: [], applied: [], document: original };
  for (let round = 0; round < ROUNDS; round++) {
    const { document } = fixed;
    const fixes = compatibleFixes(fixesOfKinds(document, kinds));
    if (fixes.length === 0) break;
    const edits = fixes.flatMap((fix) => fix.edits);
    const text = applyEdits(document.text.toString(), edits);
    const storage = fixes.some(({ resave }) => resave)
      ? plainStorage(document.source.storage)
      : document.source.storage;
    fixed = {
      edits: composeEdits(fixed.edits, edits, text),
      applied: [...fixed.applied, ...fixes],
      document: new Document(document.format, { text: Text.of(text), storage }, document.options),
    };
  }
  return fixed;
}

/**
 * Gives the storage of a file that is saved again as plain text. Bytes that are not UTF-8 stay as they are, because
 * their encoding is only a guess.
 */
export function plainStorage(storage: Storage): Storage {
  const encoding = isUtf16(storage) ? "UTF-8" : storage.encoding;
  return { encoding, byteOrderMark: false, container: storage.container };
}

/** Finds the fixes of these kinds, also those of findings that the list has no room for. */
function fixesOfKinds(document: Document, kinds: readonly FixKind[]): Fix[] {
  const listed = document.findings();
  const total = Object.values(document.checking.totals).reduce((sum, count) => sum + count);
  const isComplete = listed.filter(({ code }) => code !== resultsLimited.code).length === total;
  // A guess at each of 100,000 undeclared names would take minutes, and could not be applied.
  const capOf = (code: string): number => (CHOICE_ONLY_CODES.has(code) && !kinds.includes("choice") ? 0 : Infinity);
  const findings = isComplete ? listed : document.startChecking(capOf).finish();
  return findings.flatMap(({ fixes }) => fixes.find(({ kind }) => kinds.includes(kind)) ?? []);
}

/**
 * Picks as many fixes as can be applied together. Edits that merely touch are kept apart too, since each assumes its
 * neighbours unchanged.
 */
function compatibleFixes(fixes: readonly Fix[]): Fix[] {
  const edits = fixes
    .flatMap((fix) => fix.edits.map((edit) => ({ edit, fix })))
    .sort((a, b) => a.edit.start - b.edit.start);
  const dropped = new Set<Fix>();
  let last: (typeof edits)[number] | undefined;
  for (const current of edits) {
    if (dropped.has(current.fix)) continue;
    if (last && last.fix !== current.fix && current.edit.start <= last.edit.end) dropped.add(current.fix);
    else last = current;
  }
  return fixes.filter((fix) => !dropped.has(fix));
}
