/**
 * The side bar's view of the parameters.
 * It follows the MOSEK file that was active last, so that a look at another file does not close it.
 */
import {
  commands,
  Disposable,
  languages,
  Selection,
  type TextDocument,
  type TextEditor,
  TextEditorRevealType,
  type TreeView,
  window,
  workspace,
} from "vscode";
import type { BaseLanguageClient } from "vscode-languageclient";
import { ask, toServerUri } from "../server";
import { pickParameter } from "./picker";
import { insertRecipe } from "./recipes";
import { type ParameterNode, ParameterTree } from "./tree";

const VIEW = "mosek.parameters";
/** The view waits this long after a change, which is longer than the pause between two keys. */
const PAUSE_MS = 300;
const REVEAL_TRIES = 3;

export class ParameterBrowser {
  readonly tree = new ParameterTree(async (name) =>
    this.files[0] ? ask(this.client, "mosek/describeParameter", { uri: this.uriOf(this.files[0]), name }) : null,
  );
  readonly view: TreeView<ParameterNode> = window.createTreeView(VIEW, {
    treeDataProvider: this.tree,
    showCollapseAll: true,
  });
  /** The open MOSEK files that have been active. The first is shown. */
  private files: TextDocument[] = [];
  private refreshing = Promise.resolve();
  private timer?: ReturnType<typeof setTimeout>;

  constructor(private readonly client: BaseLanguageClient) {}

  register(): Disposable[] {
    return [
      this.view,
      new Disposable(() => clearTimeout(this.timer)),
      this.view.onDidChangeVisibility(({ visible }) => visible && this.refresh()),
      window.onDidChangeActiveTextEditor(() => this.refresh()),
      this.client.onDidChangeState(() => this.refreshSoon()),
      workspace.onDidCloseTextDocument((document) => this.files.includes(document) && this.refreshSoon()),
      workspace.onDidChangeTextDocument(
        ({ document }) => this.isWatched(document.uri.toString()) && this.refreshSoon(),
      ),
      // Whatever can change the release also has the file checked again.
      languages.onDidChangeDiagnostics(
        ({ uris }) => uris.some((uri) => this.isWatched(uri.toString())) && this.refreshSoon(),
      ),
      commands.registerCommand("mosek.showParameters", () =>
        this.withFile(() => commands.executeCommand(`${VIEW}.focus`)),
      ),
      commands.registerCommand("mosek.showParameter", (name: unknown) =>
        this.withFile(() => this.reveal(String(name))),
      ),
      commands.registerCommand("mosek.searchParameters", () => this.withFile((document) => this.search(document))),
      commands.registerCommand("mosek.goToParameter", (name: string) =>
        this.withFile((document) => this.goTo(document, name)),
      ),
      // A menu passes a URI or a node where a key binding passes a recipe's id.
      commands.registerCommand("mosek.insertRecipe", (id?: unknown) =>
        this.withFile(async (document) =>
          insertRecipe(this.client, await editorOf(document), typeof id === "string" ? id : undefined),
        ),
      ),
    ];
  }

  /**
   * Whether a change of this file matters: it is the shown file and the view can be seen, or it is an active one that
   * may yet prove to be MOSEK's.
   */
  private isWatched(uri: string): boolean {
    if (uri === this.files[0]?.uri.toString()) return this.view.visible;
    return uri === window.activeTextEditor?.document.uri.toString();
  }

  private refreshSoon(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.refresh(), PAUSE_MS);
  }

  /**
   * Asks for the rows again, one request at a time, so that an old answer never replaces a new one. A request fails if
   * the server stops, and its start refreshes again.
   */
  private refresh(): Promise<void> {
    this.refreshing = this.refreshing.then(() => this.showFirstFile()).catch(() => undefined);
    return this.refreshing;
  }

  private async showFirstFile(): Promise<void> {
    if (!this.client.isRunning()) return;
    const active = window.activeTextEditor?.document;
    const candidates = [...new Set([...(active ? [active] : []), ...this.files])].filter(({ isClosed }) => !isClosed);
    for (const [index, document] of candidates.entries()) {
      const listing = await ask(this.client, "mosek/browseParameters", { uri: this.uriOf(document) });
      if (!listing) continue;
      this.view.description = `${document.uri.path.split("/").at(-1)} · MOSEK ${listing.release}`;
      this.tree.show(listing.groups, listing.release);
      return this.setFiles(candidates.slice(index));
    }
    this.tree.show([]);
    return this.setFiles([]);
  }

  private async setFiles(files: TextDocument[]): Promise<void> {
    const hadFile = this.files.length > 0;
    this.files = files;
    const hasFile = files.length > 0;
    if (hasFile !== hadFile) await commands.executeCommand("setContext", "mosek.fileIsOpen", hasFile);
  }

  private async withFile(action: (document: TextDocument) => PromiseLike<unknown>): Promise<void> {
    // A file that has only just been opened must wait for the server.
    if (!this.client.isRunning()) await this.client.start();
    await this.refresh();
    if (this.files[0]) await action(this.files[0]);
    else void window.showInformationMessage("Open a MOSEK file first.");
  }

  private async search(document: TextDocument): Promise<void> {
    const name = await pickParameter((query) =>
      ask(this.client, "mosek/searchParameters", { uri: this.uriOf(document), query }),
    );
    if (name !== undefined) await this.reveal(name);
  }

  private async reveal(name: string): Promise<void> {
    const node = this.tree.find(name);
    if (!node) {
      void window.showInformationMessage("The MOSEK release of this file has no such parameter.");
      return;
    }
    // A hidden view redraws its rows as it appears, and VS Code loses a selection that is made meanwhile.
    for (let tries = 0; tries < REVEAL_TRIES; tries++) {
      await this.view.reveal(node, { focus: true });
      if (this.view.selection[0]?.row?.name === name) return;
    }
  }

  private async goTo(document: TextDocument, name: string): Promise<void> {
    const editor = await editorOf(document);
    const range = this.client.protocol2CodeConverter.asRange(
      await ask(this.client, "mosek/locateParameter", { uri: this.uriOf(document), name }),
    );
    if (!range) return commands.executeCommand("mosek.insertParameter", name);
    editor.selection = new Selection(range.start, range.end);
    editor.revealRange(range, TextEditorRevealType.InCenterIfOutsideViewport);
  }

  private uriOf({ uri }: TextDocument): string {
    return toServerUri(this.client, uri);
  }
}

/** Gives a document the focus, in the column where it is. */
function editorOf(document: TextDocument): PromiseLike<TextEditor> {
  const editor = [window.activeTextEditor, ...window.visibleTextEditors].find(
    (candidate) => candidate?.document === document,
  );
  return window.showTextDocument(document, editor?.viewColumn);
}
