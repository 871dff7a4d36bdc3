import assert from "node:assert/strict";
import { complete } from "../../../../server/src/service/editor/completion";
import { hover } from "../../../../server/src/service/editor/hover";
import { inlayHints } from "../../../../server/src/service/editor/inlay-hints";
import { insertParameter } from "../../../../server/src/service/editor/insert-parameter";
import { applyEdits, insert } from "../../../../server/src/text/span";
import { open, par, wholePar } from "../../../support/marked";

function hoverText(sample, options = {}) {
  const { document, cursor } = open(sample);
  return hover(document, cursor, options)?.markdown;
}

function completions(sample) {
  const { document, cursor } = open(sample);
  return complete(document, cursor).items;
}

const labels = (sample) => completions(sample).map(({ label }) => label);

describe("hover", () => {
  it("gives a name's default, range, API spelling and manual", () => {
    const text = hoverText(par`MSK_IPAR_INFEAS_RE¦PORT_LEVEL 2`);
    assert.match(text, /\*\*Default\*\* `1` · \*\*Takes\*\* a whole number, 0 or more/);
    assert.ok(text.includes("`task.putintparam(iparam.infeas_report_level, 1)`"));
    assert.ok(text.includes("(https://docs.mosek.com/10.2/cmdtools/parameters.html#mosek.iparam.infeas_report_level)"));
  });

  it("lists the constants with their numbers", () => {
    assert.match(hoverText(par`¦MSK_IPAR_OPTIMIZER 6`), /\| `MSK_OPTIMIZER_INTPNT` \| 4 \| Interior-point/);
  });

  it("says what a value stands for", () => {
    assert.match(hoverText(par`MSK_IPAR_OPTIMIZER ¦6`), /MSK_OPTIMIZER_PRIMAL_SIMPLEX`\*\* = 6 in MOSEK 10.2/);
    assert.match(hoverText(par`MSK_DPAR_MIO_MAX_TIME -¦1`), /No limit.*This is the default/s);
    assert.match(hoverText(par`MSK_DPAR_MIO_TOL_REL_GAP 0.¦05`), /= 5%/);
  });

  it("keeps a string's text as text", () => {
    assert.ok(hoverText(par`MSK_SPAR_STAT_NAME ¦a\`[x](command:y)`).startsWith("**`` a`[x](command:y) ``**"));
  });

  it("puts the default and the value in use above the description and the table", () => {
    const [, values] = hoverText(par`¦MSK_IPAR_OPTIMIZER 6`).split("\n\n");
    assert.match(
      values,
      /^\*\*Default\*\* `MSK_OPTIMIZER_FREE` {2}\n\*\*Set here\*\* `MSK_OPTIMIZER_PRIMAL_SIMPLEX` · /,
    );
    assert.match(hoverText(par`¦MSK_DPAR_MIO_MAX_TIME 60`), /Set here\*\* `60` seconds/);
    assert.match(hoverText(par`¦MSK_IPAR_LOG -1`), /Not set here/);
  });

  it("links related parameters only when asked, and drops none of the manual's", () => {
    const link = "[`MSK_IPAR_BI_CLEAN_OPTIMIZER`](command:mosek.showParameter?%5B%22MSK_IPAR_BI_CLEAN_OPTIMIZER%22%5D)";
    assert.ok(hoverText(par`¦MSK_IPAR_INTPNT_BASIS 0`, { links: true }).includes(link));
    assert.doesNotMatch(hoverText(par`¦MSK_IPAR_INTPNT_BASIS 0`), /command:/);
  });

  it("makes no link of a value", () => {
    const text = hoverText(par`¦MSK_SPAR_STAT_NAME \`MSK_IPAR_LOG\` [x](command:y)`, { links: true });
    assert.ok(text.includes("**Set here** `` `MSK_IPAR_LOG` [x](command:y) ``\n"));
  });

  it("has nothing on a comment", () => assert.equal(hoverText(par`% MSK_IPAR_¦LOG 1`), undefined));
});

describe("completion", () => {
  it("offers the frame in an empty file", () => {
    assert.deepEqual(completions(wholePar`¦`)[0].snippet, "BEGIN MOSEK\n$0\nEND MOSEK\n");
  });

  it("lists every name, the common ones first and those already set last", () => {
    const items = completions(par`MSK_IPAR_NUM_THREADS 2\n¦`).filter(({ kind }) => kind === "parameter");
    assert.deepEqual([items.length, items[0].label], [277, "MSK_DPAR_INTPNT_CO_TOL_REL_GAP"]);
    assert.deepEqual([items.at(-1).label, items.at(-1).note], ["MSK_IPAR_NUM_THREADS", "already set"]);
  });

  it("finds a name by any part, or by its meaning", () => {
    assert.ok(
      labels(par`relgap¦`)
        .slice(0, 3)
        .includes("MSK_DPAR_MIO_TOL_REL_GAP"),
    );
    assert.equal(labels(par`threads¦`)[0], "MSK_IPAR_NUM_THREADS");
    assert.equal(labels(par`mio_gap¦`)[0], "MSK_DPAR_MIO_TOL_REL_GAP");
    assert.ok(labels(par`timeout¦`).includes("MSK_DPAR_OPTIMIZER_MAX_TIME"));
  });

  it("inserts the default or a choice, unless a value stands there", () => {
    assert.equal(completions(par`num_threads¦`)[0].snippet, "MSK_IPAR_NUM_THREADS ${0:0}");
    assert.equal(completions(par`license_wait¦`)[0].snippet, "MSK_IPAR_LICENSE_WAIT ${1|MSK_OFF,MSK_ON|}");
    assert.equal(completions(par`num_threads¦ 4`)[0].snippet, "MSK_IPAR_NUM_THREADS");
  });

  it("offers only that parameter's values", () => {
    assert.deepEqual(labels(par`MSK_IPAR_PRESOLVE_USE ¦`), [
      "MSK_PRESOLVE_MODE_FREE",
      "MSK_PRESOLVE_MODE_OFF",
      "MSK_PRESOLVE_MODE_ON",
    ]);
    assert.deepEqual(labels(par`MSK_IPAR_LICENSE_WAIT ¦ % later`), ["MSK_OFF", "MSK_ON"]);
    assert.deepEqual(labels(par`MSK_DPAR_MIO_MAX_TIME ¦`), ["-1"]);
  });

  it("offers no number in place of one that is being typed", () => {
    const { document, cursor } = open(par`MSK_DPAR_INTPNT_TOL_PFEAS ¦`);
    assert.equal(complete(document, cursor).incomplete, true);
    assert.deepEqual([labels(par`MSK_DPAR_INTPNT_TOL_PFEAS 1¦`), labels(par`MSK_DPAR_MIO_MAX_TIME -¦`)], [[], []]);
  });

  it("offers nothing in a comment", () => {
    assert.deepEqual([labels(par`% MSK¦`), labels(par`MSK_IPAR_LOG 1 % ¦`)], [[], []]);
  });
});

describe("inserting a parameter", () => {
  function inserted(sample) {
    const { document, cursor, text } = open(sample);
    const { offset, snippet = "¦" } = insertParameter(document, cursor, "MSK_IPAR_LOG");
    return applyEdits(text, [insert(offset, snippet)]);
  }

  it("stays inside the frame, and adds one to an empty file", () => {
    assert.equal(inserted(wholePar`BEGIN MOSEK\nEND MOSEK\n¦`), "BEGIN MOSEK\nMSK_IPAR_LOG ${1:10}\nEND MOSEK\n\n");
    assert.equal(inserted(par`% no¦te`), "BEGIN MOSEK\n% note\nMSK_IPAR_LOG ${1:10}\nEND MOSEK\n");
    assert.equal(inserted(wholePar`% ¦mine`), "% mine\nBEGIN MOSEK\nMSK_IPAR_LOG ${1:10}\nEND MOSEK\n");
  });

  it("goes to the value of a parameter that is set", () => {
    assert.equal(inserted(par`¦MSK_IPAR_LOG 3`), "BEGIN MOSEK\nMSK_IPAR_LOG ¦3\nEND MOSEK\n");
  });
});

describe("a setting that only another release has, in a file for any release", () => {
  const { document, cursor, text } = open({ file: "mosek.opt", marked: "MSK_IPAR_INTPNT_MULTI_THREAD ¦0\n" });

  it("has its values completed", () => assert.equal(complete(document, cursor).items.length, 2));

  it("has inlay hints", () =>
    assert.match(inlayHints(document, { start: 0, end: text.length }).at(-1).label, /^\(default /));

  it("is found when it is inserted again", () => {
    assert.deepEqual(insertParameter(document, 0, "MSK_IPAR_INTPNT_MULTI_THREAD"), { offset: cursor });
  });
});
