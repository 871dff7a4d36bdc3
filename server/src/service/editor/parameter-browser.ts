/** The parameters of a file's release by group, marked with what the file does to them. */
import { LIMITS } from "../../base/limits";
import { lastAtMost } from "../../base/search";
import { isDefault } from "../../catalogue/history";
import { shortName } from "../../catalogue/spellings";
import type { Parameter, Release, Value } from "../../catalogue/types";
import type { Finding } from "../../findings/finding";
import { describeParameter, hoverOnSetting, type HoverOptions } from "../../settings/editor/hover";
import type { Judged } from "../../settings/judge";
import { describeRange } from "../../settings/ranges";
import type { Setting } from "../../settings/setting";
import { constantFor, spellGeneric } from "../../settings/spelling";
import { type Span, touches } from "../../text/span";
import { excerpt } from "../../text/wording/quoting";
import type { Document } from "../document";

/** The marks, gravest first. `set` is at the default, or has a value that only a run of the program can tell. */
const MARKS = ["wrong", "changed", "set"] as const;
export type Mark = (typeof MARKS)[number];

export interface ParameterGroup {
  readonly name: string;
  /** It lists the file's own settings, and is not one of the manual's groups. */
  readonly isOfFile?: boolean;
  /** The gravest mark of its rows. */
  readonly mark?: Mark;
  /** The counts of its marks, such as "1 wrong, 2 changed". */
  readonly note: string;
  readonly rows: readonly ParameterRow[];
}

export interface ParameterRow {
  /** The parameter's whole name, or what is written in place of one. */
  readonly name: string;
  readonly label: string;
  /** The value, default and range, such as "= 4 · default 0 · 0 or more". */
  readonly note: string;
  readonly mark?: Mark;
  /** The messages of its errors and warnings, as plain text. */
  readonly problems?: readonly string[];
}

const UNGROUPED = "Other";

/**
 * Lists the file's settings, and then the groups. The caller gives the findings, because those of a large model come
 * late.
 */
export function browseParameters(document: Document, findings: readonly Finding[]): ParameterGroup[] {
  const problems = problemsBySetting(document.settings, findings);
  const written = new Map(
    [...settingsByName(document)].map(([name, all]) => [name, rowOfSettings(name, all, problems)]),
  );
  const rowsByGroup = new Map<string, ParameterRow[]>();
  for (const parameter of document.release.parameters.values()) {
    const row = written.get(parameter.name) ?? {
      name: parameter.name,
      label: shortName(parameter),
      note: describeDefaultAndRange(parameter),
    };
    for (const group of parameter.groups.length > 0 ? parameter.groups : [UNGROUPED]) {
      rowsByGroup.set(group, [...(rowsByGroup.get(group) ?? []), row]);
    }
  }
  const names = [...rowsByGroup.keys()].filter((name) => name !== UNGROUPED).sort((a, b) => a.localeCompare(b, "en"));
  if (rowsByGroup.has(UNGROUPED)) names.push(UNGROUPED);
  return [
    { ...groupOf("In this file", [...written.values()]), isOfFile: true },
    ...names.map((name) => groupOf(name, rowsByGroup.get(name)!)),
  ];
}

/** Gives the hover text for a row's name. */
export function describeRow(document: Document, name: string, options: HoverOptions = {}): string | undefined {
  const all = settingsByName(document).get(name);
  if (all) {
    const { setting, release } = decisive(all);
    return hoverOnSetting(setting, setting.name.start, release, options)?.markdown;
  }
  const parameter = document.release.parameters.get(name);
  return parameter && describeParameter(parameter, options);
}

/**
 * Finds where the file writes a row's value, or its name if that is unknown. Of repeats it is a wrong one, or else the
 * one that counts.
 */
export function locateRow(document: Document, name: string, findings: readonly Finding[]): Span | undefined {
  const all = settingsByName(document).get(name);
  if (!all) return undefined;
  const problems = problemsBySetting(document.settings, findings);
  const { setting, parameter } = all.findLast((judged) => problems.has(judged.setting)) ?? decisive(all);
  return parameter ? setting.value : setting.name;
}

function settingsByName({ judgedSettings, guardedSettings, release }: Document): Map<string, Judged[]> {
  const judged = [...judgedSettings, ...guardedSettings.map((setting) => unjudged(setting, release))];
  const byName = new Map<string, Judged[]>();
  let unknownNames = 0;
  for (const each of judged.sort((a, b) => a.setting.span.start - b.setting.span.start)) {
    const name = each.parameter?.name ?? excerpt(each.setting.name.text);
    const earlier = byName.get(name);
    if (earlier) {
      earlier.push(each);
    } else if (each.parameter) {
      byName.set(name, [each]);
    } else if (name !== "" && unknownNames < LIMITS.findingsPerRule) {
      unknownNames++;
      byName.set(name, [each]);
    }
  }
  return byName;
}

function unjudged(setting: Setting, release: Release): Judged {
  return {
    setting,
    release,
    parameter: setting.dialect.findParameter(setting.name.text, release),
    parsedValue: { kind: "unjudged" },
    kept: {},
  };
}

function problemsBySetting(settings: readonly Setting[], findings: readonly Finding[]): Map<Setting, string[]> {
  const starts = settings.map(({ span }) => span.start);
  const settingAt = (offset: number): Setting | undefined => {
    const setting = settings.at(lastAtMost(starts, offset));
    return setting && touches(setting.span, offset) ? setting : undefined;
  };
  const problems = new Map<Setting, string[]>();
  for (const { severity, span, message } of findings) {
    if (severity !== "error" && severity !== "warning") continue;
    const setting = settingAt(span.start) ?? settingAt(span.end);
    if (setting) problems.set(setting, [...(problems.get(setting) ?? []), message]);
  }
  return problems;
}

/** Picks, of the settings of one name, the last that MOSEK reads, or else the last. */
function decisive(all: readonly Judged[]): Judged {
  return all.findLast(({ setting }) => !setting.skipped) ?? all[all.length - 1];
}

function rowOfSettings(name: string, all: readonly Judged[], problemsOf: ReadonlyMap<Setting, string[]>): ParameterRow {
  const { setting, parameter, release, stored } = decisive(all);
  const problems = [...new Set(all.flatMap((judged) => problemsOf.get(judged.setting) ?? []))];
  const isChanged = parameter !== undefined && stored !== undefined && !isDefault(stored, parameter);
  const markIfTaken = isChanged ? "changed" : "set";
  const mark = problems.length > 0 || setting.skipped ? "wrong" : markIfTaken;
  if (!parameter) return { name, label: name, note: `not in MOSEK ${release.id}`, mark, problems };
  const value = stored === undefined || mark === "wrong" ? setting.value.text : shortValue(stored, parameter);
  return {
    name,
    label: shortName(parameter),
    note: `= ${excerpt(value) || "nothing"} · ${describeDefaultAndRange(parameter)}`,
    mark,
    problems,
  };
}

function describeDefaultAndRange(parameter: Parameter): string {
  const { enumeration, type, notInUse } = parameter;
  const range =
    enumeration?.constants.map(({ value }) => shortValue(value, parameter)).join(", ") ?? describeRange(parameter);
  const anything = { integer: "any whole number", double: "any number", string: "any string" }[type];
  return `${notInUse ? "not in use · " : ""}default ${shortValue(parameter.default, parameter)} · ${range ?? anything}`;
}

/** Spells a value briefly. A side bar is narrow, so a constant loses the prefix that its whole enumeration has. */
function shortValue(value: Value, parameter: Parameter): string {
  return (
    constantFor(value, parameter)?.name.slice(parameter.enumeration?.prefix.length) ??
    (spellGeneric(value, parameter) || "empty")
  );
}

function groupOf(name: string, rows: readonly ParameterRow[]): ParameterGroup {
  const counts = MARKS.map((mark) => ({ mark, count: rows.filter((row) => row.mark === mark).length })).filter(
    ({ count }) => count > 0,
  );
  return { name, mark: counts.at(0)?.mark, note: counts.map(({ mark, count }) => `${count} ${mark}`).join(", "), rows };
}
