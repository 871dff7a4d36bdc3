/** What a file's name and its first bytes say about compression. */

export type Compression = "gzip" | "zstd";

/** What MOSEK meets before the text of a file. */
export interface Container {
  /** This is the file's name without its folder. */
  readonly name: string;
  /** The bytes are compressed in this way, whatever the name says. */
  readonly compression?: Compression;
  /** More text follows the first gzip member, as after `cat a.gz b.gz`. */
  readonly hasLaterMembers?: boolean;
}

export const COMPRESSION_SUFFIX = /\.(?:gz|zst)$/i;

export function compressionOfName(name: string): Compression | undefined {
  if (/\.gz$/i.test(name)) return "gzip";
  return /\.zst$/i.test(name) ? "zstd" : undefined;
}

export function compressionOfBytes([first, second, third, fourth]: Uint8Array): Compression | undefined {
  if (first === 0x1f && second === 0x8b) return "gzip";
  const isFrame = first === 0x28 && second === 0xb5 && third === 0x2f && fourth === 0xfd;
  // The parallel compressor starts with a frame that readers skip.
  const isSkippableFrame = first >> 4 === 5 && second === 0x2a && third === 0x4d && fourth === 0x18;
  return isFrame || isSkippableFrame ? "zstd" : undefined;
}

/** Describes a file's container, or gives undefined for plain bytes under an ordinary lower-case suffix. */
export function containerOf(
  path: string,
  compression: Compression | undefined,
  hasLaterMembers = false,
): Container | undefined {
  const name = path.slice(path.search(/[^\\/]*$/));
  const hasUpperCaseSuffix = /\.[^.]*[A-Z][^.]*$/.test(name);
  const isOrdinary = !compression && !hasLaterMembers && !compressionOfName(name) && !hasUpperCaseSuffix;
  if (isOrdinary) return undefined;
  return hasLaterMembers ? { name, compression, hasLaterMembers } : { name, compression };
}
