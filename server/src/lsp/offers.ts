/** Offers a feature only for the formats in which it works, so that it is in no other file's menu. */
import type { DocumentFilter } from "vscode-languageserver";
import { type Format, FORMATS } from "../service";
import type { OpenDocument, Session } from "./session";
import { pathOf } from "./uris";

export const MODEL_FORMATS = FORMATS.filter(({ modelRules }) => modelRules !== undefined);

/** The part of a method's name after `textDocument/`, which also names the client's ability. */
type Offered =
  | "definition"
  | "references"
  | "documentHighlight"
  | "selectionRange"
  | "linkedEditingRange"
  | "rename"
  | "formatting"
  | "rangeFormatting";

/**
 * Registers the feature for these formats if the client allows that. Otherwise it returns the static capability,
 * which holds for every document. LSP forbids doing both.
 */
export function offerFor<Options extends object>(
  session: Session,
  feature: Offered,
  formats: readonly Format[],
  options?: Options,
): Options | true | undefined {
  if (!session.client.textDocument?.[feature]?.dynamicRegistration) return options ?? true;
  const register = (documentSelector: DocumentFilter[]): void =>
    void session.register({ method: `textDocument/${feature}` }, { ...options, documentSelector });

  session.initialized.event(() => register(formats.map(({ languageId }) => ({ language: languageId }))));

  // An editor may have its own name for the language, or none.
  const registered = new Set<string>();
  session.opened.event((open) => {
    const { format } = open.document;
    if (!formats.includes(format) || open.languageId === format.languageId) return;
    const filter = filterFor(open);
    const key = JSON.stringify(filter);
    if (!registered.has(key)) register([filter]);
    registered.add(key);
  });
  return undefined;
}

function filterFor({ uri, languageId }: OpenDocument): DocumentFilter {
  const name = pathOf(uri).split("/").at(-1) ?? "";
  // LSP's patterns have no escapes.
  return { language: languageId || undefined, pattern: `**/${name.replace(/[*[\]{},\\]/g, "?")}` };
}
