/** What a user does in the editor, for the files of suite/. */
import assert from "node:assert/strict";
import { mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import {
  type CodeAction,
  commands,
  type CompletionItem,
  type CompletionList,
  type Diagnostic,
  type Hover,
  languages,
  type MarkdownString,
  type Position,
  Selection,
  type TextDocument,
  Uri,
  window,
  workspace,
} from "vscode";

const PATIENCE_MS = 30_000;

export const par = (...lines: string[]) => ["BEGIN MOSEK", ...lines, "END MOSEK", ""].join("\n");

/** Saves a file in a folder of its own, and opens it. */
export async function openNew(name: string, content: string | Uint8Array) {
  const path = join(mkdtempSync(join(workspace.workspaceFolders[0].uri.fsPath, "case-")), name);
  writeFileSync(path, content);
  return open(Uri.file(path));
}

export function openExample(name: string) {
  return open(Uri.joinPath(workspace.workspaceFolders[0].uri, name));
}

async function open(uri: Uri) {
  return (await window.showTextDocument(uri, { preview: false })).document;
}

/** Repeats a check until it stops throwing, because the server answers in its own time. */
export async function eventually<Result>(
  check: () => Result | PromiseLike<Result>,
  patienceMs = PATIENCE_MS,
): Promise<Result> {
  const deadline = Date.now() + patienceMs;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(50);
    }
  }
}

/** Waits until the document has findings with exactly these codes, in the order of the text. */
export function expectFindings(document: TextDocument, codes: string[]) {
  return eventually(() => {
    const found = findingsOf(document);
    assert.deepEqual(found.map(codeOf), codes);
    return found;
  });
}

export const findingsOf = (document: TextDocument) =>
  languages.getDiagnostics(document.uri).sort((a, b) => a.range.start.compareTo(b.range.start));

export const codeOf = ({ code }: Diagnostic) => (typeof code === "object" ? code.value : code);

export const expectText = (document: TextDocument, text: string) =>
  eventually(() => assert.equal(document.getText(), text));

/** The position just after the first occurrence of some text. */
export function after(document: TextDocument, text: string) {
  const offset = document.getText().indexOf(text);
  assert.notEqual(offset, -1, `The document does not hold ${text}`);
  return document.positionAt(offset + text.length);
}

export function moveCursor(position: Position) {
  window.activeTextEditor.selection = new Selection(position, position);
}

/** The Markdown of the hover over the last character of some text. */
export function hoverOn(document: TextDocument, text: string) {
  return eventually(async () => {
    const hovers = await commands.executeCommand<Hover[]>(
      "vscode.executeHoverProvider",
      document.uri,
      after(document, text).translate(0, -1),
    );
    assert.ok(hovers.length > 0, `No hover on ${text}`);
    return hovers.flatMap(({ contents }) => contents.map((content) => (content as MarkdownString).value)).join("\n");
  });
}

export function completionsAfter(document: TextDocument, text: string) {
  return eventually(async () => {
    const { items } = await commands.executeCommand<CompletionList>(
      "vscode.executeCompletionItemProvider",
      document.uri,
      after(document, text),
    );
    assert.ok(items.length > 0, `No completion after ${text}`);
    return items.map(({ label }: CompletionItem) => (typeof label === "string" ? label : label.label));
  });
}

/** Takes the suggestion that VS Code's own filter and order put first. */
export async function acceptFirstSuggestion(document: TextDocument, text: string) {
  await completionsAfter(document, text);
  moveCursor(after(document, text));
  const { version } = document;
  await commands.executeCommand("editor.action.triggerSuggest");
  await eventually(async () => {
    if (document.version === version) await commands.executeCommand("acceptSelectedSuggestion");
    assert.notEqual(document.version, version, "No suggestion was shown");
  });
}

/** VS Code cancels the request when the findings change meanwhile, so it is repeated. */
export function quickFixes(document: TextDocument, finding: Diagnostic) {
  return eventually(async () => {
    const fixes = await commands.executeCommand<CodeAction[]>(
      "vscode.executeCodeActionProvider",
      document.uri,
      finding.range,
      "quickfix",
      20,
    );
    assert.ok(fixes.length > 0, `No quick fix for ${finding.message}`);
    return fixes;
  });
}

export async function apply({ edit, command }: CodeAction) {
  if (edit) assert.ok(await workspace.applyEdit(edit));
  if (command) await commands.executeCommand(command.command, ...(command.arguments ?? []));
}

/** Changes a setting for the length of one action. */
export async function withSetting(name: string, value: unknown, action: () => Promise<unknown>) {
  await workspace.getConfiguration().update(name, value, true);
  try {
    await action();
  } finally {
    await workspace.getConfiguration().update(name, undefined, true);
  }
}
