/** Reads and writes the files that only the editor can reach, for a server that asks. */
import { type Disposable, FileType, Uri, workspace } from "vscode";
import type { BaseLanguageClient } from "vscode-languageclient";
import type { ClientRequests } from "../../../server/src/lsp/protocol";

export function serveFiles(client: BaseLanguageClient): Disposable[] {
  const answer = <Method extends keyof ClientRequests>(
    method: Method,
    handler: (params: ClientRequests[Method]["params"]) => Promise<ClientRequests[Method]["result"]>,
  ): Disposable => client.onRequest<unknown, unknown>(method, handler);
  return [
    answer("mosek/readFile", async ({ uri, length }) => {
      const file = Uri.parse(uri);
      if (!(await isAllowedFile(file))) return null;
      const bytes = (await workspace.fs.readFile(file)).subarray(0, length);
      return Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
    }),
    answer("mosek/writeFile", async ({ uri, bytes }) => {
      await workspace.fs.writeFile(
        Uri.parse(uri),
        new Uint8Array(bytes.length).map((_, index) => bytes.charCodeAt(index)),
      );
      return null;
    }),
  ];
}

/**
 * Whether the file exists, and lies in the workspace or is open on a writable file system. Above a virtual workspace
 * there is no folder, and asking for one may go online or prompt for a sign-in.
 */
async function isAllowedFile(file: Uri): Promise<boolean> {
  const isOpen = workspace.textDocuments.some(({ uri }) => uri.toString() === file.toString());
  const isOpenAndWritable = isOpen && workspace.fs.isWritableFileSystem(file.scheme);
  if (!workspace.getWorkspaceFolder(file) && !isOpenAndWritable) return false;
  return workspace.fs.stat(file).then(
    ({ type }) => (type & FileType.File) !== 0,
    () => false,
  );
}
