/** The page that lists every rule with its example. */
import { describeLevel, describeRule } from "../../server/src/service/commands/explain";
import { RULE_GROUPS } from "../../server/src/service/rule-list";
import { paragraphs, table } from "../../server/src/text/wording/markdown";

export function rulesPage(): string {
  return `${paragraphs(
    "# Rules",
    "<!-- Written by `npm run generate`. Edit the rule, not this page. -->",
    "Each finding shows the code of its rule. `mosek-lsp explain CODE` prints the rule's entry, " +
      "and [Configuration](configuration.md) says " +
      "how to change a severity or suppress a finding. " +
      "A rule can report a milder or graver case at another severity than its usual one.",
    table(
      ["Severity", "Meaning"],
      [
        [
          "error",
          "MOSEK refuses the file, hangs or crashes on it, or drops or changes something that was certainly meant.",
        ],
        [
          "warning",
          "MOSEK reads the file, but very likely not as it was meant. It may follow the text to the letter, " +
            "read an ambiguous text in another way, or drop a negligible coefficient.",
        ],
        ["information, hint", "Worth knowing."],
      ],
    ),
    "A rule marked *heuristic* is a rule of thumb, which a sound model can break. " +
      "[One setting](models.md#proven-and-heuristic) switches them all off.",
    ...RULE_GROUPS.flatMap(({ title, rules }) => [
      `## ${title}`,
      ...rules.flatMap((rule) => [`### ${rule.code}`, `*${describeLevel(rule)}*. ${describeRule(rule)}`]),
    ]),
  )}\n`;
}
