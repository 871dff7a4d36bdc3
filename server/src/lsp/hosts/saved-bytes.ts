/** What every host does with the bytes of a saved file. */
import { lineFeeds, plainStorage } from "../../service";
import { compressionOfBytes, containerOf } from "../../text/compression";
import { guessStorage } from "../../text/decoding";
import { PLAIN_STORAGE, type Source, type Storage } from "../../text/source";
import { applyEdits } from "../../text/span";
import { Text } from "../../text/text";

/** The encoding and the kind of line ends show in the first lines. */
export const SAMPLE_BYTES = 1 << 16;

/** Tells how a file is stored from its first bytes. Compressed ones say nothing about the text in them. */
export function storageOfSample(path: string, sample: Uint8Array): Storage {
  const compression = compressionOfBytes(sample);
  const storage = compression ? PLAIN_STORAGE : storageOfText(sample);
  return { ...storage, container: containerOf(path, compression) };
}

/** Tells the encoding and the line ends from the first bytes of the text. */
export function storageOfText(sample: Uint8Array): Storage {
  const storage = guessStorage(sample);
  const text = new TextDecoder(storage.encoding).decode(sample);
  // The sample may end between a CR and its LF.
  const hiddenCarriageReturns = /\r[^\r\n]/.test(text);
  return hiddenCarriageReturns ? { ...storage, hiddenCarriageReturns } : storage;
}

export function asPlainText(text: string, storage: Storage): Source {
  return { text: Text.of(applyEdits(text, lineFeeds(text))), storage: plainStorage(storage) };
}
