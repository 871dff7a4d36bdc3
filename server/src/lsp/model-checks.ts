/** Checks a large model between requests, and starts again when the file changes. */
import type { WorkDoneProgressServerReporter } from "vscode-languageserver";
import { LIMITS } from "../base/limits";
import type { Checking, Document, Finding } from "../service";
import { excerpt } from "../text/wording/quoting";
import { nextTurn, runSliced } from "./scheduler";
import type { OpenDocument, Session } from "./session";
import { displayedName } from "./uris";

/** The requests that follow an edit, for completion above all, come within this time and go first. */
const PAUSE_AFTER_EDIT_MS = 20;
/** Findings that trickle in are sent at most this often. */
const NEWS_INTERVAL_MS = 300;
/** Work is shown as progress from this time on, or at once if the file is so long that reading it will take as much. */
const PROGRESS_AFTER_MS = 400;
const PROGRESS_FROM_LENGTH = 2 ** 24;

/** Gives all findings of a small file, and of a large one those that need no waiting. */
export function findingsAtHand(document: Document): Finding[] {
  return isSmall(document) ? document.findings() : document.checking.findingsSoFar();
}

export class ModelChecks {
  private readonly running = new WeakMap<OpenDocument, Promise<void>>();
  private readonly progress = new WeakMap<OpenDocument, Promise<WorkDoneProgressServerReporter | undefined>>();
  private readonly announced = new WeakSet<OpenDocument>();

  constructor(
    private readonly session: Session,
    private readonly onNews: (open: OpenDocument) => void,
  ) {}

  /** Shows progress for a huge file before it is first read, as that cannot be interrupted. */
  async announceReading(open: OpenDocument): Promise<void> {
    if (open.document.text.length < PROGRESS_FROM_LENGTH || this.announced.has(open)) return;
    this.announced.add(open);
    await Promise.race([this.showProgress(open), pause(PROGRESS_AFTER_MS)]);
    await nextTurn();
  }

  /** Checks the rest. Settles when the file's latest state is fully checked, or the file is closed. */
  finish(open: OpenDocument): Promise<void> {
    if (isSmall(open.document) && !this.progress.has(open)) return Promise.resolve();
    const running = this.running.get(open);
    if (running) return running;
    const run = this.keepChecking(open)
      .catch((error) => this.session.logFailure(open.uri, error))
      .finally(() => {
        this.running.delete(open);
        void this.progress.get(open)?.then((shown) => shown?.done());
        this.progress.delete(open);
      });
    this.running.set(open, run);
    return run;
  }

  private async keepChecking(open: OpenDocument): Promise<void> {
    const isOpen = (): boolean => this.session.documents.get(open.uri) === open;
    while (isOpen() && !open.document.checking.isFinished) {
      const { checking } = open.document;
      await pause(PAUSE_AFTER_EDIT_MS);
      await this.checkWhile(() => isOpen() && open.document.isCurrent(checking), checking, open);
    }
  }

  private async checkWhile(isCurrent: () => boolean, checking: Checking, open: OpenDocument): Promise<void> {
    const start = performance.now();
    let told = { count: checking.count, time: -Infinity };
    const onPause = (): void => {
      const now = performance.now();
      if (checking.count > told.count && now > told.time + NEWS_INTERVAL_MS) {
        told = { count: checking.count, time: now };
        this.onNews(open);
      }
      if (now > start + PROGRESS_AFTER_MS) void this.showProgress(open);
    };
    if (await runSliced(checking.rest(), { isCurrent, onPause })) this.onNews(open);
  }

  private showProgress(open: OpenDocument): Promise<unknown> {
    const shown =
      this.progress.get(open) ??
      this.session.connection.window.createWorkDoneProgress().then(
        (reporter) => {
          reporter.begin("MOSEK", undefined, `checking ${excerpt(displayedName(open.uri))}`);
          return reporter;
        },
        () => undefined,
      );
    this.progress.set(open, shown);
    return shown;
  }
}

function isSmall({ text }: Document): boolean {
  return text.length <= LIMITS.lengthCheckedAtOnce;
}

function pause(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}
