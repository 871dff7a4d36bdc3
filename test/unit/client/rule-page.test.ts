import assert from "node:assert/strict";
import { rulePage } from "../../../client/src/manual/rule-page";
import { rulesPage } from "../../../scripts/generated/rules-page";
import { describeRule } from "../../../server/src/service/commands/explain";
import { RULES } from "../../../server/src/service/rule-list";

describe("the page that a finding's code opens", () => {
  const rules = rulesPage();

  it("has the whole entry of its rule, no other, and no relative link", () => {
    for (const rule of RULES) {
      const page = rulePage(rules, rule.code);
      assert.ok(page.startsWith(`# ${rule.code}\n`) && page.includes(describeRule(rule).trimEnd()), rule.code);
      assert.doesNotMatch(page, /^##|\]\([\w-]+\.md/m, rule.code);
    }
  });

  it("is the same from a checkout with CRLF", () => {
    assert.equal(rulePage(rules.replaceAll("\n", "\r\n"), "out-of-range"), rulePage(rules, "out-of-range"));
  });

  it("says so if there is no such rule", () => {
    assert.match(rulePage(rules, "out-of"), /no such rule/);
  });
});
