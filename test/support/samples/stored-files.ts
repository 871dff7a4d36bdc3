/** One small model and one parameter file, stored in right and wrong ways. */
import { gzipSync } from "node:zlib";
import { framed } from "../command";

const HEAD = "[variables] x y [/variables]\n[objective min] x^2 + y^2 [/objective]\n";
const TAIL = "[constraints]\n[con c] x + y >= 1 [/con]\n[/constraints]\n";
const OPF = HEAD + TAIL;
const PTF = "Task\nObjective\n    Minimize + x\nVariables\n    x [0;1]\n";
const PAR = framed("MSK_IPAR_NUM_THREADS 3");

/** A Zstandard frame of one block that is stored as it is (RFC 8878), for text under 256 bytes. */
export function zstdFrame(text: string): Buffer {
  const blockHeader = Buffer.alloc(3);
  blockHeader.writeUIntLE((text.length << 3) | 1, 0, 3);
  return Buffer.concat([Buffer.from([0x28, 0xb5, 0x2f, 0xfd, 0x20, text.length]), blockHeader, Buffer.from(text)]);
}

/**
 * The content, the error that `check` gives for 11.2, and what MOSEK 10.2 and 11.2 did: an error, or what they then
 * held.
 */
export const STORED_FILES: Record<
  string,
  [content: string | Buffer, code: string | undefined, ...verdicts: (number | string)[]]
> = {
  "a.opf.gz": [gzipSync(OPF), undefined, "2x1", "2x1"],
  "a.opf.zst": [zstdFrame(OPF), undefined, "2x1", "2x1"],
  "a.ptf.zst": [zstdFrame(PTF), undefined, "1x0", "1x0"],
  "frames.opf.zst": [Buffer.concat([zstdFrame(HEAD), zstdFrame(TAIL)]), undefined, "2x1", "2x1"],
  "members.opf.gz": [Buffer.concat([gzipSync(HEAD), gzipSync(TAIL)]), "wrong-compression", "2x0", "2x0"],
  "padded.opf.gz": [Buffer.concat([gzipSync(OPF), gzipSync("")]), undefined, "2x1", "2x1"],
  "gzipped.opf": [gzipSync(OPF), "wrong-compression", 1134, 1134],
  "plain.opf.gz": [OPF, "wrong-compression", "0x0", 1067],
  "plain.ptf.zst": [PTF, "wrong-compression", 1184, 1068],
  "UPPER.OPF": [OPF, "upper-case-suffix", 1101, 1101],
  "upper.ptf.GZ": [gzipSync(PTF), "upper-case-suffix", 1101, 1101],
  "empty.opf": ["", "empty-model", "0x0", 1134],
  "comments.opf": ["# a\n[comment] b [/comment]\n", "empty-model", "0x0", 1134],
  "hints.opf": ["[hints][/hints]\n", undefined, "0x0", "0x0"],
  "a.par.gz": [gzipSync(PAR), "wrong-compression", "0 set", "0 set"],
  "gzipped.par": [gzipSync(PAR), "wrong-compression", "0 set", "0 set"],
  "plain.par.gz": [PAR, undefined, "1 set", "1 set"],
  "UPPER.PAR": [PAR, undefined, "1 set", "1 set"],
};
