import assert from "node:assert/strict";
import { doubtAboutNewFile, isNewParFile } from "../../../../server/src/formats/par/new-file";
import { withoutPlaceholders } from "../../../../server/src/lsp/features/completion";
import { complete } from "../../../../server/src/service/editor/completion";
import { applyEdits, replace, touches } from "../../../../server/src/text/span";
import { open } from "../../../support/marked";

const TIME = "MSK_DPAR_OPTIMIZER_MAX_TIME -1";
const LOG = "MSK_IPAR_LOG 1";

function offered(marked: string, file = "a.par") {
  const { document, cursor, text } = open({ file, marked });
  return { document, cursor, text, items: complete(document, cursor).items };
}

/** The text after the first item of that kind is taken. Every item must keep to the rules of LSP. */
function taken(marked: string, kind = "parameter", file = "a.par"): string {
  const { document, cursor, text, items } = offered(marked, file);
  const line = document.text.lineAt(cursor);
  for (const { span, additionalEdits = [] } of items) {
    assert.ok(touches(span, cursor) && span.start >= line.start && span.end <= line.end);
    const edits = [span, ...additionalEdits].sort((a, b) => a.start - b.start);
    assert.ok(edits.slice(1).every((edit, index) => edit.start >= edits[index].end && edit.start > edits[index].start));
  }
  const item = items.find((candidate) => candidate.kind === kind);
  assert.ok(item, `No ${kind} is offered.`);
  return applyEdits(text, [replace(item.span, withoutPlaceholders(item.snippet)), ...(item.additionalEdits ?? [])]);
}

describe("completion where there is no frame around the cursor", () => {
  const cases = [
    ["an empty file", "time¦", `BEGIN MOSEK\n${TIME}\nEND MOSEK`],
    ["comments above", "% mine\n\n  time¦ % $5\n", `% mine\n\nBEGIN MOSEK\n  ${TIME} % $5\nEND MOSEK\n`],
    ["a value", "thr¦ 4\n", "BEGIN MOSEK\nMSK_IPAR_NUM_THREADS 4\nEND MOSEK\n"],
    ["two words", "time limit¦\n", `BEGIN MOSEK\n${TIME}\nEND MOSEK\n`],
    ["a prefix", "MSK_IPAR_NUM_THR¦", "BEGIN MOSEK\nMSK_IPAR_NUM_THREADS 0\nEND MOSEK"],
    ["only a beginning", "BEGIN MOSEK\ntime¦\n", `BEGIN MOSEK\n${TIME}\nEND MOSEK\n`],
    ["only a beginning, and more below", `BEGIN MOSEK\ntime¦\n${LOG}`, `BEGIN MOSEK\n${TIME}\n${LOG}\nEND MOSEK`],
    ["only a beginning, below", "time¦\nBEGIN MOSEK\n", `BEGIN MOSEK\n${TIME}\nEND MOSEK\n`],
    ["only an end", "time¦\nEND MOSEK\n", `BEGIN MOSEK\n${TIME}\nEND MOSEK\n`],
    ["only an end, above", "END MOSEK\ntime¦\n", `BEGIN MOSEK\n${TIME}\nEND MOSEK\n`],
    ["a setting above", `${LOG}\ntime¦\n`, `BEGIN MOSEK\n${LOG}\n${TIME}\nEND MOSEK\n`],
    ["a setting below", `time¦\n${LOG}\n`, `BEGIN MOSEK\n${TIME}\n${LOG}\nEND MOSEK\n`],
    ["the end above", `BEGIN MOSEK\n${LOG}\nEND MOSEK\n% why\ntime¦`, `BEGIN MOSEK\n${LOG}\n% why\n${TIME}\nEND MOSEK`],
    ["the beginning below", `time¦\nBEGIN MOSEK\n${LOG}\nEND MOSEK\n`, `BEGIN MOSEK\n${TIME}\n${LOG}\nEND MOSEK\n`],
    [
      "a setting left below the end",
      `BEGIN MOSEK\nEND MOSEK\n${LOG}\ntime¦\n`,
      `BEGIN MOSEK\n${TIME}\nEND MOSEK\n${LOG}\n`,
    ],
    ["a title", "time¦\nMy run\nBEGIN MOSEK\nEND MOSEK\n", `My run\nBEGIN MOSEK\n${TIME}\nEND MOSEK\n`],
    ["a byte-order mark", "\uFEFFtime¦", `\uFEFFBEGIN MOSEK\n${TIME}\nEND MOSEK`],
  ];
  for (const [what, before, after] of cases)
    it(`ends inside a frame, with ${what}`, () => assert.equal(taken(before), after));

  it("removes a whole CRLF with the end that it moves", () => {
    assert.equal(taken("BEGIN MOSEK\r\nEND MOSEK\r\ntime¦\r\n"), `BEGIN MOSEK\r\n${TIME}\nEND MOSEK\r\n`);
  });

  it("puts a recipe inside the frame too", () => {
    for (const marked of ["recipe¦", "BEGIN MOSEK\nEND MOSEK\nrecipe¦"]) {
      assert.match(taken(marked, "snippet"), /^BEGIN MOSEK\n(?:% .*\nMSK_.*\n)+END MOSEK$/);
    }
  });

  it("ends with the value selected", () => {
    assert.equal(offered("time¦").items[0].snippet, "BEGIN MOSEK\nMSK_DPAR_OPTIMIZER_MAX_TIME ${0:-1}\nEND MOSEK");
  });

  it("ranks the time limits first", () => {
    const labels = offered("time¦").items.map(({ label }) => label);
    assert.deepEqual(labels.slice(0, 2), ["MSK_DPAR_OPTIMIZER_MAX_TIME", "MSK_DPAR_MIO_MAX_TIME"]);
  });

  it("leaves a sentence alone", () => assert.deepEqual(offered("Time¦ is short here\nBEGIN MOSEK\n").items, []));
});

describe("a completion's span", () => {
  it("stays on the cursor's line when the value does not", () => {
    const file = (value: string): string =>
      `[vendor mosek][parameters]\n[p MSK_IPAR_LICENSE_WAIT] ${value} [/p]\n[/parameters][/vendor]\n`;
    assert.equal(taken(file("MSK¦\n_ON"), "constant", "a.opf"), file("MSK_OFF"));
  });
});

describe("a new parameter file", () => {
  it("is told from another program's", () => {
    const ours = ["", "% mine\nBEG", "thr 4", "num_threads 4", "num_threads = 4\nmio_max_time 60\nti"];
    const others = [
      "PSRJ 1953+29\nDM 104",
      "verbose = true",
      "num_threads 4\nseed 42",
      "log 1\noptimizer adam",
      "a b c",
    ];
    assert.deepEqual([ours.filter((text) => !isNewParFile(text)), others.filter(isNewParFile)], [[], []]);
  });

  it("is in doubt while it has only bare names", () => {
    const texts = ["num_threads = 4", "% num_threads 4\n", "", "num_threads 4\nMSK_IPAR_LOG 1"];
    assert.deepEqual(
      texts.map((text) => doubtAboutNewFile(text) !== undefined),
      [true, false, false, false],
    );
  });

  it("gets the fix for a bare name", () => {
    const titles = open({ file: "a.par", marked: "num_threads 4\n" })
      .document.findings()
      .flatMap(({ fixes }) => fixes.map(({ title }) => title));
    assert.deepEqual(titles.toSorted(), ["Add BEGIN MOSEK and END MOSEK", "Change to MSK_IPAR_NUM_THREADS"]);
  });
});
