/** Quick fixes, all the safe ones at once, and the source actions. */
import { type CodeAction, CodeActionKind, CodeActionTriggerKind, type CodeActionParams, LSPErrorCodes, ResponseError } from "vscode-languageserver";
import type { Fix } from "../../findings/finding";
import { fixAll } from "../../service/fixing";
import { TIDYINGS } from "../../service/tidying";
import { findingsAtHand } from "../background";
import { toSpan, toTextEdits } from "../conversion";
import { RESAVE_COMMAND } from "../protocol";
import type { Feature, OpenDocument, Session } from "../session";
import { toDiagnostic } from "../to-diagnostic";
import { refreshStorage } from "./synchronization";

const FIX_ALL = `${CodeActionKind.SourceFixAll}.mosek`;
const SOURCE_ACTIONS = Object.entries(TIDYINGS).map(([name, tidy]) => ({ kind: `${CodeActionKind.Source}.${name}.mosek`, tidy }));

export const codeActions: Feature = (session) => {
  session.connection.onCodeAction((params) => session.answer(params.textDocument.uri, [], (_, open) => {
    const { only, triggerKind } = params.context;
    const asksFor = (kind: string): boolean => only?.some((wanted) => `${kind}.`.startsWith(`${wanted}.`) || wanted === "") ?? false;
    // Editors ask without a kind at every move of the cursor, and fixing a whole file is too much work for that.
    const wants = (kind: string): boolean => asksFor(kind) || (!only && triggerKind !== CodeActionTriggerKind.Automatic);
    return [
      ...(!only || asksFor(CodeActionKind.QuickFix) ? quickFixes(session, open, params) : []),
      ...(wants(FIX_ALL) ? safeFixes(open, params) : []),
      ...SOURCE_ACTIONS.flatMap(({ kind, tidy }) => {
        const fix = wants(kind) && tidy(open.document);
        return fix ? [{ ...toAction(open, fix), kind }] : [];
      }),
    ];
  }));

  session.connection.onExecuteCommand(async ({ command, arguments: [uri] = [] }) => {
    if (command !== RESAVE_COMMAND || !session.documents.has(uri)) return new ResponseError(LSPErrorCodes.RequestFailed, "No such open document.");
    try {
      await session.host.saveAsPlainText?.(uri);
    } catch (error) {
      session.warn(`The file could not be saved as UTF-8. ${(error as Error).message}`);
    }
    refreshStorage(session, uri);
    return null;
  });

  session.onRequest("mosek/clampAll", ({ uri }) => session.answer(uri, [], (document) => toTextEdits(document.text, fixAll(document, ["clamp"]).edits)));

  const codeActionKinds = [CodeActionKind.QuickFix, FIX_ALL, ...SOURCE_ACTIONS.map(({ kind }) => kind)];
  return { codeActionProvider: { codeActionKinds }, executeCommandProvider: { commands: [RESAVE_COMMAND] } };
};

function quickFixes(session: Session, open: OpenDocument, { range }: CodeActionParams): CodeAction[] {
  const { document } = open;
  const { start, end } = toSpan(document.text, range);
  const findings = findingsAtHand(document).filter(({ span }) => span.start <= end && start <= span.end);
  return findings.flatMap((finding) => finding.fixes.map((fix, rank) => ({
    ...toAction(open, fix),
    kind: CodeActionKind.QuickFix,
    diagnostics: [toDiagnostic(session, open, finding)],
    isPreferred: rank === 0,
  })));
}

function safeFixes(open: OpenDocument, { context }: CodeActionParams): CodeAction[] {
  if (!findingsAtHand(open.document).some(({ fixes }) => fixes.some(({ kind }) => kind === "safe"))) return [];
  const { edits, applied } = fixAll(open.document, ["safe"]);
  // Saving again cannot be a step of saving.
  const resave = context.triggerKind !== CodeActionTriggerKind.Automatic && applied.some((fix) => fix.resave);
  return edits.length > 0 || resave ? [{ ...toAction(open, { title: "Apply all safe fixes", kind: "safe", edits, resave }), kind: FIX_ALL }] : [];
}

function toAction({ document, uri }: OpenDocument, { title, edits, resave }: Fix): CodeAction {
  return {
    title,
    edit: edits.length > 0 ? { changes: { [uri]: toTextEdits(document.text, edits) } } : undefined,
    command: resave ? { title, command: RESAVE_COMMAND, arguments: [uri] } : undefined,
  };
}
