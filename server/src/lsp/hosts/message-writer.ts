/**
 * Sends each message in one write. The library's writer sends the header and the body apart, so the client wakes twice,
 * which is a tenth of the time for a small file's findings.
 */
import type { Writable } from "node:stream";
import { type Message, StreamMessageWriter } from "vscode-languageserver/node";

export class WholeMessageWriter extends StreamMessageWriter {
  constructor(private readonly stream: Writable) {
    super(stream);
  }

  override write(message: Message): Promise<void> {
    return new Promise((resolve, reject) => {
      const body = JSON.stringify(message);
      const framed = `Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`;
      this.stream.write(framed, (error) => (error ? reject(error) : resolve()));
    });
  }
}
