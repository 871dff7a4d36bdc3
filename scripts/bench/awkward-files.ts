/**
 * Files that would make a careless reader quadratic, and files at the size limit. Each must end within 10 s and 1 GB.
 */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { numbered, type Row } from "./measuring";
import { inScratchFolder, runCommand } from "./processes";

const LONG = 10_000_000;

const FILES: Readonly<Record<string, () => string | Uint8Array>> = {
  "100,000 unknown names.par": () => `BEGIN MOSEK\n${numbered(100_000, (index) => `MSK_IPAR_NUM_THR${index}EDS 1\n`)}`,
  "a 10 MB name.par": () => `BEGIN MOSEK\nMSK_IPAR_${"A".repeat(LONG)} 1\n`,
  "100,000 undeclared variables.opf": () =>
    `[variables]${numbered(100_000, (index) => ` crate${index}`)}[/variables]\n[objective ` +
    `min]${numbered(100_000, (index) => ` + carte${index}\n`)}[/objective]\n`,
  "a 10 MB name.opf": () => `[variables] x [/variables]\n[objective min] ${"y".repeat(LONG)} [/objective]\n`,
  "an unclosed quote.opf": () =>
    `[constraints]\n[con] 'x <= 1 [/con]\n${"[con] x + y <= 1 [/con]\n".repeat(400_000)}[/constraints]\n`,
  "300,000 unclosed tags.opf": () => `[constraints]\n${"[con] x <= 1\n[bounds]\n".repeat(150_000)}`,
  "100,000 undeclared variables.ptf": () =>
    "Task t\nObjective\n    " +
    `Minimize${numbered(100_000, (index) => `\n        + carte${index}`)}\n` +
    `Variables\n${numbered(100_000, (index) => `    crate${index}\n`)}`,
  "a 10 MB name.ptf": () => `Task t\nObjective\n    Minimize + ${"y".repeat(LONG)}\nVariables\n    x\n`,
  "an unclosed quote.ptf": () =>
    `Task t\nConstraints\n    'c [1] + x\n${numbered(400_000, (index) => `    c${index} [1] + x\n`)}Variables\n    x\n`,
  "4,000 levels of nesting.ptf": () =>
    `Task t\nConstraints\n${numbered(4000, (index) => `${" ".repeat(index + 1)}[OR]\n`)}`,
  "4 GB in a small file.opf.gz": () => Buffer.concat(Array(256).fill(gzipSync(Buffer.alloc(2 ** 24, " ")))),
};

export function awkwardFiles(): Promise<Row[]> {
  return inScratchFolder((folder) =>
    Object.entries(FILES).flatMap(([name, content]) => {
      writeFileSync(join(folder, name), content());
      const { milliseconds, peakMegabytes } = runCommand(
        ["check", join(folder, name)],
        name.endsWith(".gz") ? [2] : [0, 1],
      );
      return [
        { work: name, measured: "seconds", figure: milliseconds / 1000, target: 10 },
        { work: name, measured: "peak MB", figure: peakMegabytes, target: 1000 },
      ];
    }),
  );
}
