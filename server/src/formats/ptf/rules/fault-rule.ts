/** What the rules for PTF's syntax share. */
import type { CheckingRule, Rule } from "../../../findings/finding";
import type { Span } from "../../../text/span";
import { type FaultIn, faultRuleMaker } from "../../shared/fault-rules";
import type { PtfFile } from "../file";
import type { PtfFaultKind, PtfFaults } from "../reader/faults";

export type PtfRule = CheckingRule<PtfFile>;
export type PtfFault<Kind extends PtfFaultKind = PtfFaultKind> = FaultIn<PtfFile, PtfFaults, Kind>;

export const faultRule = faultRuleMaker<PtfFaults, PtfFile>();

export function example(...lines: string[]): Rule["example"] {
  return { file: "example.ptf", text: ["Task", ...lines, ""].join("\n") };
}

export function constraintExample(...lines: string[]): Rule["example"] {
  return example("Constraints", ...lines.map((line) => `    ${line}`), "Variables", "    x", "    y");
}

/** Widens a fault's span by the space before it, so that removing it leaves no two spaces. */
export function withSpaceBefore({ start, end, file: { text } }: PtfFault): Span {
  return { start: /\S $/.test(text.slice(start - 2, start)) ? start - 1 : start, end };
}
