import { memoize } from "../../../base/memoize";
import { lastAtMost } from "../../../base/search";
import { newestStableRelease, releasesWithConstant } from "../../../catalogue/catalogue";
import { FACTS } from "../../../catalogue/facts";
import { absenceFrom, describeAbsence } from "../../../catalogue/history";
import type { CheckingRule } from "../../../findings/finding";
import type { Token } from "../../../text/span";
import { sentences } from "../../../text/wording/english";
import { undefinedName } from "../apis/interfaces";
import { readConstantPath } from "../apis/names";
import { MODULE } from "../python/blocks";
import type { Program } from "../reader";
import { Kind } from "../syntax/tokens";
import type { ProgramSubject } from "./subject";

/** A constant as the program writes it, with any qualifier. */
interface Member extends Token {
  readonly genericName: string;
}

const GENERIC_CONSTANT = /\bMSK_(?![IDS]PAR_)\w+/g;
const FUSION_STATUS = /\b(?:Acc)?SolutionStatus(?:\.|::)Near(Optimal|Feasible|Certificate)\b/g;
/** Fusion's statuses were removed together with these of the Optimizer API. */
const FUSION_STATUS_NAMES: Readonly<Record<string, string>> = {
  Optimal: "MSK_SOL_STA_NEAR_OPTIMAL",
  Feasible: "MSK_SOL_STA_NEAR_PRIM_FEAS",
  Certificate: "MSK_SOL_STA_NEAR_PRIM_INFEAS_CER",
};
const NEAR_STATUS = /^MSK_(?:SOL|PRO)_STA_NEAR_/;

export const removedMember: CheckingRule<ProgramSubject> = {
  code: "removed-member",
  severity: "warning",
  explanation:
    "The program uses a constant that was removed from MOSEK's API, such as a solution status or a response code. " +
    "The finding is only a hint if your release still has the constant.",
  example: { file: "example.py", text: "import mosek\ngood = status == mosek.solsta.near_optimal\n" },
  check({ program, release }, report) {
    const members = [...membersIn(program), ...fusionStatusesIn(program)];
    // Programs put a constant back, as in `mosek.solsta.near_optimal = None`, for a library that still uses it.
    const restored = new Set(members.filter((each) => isAssigned(program, each)).map((each) => each.genericName));
    for (const member of members.filter(({ genericName }) => !restored.has(genericName))) {
      const { genericName, text, start } = member;
      const isGone = !release.constant(genericName);
      const absence = absenceFrom(isGone ? release : newestStableRelease(), releasesWithConstant(genericName));
      if (!absence.removedIn || (!isGone && newestStableRelease().constant(genericName))) continue;
      if (program.isGuarded(start) || isInSetting(program, start) || isCalledOnlyBehindGuard(program, start)) continue;
      report(member, {
        severity: isGone ? undefined : "hint",
        message: sentences(
          `${text} was ${describeAbsence(absence)}.`,
          isGone ? undefinedName(program.tokens.language) : `MOSEK ${release.id} still has it.`,
          NEAR_STATUS.test(genericName) && 'MOSEK no longer reports "near" statuses, so you can remove this case.',
        ),
      });
    }
  },
};

function isAssigned({ tokens }: Program, { end }: Member): boolean {
  return tokens.is(tokens.indexAt(end - 1) + 1, "=");
}

const startsOfSettings = memoize(({ settings }: Program) => settings.map(({ span }) => span.start));

/** The rules for settings judge the constants in them. */
function isInSetting(program: Program, offset: number): boolean {
  const span = program.settings.at(lastAtMost(startsOfSettings(program), offset))?.span;
  return span !== undefined && span.start <= offset && offset < span.end;
}

/** Whether the offset is in a Python function that the file calls only after a version check. */
function isCalledOnlyBehindGuard({ tokens, facts, isGuarded }: Program, offset: number): boolean {
  if (tokens.language.id !== "python") return false;
  const { blocks, variables } = facts.arrivals.usage.values;
  const header = blocks.functionOf(tokens.indexAt(offset));
  if (header === MODULE) return false;
  const uses = variables.indicesOf(tokens.text(header + 1)).filter((use) => use !== header + 1);
  return uses.length > 0 && uses.every((use) => isGuarded(tokens.start(use)));
}

function fusionStatusesIn({ tokens, facts }: Program): Member[] {
  if (!facts.usesFusion) return [];
  return Array.from(tokens.source.matchAll(FUSION_STATUS)).flatMap(({ 0: text, 1: status, index: start }) => {
    const index = tokens.indexAt(start);
    const isCode = tokens.kind(index) === Kind.Word && tokens.start(index) === start;
    return isCode ? [{ start, end: start + text.length, text, genericName: FUSION_STATUS_NAMES[status] }] : [];
  });
}

/** Finds the constants that are written as code, and that some release has dropped. */
function membersIn(program: Program): Member[] {
  const { tokens, facts } = program;
  const { constants, id } = tokens.language;
  const isGeneric = constants === "generic";
  if (id === "shellscript" || (!isGeneric && !/\bmosek\b/.test(tokens.source))) return [];
  const { names, paths } = droppedConstants(FACTS);
  const members: Member[] = [];
  for (const { 0: written, index: offset } of tokens.source.matchAll(isGeneric ? GENERIC_CONSTANT : paths)) {
    const { genericName = "", family } = readConstantPath(written) ?? {};
    if (!names.has(genericName)) continue;
    const index = tokens.indexAt(offset);
    if (tokens.kind(index) !== Kind.Word || tokens.start(index) !== offset) continue;
    // Julia's symbol only names the constant.
    if (id === "julia" && tokens.source[offset - 1] === ":") continue;
    const start = tokens.start(facts.arrivals.usage.startOfPath(index));
    const qualifier = tokens.source.slice(start, offset);
    // `solsta.near_optimal` is MOSEK's whatever holds it, but `language.eng` may be anything.
    const isMoseks = family
      ? written.includes("_") ||
        /mosek\.$/.test(qualifier) ||
        facts.imports.qualifierOf(family, offset, []) === qualifier
      : !facts.isOwnName(genericName) && !facts.definesConstants;
    if (isMoseks) members.push({ start, end: offset + written.length, text: qualifier + written, genericName });
  }
  return members;
}

const droppedConstants = memoize(({ families }: typeof FACTS) => {
  const names = new Set<string>();
  const classes = new Set<string>();
  for (const [family, { prefix, constants }] of Object.entries(families)) {
    for (const [member, timeline] of Object.entries(constants)) {
      if (!Object.values(timeline).includes(null)) continue;
      names.add(prefix + member);
      classes.add(family);
    }
  }
  return { names, paths: new RegExp(String.raw`\b(?:${[...classes].join("|")})(?:\.|::)\w+`, "gi") };
});
