/** The page of limits, from their values and the comments that give their reasons. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { LIMITS } from "../../server/src/base/limits";
import { paragraphs, table } from "../../server/src/text/wording/markdown";
import { root } from "../project";

/** Matches a doc comment in `LIMITS` and the key after it, such as `fileBytes:`. */
const DOCUMENTED_LIMIT = /^ {2}\/\*\*([^]*?)\*\/\s+(\w+):/gm;

export function limitsPage(): string {
  const source = readFileSync(join(root, "server/src/base/limits.ts"), "utf8");
  const reasons = new Map(Array.from(source.matchAll(DOCUMENTED_LIMIT), ([, reason, name]) => [name, reason]));
  const rows = Object.entries(LIMITS).map(([name, value]) => [
    name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`).replace(/^./, (letter) => letter.toUpperCase()),
    name.endsWith("Bytes") && value >= 2 ** 20 ? `${value / 2 ** 20} MB` : value.toLocaleString("en-US"),
    (reasons.get(name) ?? "").replace(/\s*\n\s*\*?\s*/g, " ").trim(),
  ]);
  return `${paragraphs(
    "# Limits",
    "<!-- Written by `npm run generate` from server/src/base/limits.ts. -->",
    "A file past a limit on size is refused at once, with the reason. " +
      "The size of a `.gz` file is what it unpacks to. " +
      "A list or a check that stops at a limit says so. Nesting has no limit, because no reader recurses.",
    table(["Limit", "Value", "Why"], rows),
    "VS Code has limits of its own. It gives no file above 50 MB to an extension, " +
      "so use [the command](command.md) for those. " +
      "It stops highlighting at 20 MB and on lines above 20,000 characters, " +
      "and shows at most 1,000 findings of a file.",
  )}\n`;
}
