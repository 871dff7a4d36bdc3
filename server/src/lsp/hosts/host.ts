/** What the server needs from the place where the files are: a disk, or the client. */
import type { Slices } from "../../base/slices";
import type { Source, Storage } from "../../text/source";

export interface Host {
  /** The URI of the rules page, if that is installed beside the server. */
  readonly rulesPage?: string;
  /** How the saved file is stored, which editors hide. Undefined if there is no such file. */
  savedStorage?(uri: string): Storage | undefined | Promise<Storage | undefined>;
  /** A small file's decoded text. Undefined if there is no such file; it throws if there is one that cannot be read. */
  readText?(uri: string): string | undefined | Promise<string | undefined>;
  /** Rewrites the saved file without a byte-order mark, UTF-16 or lone carriage returns. */
  saveAsPlainText?(uri: string): void | Promise<void>;
  /** The files in and below these folders that have a wanted name. */
  listFiles?(folderUris: readonly string[], isWanted: (name: string) => boolean): Slices<Listing>;
}

export interface Listing {
  readonly files: readonly SavedFile[];
  /** The search has stopped at a limit. */
  readonly limited: boolean;
}

export interface SavedFile {
  readonly uri: string;
  readonly bytes: number;
  /** It changes when the file does. */
  readonly stamp: string;
  /** Undefined if it cannot be read. */
  readonly read: () => Source | undefined;
}
