/**
 * Tests as small texts. A line of carets marks a finding on the line above, and `¦` marks the cursor:
 *
 *     MSK_DPAR_INTPNT_TOL_PFEAS 2
 *     %                         ^ error out-of-range
 */
import assert from "node:assert/strict";
import { Document } from "../../server/src/service/document";
import { formatOfFile } from "../../server/src/service/formats";
import { PLAIN_STORAGE } from "../../server/src/text/source";
import { applyEdits } from "../../server/src/text/span";
import { Text } from "../../server/src/text/text";

const MARKER = /^[%#]?\s*(\^+) (error|warning|information|hint) ([\w-]+)$/;

/**
 * A tag for texts of one kind of file. It takes off the common indent, and puts `before` and `after` around the text.
 */
export function fileTag(file, before = "", after = "") {
  return (strings, ...values) => ({ file, marked: before + dedent(String.raw({ raw: strings }, ...values)) + after });
}

export const par = fileTag("test.par", "BEGIN MOSEK\n", "END MOSEK\n");
export const wholePar = fileTag("test.par");
export const opf = fileTag("test.opf");

function dedent(text) {
  if (!text.startsWith("\n")) return `${text}\n`;
  const [indent] = text.match(/^ *(?=\S)/gm).sort();
  return text
    .slice(1)
    .replace(/ *$/, "")
    .replace(new RegExp(`^${indent}`, "gm"), "");
}

export function openText(file, text, options = {}, storage = PLAIN_STORAGE) {
  return new Document(formatOfFile(file), { text: Text.of(text), storage }, options);
}

/** The document without its marks, the cursor's offset, and the findings that the marks ask for. */
export function open({ file, marked }, options = {}) {
  const lines = [];
  const expected = [];
  for (const line of marked.split("\n")) {
    const marker = MARKER.exec(line);
    if (marker) expected.push(`${lines.length}:${line.indexOf("^")}+${marker[1].length} ${marker[2]} ${marker[3]}`);
    else lines.push(line);
  }
  const text = lines.join("\n");
  return {
    document: openText(file, text.replace("¦", ""), options),
    text: text.replace("¦", ""),
    cursor: text.indexOf("¦"),
    expected,
  };
}

/** Exactly the marked findings, hints aside unless one is marked. Returns them, for a look at their messages. */
export function assertFindings(sample, options = {}) {
  const { document, expected } = open(sample, options);
  const findings = document
    .findings()
    .filter(({ severity }) => severity !== "hint" || expected.some((mark) => mark.includes(" hint ")));
  const actual = findings.map(({ span, severity, code }) => {
    const { line, character } = document.text.positionAt(span.start);
    const end = Math.min(span.end, document.text.lineAt(span.start).end);
    return `${line + 1}:${character}+${Math.max(1, end - span.start)} ${severity} ${code}`;
  });
  assert.deepEqual(actual.toSorted(), expected.toSorted());
  return findings;
}

/** The fix with this title gives the second text, removes its finding and adds no error or warning. Returns the fix. */
export function assertFix(title, before, after, options = {}) {
  const { document, text, expected } = open(before, options);
  if (expected.length > 0) assertFindings(before, options);
  const findings = document.findings();
  const finding = findings.find(({ fixes }) => fixes.some((fix) => fix.title === title));
  assert.ok(
    finding,
    `No fix "${title}" among ${JSON.stringify(findings.flatMap(({ fixes }) => fixes.map((fix) => fix.title)))}`,
  );
  const fix = finding.fixes.find((candidate) => candidate.title === title);
  const fixed = applyEdits(text, fix.edits);
  assert.equal(fixed, open(after).text);
  assert.deepEqual(troubleAfterFix(findings, finding, openText(before.file, fixed, options).findings()), []);
  return fix;
}

/** The codes that are left or new although a fix should have removed its finding and added none. */
export function troubleAfterFix(before, fixedFinding, after) {
  const allowed = before.filter((finding) => finding !== fixedFinding).map(({ code }) => code);
  return after
    .filter(({ code, severity }) => severity === "error" || severity === "warning" || code === fixedFinding.code)
    .map(({ code }) => code)
    .filter((code) => !(allowed.includes(code) && allowed.splice(allowed.indexOf(code), 1)));
}
