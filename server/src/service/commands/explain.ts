/** The text on a parameter, a constant or a rule, found by name or by plain words. */
import { releasesWithConstant } from "../../catalogue/catalogue";
import { absenceFrom, describeAbsence, nameInOtherRelease } from "../../catalogue/history";
import { searchParameters } from "../../catalogue/search";
import { suggestParameters } from "../../catalogue/suggest";
import type { Parameter, Release } from "../../catalogue/types";
import type { Rule } from "../../findings/finding";
import { describeParameter, describeUnavailable, meaningOf } from "../../settings/editor/hover";
import { describeNumbering } from "../../settings/releases/history";
import { describeConstantSuccessor } from "../../settings/releases/translate";
import { counted } from "../../text/wording/english";
import { paragraphs, table } from "../../text/wording/markdown";
import { findRule } from "../rule-list";

/** Matches a query such as "log" or "time limit", which is a search even where it spells a name. */
const PLAIN_WORDS = /^[a-z]+$|\s/;
const RESULTS_SHOWN = 10;
const EXAMPLE_LINES = 14;
const EXAMPLE_COLUMNS = 110;

/** Explains what the query names, as Markdown. Gives undefined if nothing matches. */
export function explain(query: string, release: Release): string | undefined {
  const rule = findRule(query.toLowerCase());
  if (rule) return paragraphs(`**${rule.code}** · ${describeLevel(rule)}`, describeRule(rule));
  const elsewhere = PLAIN_WORDS.test(query) ? undefined : nameInOtherRelease(query, release);
  if (elsewhere) return describeUnavailable(elsewhere, release);
  const parameter = namedParameter(query, release);
  if (parameter) return describeParameter(parameter);
  return describeConstant(query.toUpperCase(), release) ?? listMatches(query, release);
}

export function describeLevel({ severity, heuristic }: Rule): string {
  return heuristic ? `${severity}, heuristic` : severity;
}

export function describeRule({ explanation, example: { text, storage } }: Rule): string {
  const lines = text.trimEnd().split(/(?<=\n)/);
  const shown = lines
    .slice(0, EXAMPLE_LINES)
    .map((line) => (line.length > EXAMPLE_COLUMNS ? `${line.slice(0, EXAMPLE_COLUMNS)}…\n` : line));
  const visible = shown
    .join("")
    .replaceAll("\uFEFF", "<BOM>")
    .replaceAll("\t", "<TAB>")
    .replaceAll("\r", "<CR>")
    .replace(/\n+/g, "\n")
    .trimEnd();
  const cut = lines.length > EXAMPLE_LINES || text.endsWith("\n\n");
  return paragraphs(
    explanation,
    storage && `Saved as ${storage}:`,
    `\`\`\`text\n${visible}${cut ? "\n…" : ""}\n\`\`\``,
  );
}

function namedParameter(query: string, release: Release): Parameter | undefined {
  const exact = release.parameters.get(query.toUpperCase());
  if (exact || PLAIN_WORDS.test(query)) return exact;
  const [best] = suggestParameters(query, release);
  return best?.reason === "similar" ? undefined : best?.item;
}

function describeConstant(name: string, asked: Release): string | undefined {
  const having = releasesWithConstant(name);
  const absence = having.length === 0 || having.includes(asked) ? undefined : absenceFrom(asked, having);
  const release = absence?.nearest ?? asked;
  const constant = release.constant(name);
  const takers = [...release.parameters.values()].filter(({ enumeration }) =>
    enumeration?.constants.some((own) => own.name === name),
  );
  if (!constant || takers.length === 0) return undefined;
  return paragraphs(
    absence && `**Not in MOSEK ${asked.id}:** ${describeAbsence(absence)}.`,
    describeConstantSuccessor(name, asked, (successor) => `\`${successor.name}\``),
    `**\`${name}\`** = ${constant.value} in MOSEK ${release.id}`,
    constant.meaning ?? meaningOf(constant, takers[0]),
    `History: ${describeNumbering(name)}`,
    list(takers),
  );
}

function listMatches(query: string, release: Release): string | undefined {
  const matches = searchParameters(query, release);
  return matches.length > 0 ? list(matches) : undefined;
}

function list(parameters: readonly Parameter[]): string {
  const rows = parameters.slice(0, RESULTS_SHOWN).map(({ name, prose }) => [`\`${name}\``, prose.summary]);
  const more = parameters.length - RESULTS_SHOWN;
  return paragraphs(
    table(["Parameter", "What it does"], rows),
    more > 0 && `${counted(more, "more is", "more are")} not shown.`,
  );
}
