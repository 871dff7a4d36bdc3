import assert from "node:assert/strict";
import { fixAll } from "../../../server/src/service/commands/fix";
import { assertFindings, assertFix, open, par } from "../../support/marked";
import { forRelease } from "../../support/outcomes";

describe("the user's say over rules and releases", () => {
  it("suppresses a rule on a comment's own line, or on the next", () => {
    assertFindings(par`
      MSK_IPAR_LOG -1 % mosek-lsp: disable=out-of-range
      MSK_IPAR_LOG_BI -1
      %               ^^ error out-of-range
      % mosek-lsp: disable=wrong-type, out-of-range because it is a template
      % mosek-lsp: disable=not-in-use
      MSK_IPAR_LOG_MIO -1
      MSK_IPAR_LOG_SIM -1
      %                ^^ error out-of-range
    `);
  });

  it("suppresses a rule in the whole file, and then does not fix it", () => {
    const { document } = open(par`MSK_IPAR_LOG -1\n% mosek-lsp: disable-file=out-of-range`);
    assert.deepEqual([document.findings(), fixAll(document, ["clamp"]).edits], [[], []]);
  });

  it("reports a directive that has no effect, but not a mention of the tool", () => {
    assertFindings(par`
      % checked with mosek-lsp: all fine
      % mosek-lsp: release=7.1
      %                    ^^^ warning bad-directive
    `);
    assertFix("Change to out-of-range", par`% mosek-lsp: disable=out-of-rnage`, par`% mosek-lsp: disable=out-of-range`);
  });

  it("changes a severity or switches a rule off", () => {
    assertFindings(
      par`
      MSK_IPAR_LOG -1
      %            ^^ warning out-of-range
      MSK_IPAR_LOG_BI x
    `,
      { rules: { "out-of-range": "warning", "wrong-type": "off" } },
    );
  });

  it("takes the release from a comment, then from the options, then from the names", () => {
    const releaseOf = (sample, options) => open(sample, options).document.release.id;
    assert.equal(releaseOf(par`% mosek-lsp: release=11.0`, forRelease("10.1")), "11.0");
    assert.equal(releaseOf(par`MSK_IPAR_FOLDING_USE 0`, forRelease("10.1")), "10.1");
    assert.equal(releaseOf(par`MSK_IPAR_FOLDING_USE 0`), "11.2");
    assert.equal(releaseOf(par`MSK_IPAR_OPTIMIZER MSK_OPTIMIZER_NEW_DUAL_SIMPLEX`), "11.2");
    assert.equal(releaseOf(par`MSK_IPAR_LOG 0`), "10.2");
  });

  it("caps a rule and says how many are left out, but fixes them all", () => {
    const { document } = open(par`${"# note\n".repeat(350)}`);
    assert.equal(document.findings().length, 301);
    assert.match(document.findings().at(-1).message, /50 more findings of wrong-comment-sign/);
    assert.equal(fixAll(document, ["safe"]).applied.length, 350);
  });
});
