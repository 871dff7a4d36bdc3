/**
 * Converts between offsets and positions as LSP's `TextDocument` does. That class looks at each character, which costs
 * more than the check of a parameter file until the engine has optimized it.
 */
import type { Position } from "vscode-languageserver-textdocument";
import { lastAtMost } from "../base/search";

export class LineIndex {
  private readonly starts = [0];

  constructor(private readonly text: string) {
    // A search for one character is quickest, and serves unless a line ends in a lone CR.
    const searched = text.includes("\r") ? text.replace(/\r(?!\n)/g, "\n") : text;
    for (let at = searched.indexOf("\n"); at >= 0; at = searched.indexOf("\n", at + 1)) this.starts.push(at + 1);
  }

  get lineCount(): number {
    return this.starts.length;
  }

  positionAt(offset: number): Position {
    const line = lastAtMost(this.starts, offset);
    return { line, character: this.clamped(line, offset - this.starts[line]) };
  }

  offsetAt({ line, character }: Position): number {
    if (line >= this.starts.length) return this.text.length;
    return line < 0 ? 0 : this.starts[line] + this.clamped(line, character);
  }

  /** Keeps a column within its line, and before the line end. */
  private clamped(line: number, character: number): number {
    const { starts, text } = this;
    let end = text.length;
    if (line + 1 < starts.length) end = starts[line + 1] - (text.startsWith("\r\n", starts[line + 1] - 2) ? 2 : 1);
    return Math.max(0, Math.min(character, end - starts[line]));
  }
}
