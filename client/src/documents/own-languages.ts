/** The languages that package.json declares. */
import type { Extension } from "vscode";

export interface OwnLanguage {
  readonly id: string;
  readonly extensions?: readonly string[];
}

export function ownLanguages(extension: Extension<unknown>): OwnLanguage[] {
  return (extension.packageJSON as { contributes: { languages: OwnLanguage[] } }).contributes.languages;
}
