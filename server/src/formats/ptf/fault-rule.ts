/** What the rules for PTF's syntax share. */
import type { CheckingRule, Rule } from "../../findings/finding";
import type { Span } from "../../text/span";
import { type NotedIn, ruleForFaults } from "../faults";
import type { PtfFile } from "./file";

export type PtfRule = CheckingRule<PtfFile>;
export type Noted = NotedIn<PtfFile>;

export const faultRule = ruleForFaults<PtfFile>;

export const REFUSES_BLINDLY = 'MOSEK refuses the file with nothing but "Unknown error" (1050).';

export function example(...lines: string[]): Rule["example"] {
  return { file: "example.ptf", text: ["Task", ...lines, ""].join("\n") };
}

export function constraintExample(...lines: string[]): Rule["example"] {
  return example("Constraints", ...lines.map((line) => `    ${line}`), "Variables", "    x", "    y");
}

/** What to remove, so that no two blanks are left. */
export function withBlankBefore({ start, end, file: { text } }: Noted): Span {
  return { start: /\S $/.test(text.slice(start - 2, start)) ? start - 1 : start, end };
}
