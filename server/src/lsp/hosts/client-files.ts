/**
 * A host that asks the client for the files that are on no disk of ours: those of a virtual workspace, and all of them
 * in a browser.
 */
import type { Connection } from "vscode-languageserver";
import { compressionOfBytes } from "../../text/compression";
import { byteString, decode, encode } from "../../text/decoding";
import type { ClientRequests } from "../protocol";
import { pathOf } from "../uris";
import type { Host } from "./host";
import { asPlainText, SAMPLE_BYTES, storageOfSample } from "./saved-bytes";

export function withClientFiles(connection: Connection, disk: Host | undefined): Host {
  const client = clientFiles(connection);
  const hostOf = (uri: string): Host => (disk && uri.startsWith("file:") ? disk : client);
  return {
    ...disk,
    savedStorage: (uri) => hostOf(uri).savedStorage?.(uri),
    readText: (uri) => hostOf(uri).readText?.(uri),
    saveAsPlainText: (uri) => hostOf(uri).saveAsPlainText?.(uri),
  };
}

function clientFiles(connection: Connection): Host {
  const ask = <Method extends keyof ClientRequests>(
    method: Method,
    params: ClientRequests[Method]["params"],
  ): Promise<ClientRequests[Method]["result"]> => connection.sendRequest(method, params);
  const read = async (uri: string, length?: number): Promise<Uint8Array | undefined> => {
    const bytes = await ask("mosek/readFile", { uri, length });
    return bytes === null ? undefined : new Uint8Array(bytes.length).map((_, index) => bytes.charCodeAt(index));
  };
  return {
    savedStorage: (uri) =>
      read(uri, SAMPLE_BYTES).then(
        (sample) => sample && storageOfSample(pathOf(uri), sample),
        () => undefined,
      ),
    readText: (uri) => read(uri).then((bytes) => bytes && decode(bytes).text),
    async saveAsPlainText(uri) {
      const bytes = await read(uri);
      if (!bytes) throw new Error("There is no such file.");
      if (compressionOfBytes(bytes)) throw new Error("It is compressed.");
      const saved = decode(bytes);
      const { text, storage } = asPlainText(saved.text, saved.storage);
      await ask("mosek/writeFile", { uri, bytes: byteString(encode(text.toString(), storage)) });
    },
  };
}
