/** The section heads of the LP format, which people also write in OPF and PTF. */

export type LpSection = "objective" | "constraints" | "bounds" | "binaries" | "integers" | "end";

const HEADS: readonly [LpSection, RegExp][] = [
  ["objective", /^(?:min|max)(?:imi[sz]e|imum)?\b/i],
  ["constraints", /^(?:subj(?:ect|\.)?[ _-]*to\b|such[ _-]*that\b|s\.t\b\.?|st\b\.?)/i],
  ["bounds", /^bounds?\b/i],
  ["binaries", /^bin(?:ary|aries)?\b/i],
  ["integers", /^(?:gen(?:erals?)?|ints?)\b/i],
  ["end", /^end(?:ata)?\b/i],
];

/** Finds the LP section whose head the text starts with, and that head as it is written. */
export function lpHeadOf(text: string): { section: LpSection; written: string } | undefined {
  for (const [section, pattern] of HEADS) {
    const written = pattern.exec(text)?.[0];
    if (written) return { section, written };
  }
  return undefined;
}
