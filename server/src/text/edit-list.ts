/**
 * Collects a formatter's edits.
 * Past a number it joins neighbours, so that a huge file does not need an object for each space.
 */
import { LIMITS } from "../base/limits";
import type { Edit, Span } from "./span";

/** A joined edit is short enough for an editor to find the differences in, and so to keep the cursor where it is. */
const JOINED_LENGTH = 4096;

export class EditList {
  private readonly edits: Edit[] = [];
  private parts: string[] = [];
  private start = 0;
  private end = 0;

  constructor(
    private readonly text: string,
    private readonly within: Span,
  ) {}

  /** Adds an edit. Call it in file order. An edit that changes nothing, or is not within the span, is dropped. */
  replace(start: number, end: number, replacement: string): void {
    const { text, within } = this;
    if (start < within.start || end > within.end) return;
    const changesNothing = end - start === replacement.length && text.startsWith(replacement, start);
    if (changesNothing) return;
    const hasManyEdits = this.edits.length >= LIMITS.separateEdits;
    const mayJoin = start === this.end || (hasManyEdits && start - this.start < JOINED_LENGTH);
    if (mayJoin && this.parts.length > 0) this.parts.push(text.slice(this.end, start));
    else {
      this.flush();
      this.start = start;
    }
    this.parts.push(replacement);
    this.end = end;
  }

  take(): Edit[] {
    this.flush();
    return this.edits;
  }

  private flush(): void {
    if (this.parts.length > 0) this.edits.push({ start: this.start, end: this.end, text: this.parts.join("") });
    this.parts = [];
  }
}
