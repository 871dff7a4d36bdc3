/** Bytes to text and back, so that every byte that no edit touches is written as it was read. */
import type { Encoding, Storage } from "./source";

export interface Decoded {
  /** The text has no byte-order mark. */
  readonly text: string;
  readonly storage: Storage;
}

const MARKS: Record<Encoding, readonly number[]> = {
  "UTF-8": [0xef, 0xbb, 0xbf],
  "UTF-16LE": [0xff, 0xfe],
  "UTF-16BE": [0xfe, 0xff],
  // A UTF-8 file with one stray byte is read as Latin-1, and keeps its mark.
  "Latin-1": [0xef, 0xbb, 0xbf],
};

/** This is enough to tell text from binary data, and UTF-16 from both. */
export const SAMPLE_LENGTH = 4096;
/** This is below the number of arguments that one call takes. */
const BYTES_PER_CALL = 8192;

/**
 * Decodes bytes in the encoding that they seem to have. Latin-1 is the last resort because it maps every byte to a
 * character and back.
 */
export function decode(bytes: Uint8Array): Decoded {
  const storage = guessStorage(bytes);
  const content = bytes.subarray(storage.byteOrderMark ? MARKS[storage.encoding].length : 0);
  try {
    return { text: new TextDecoder(storage.encoding, { fatal: true, ignoreBOM: true }).decode(content), storage };
  } catch (error) {
    // Anything else, such as a lack of memory, says nothing about the encoding.
    if (!(error instanceof TypeError)) throw error;
    const byteOrderMark = hasMark(bytes, "Latin-1");
    return { text: byteString(byteOrderMark ? content : bytes), storage: { encoding: "Latin-1", byteOrderMark } };
  }
}

/** Guesses the encoding from the first bytes alone, so it takes Latin-1 for UTF-8. */
export function guessStorage(bytes: Uint8Array): Storage {
  const marked = (["UTF-8", "UTF-16LE", "UTF-16BE"] as const).find((encoding) => hasMark(bytes, encoding));
  if (marked) return { encoding: marked, byteOrderMark: true };
  const sample = bytes.subarray(0, SAMPLE_LENGTH);
  const zeros = [0, 0];
  for (let index = 0; index < sample.length; index++) if (sample[index] === 0) zeros[index % 2]++;
  // In UTF-16, every second byte of ASCII text is zero.
  const mostlyAscii = Math.max(...zeros) > sample.length / 4 && Math.min(...zeros) < sample.length / 50;
  if (!mostlyAscii) return { encoding: "UTF-8", byteOrderMark: false };
  return { encoding: zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE", byteOrderMark: false };
}

export function encode(text: string, { encoding, byteOrderMark }: Storage): Uint8Array {
  const content = encodeContent(text, encoding);
  if (!byteOrderMark) return content;
  const bytes = new Uint8Array(MARKS[encoding].length + content.length);
  bytes.set(MARKS[encoding]);
  bytes.set(content, MARKS[encoding].length);
  return bytes;
}

function encodeContent(text: string, encoding: Encoding): Uint8Array {
  if (encoding === "UTF-8") return new TextEncoder().encode(text);
  const bytes = new Uint8Array(text.length * (encoding === "Latin-1" ? 1 : 2));
  const view = new DataView(bytes.buffer);
  for (let index = 0; index < text.length; index++) {
    if (encoding === "Latin-1") bytes[index] = text.charCodeAt(index);
    else view.setUint16(2 * index, text.charCodeAt(index), encoding === "UTF-16LE");
  }
  return bytes;
}

/** Gives one character for each byte. `TextDecoder` cannot do this: its "latin1" is Windows-1252. */
export function byteString(bytes: Uint8Array): string {
  const parts: string[] = [];
  for (let start = 0; start < bytes.length; start += BYTES_PER_CALL) {
    parts.push(Reflect.apply(String.fromCharCode, null, bytes.subarray(start, start + BYTES_PER_CALL)) as string);
  }
  return parts.join("");
}

/** Whether a file that starts so is binary. Text can have a stray control character; random bytes have one in ten. */
export function isBinary(start: string): boolean {
  const sample = start.slice(0, SAMPLE_LENGTH);
  const controls = sample.match(/(?![\s\x7f-\x9f])\p{Cc}/gu)?.length ?? 0;
  return controls > 2 && controls > sample.length / 25;
}

function hasMark(bytes: Uint8Array, encoding: Encoding): boolean {
  return MARKS[encoding].every((byte, index) => bytes[index] === byte);
}
