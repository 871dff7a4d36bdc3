import type { CheckingRule, Fix, FixKind } from "../../../findings/finding";
import { parExample } from "../../../settings/subject";
import { encode } from "../../../text/decoding";
import type { Storage } from "../../../text/source";
import { insert } from "../../../text/span";
import { sentences } from "../../../text/wording/english";
import type { LineSubject } from "../reader/layout-effect";
import { RECORD_BYTES } from "../reader/record";
import { judgeRecord } from "../reader/replay";

/** Short enough for MOSEK in any encoding. */
const COMMENT_PIECES = /.{1,200}(?:\s|$)|.{1,200}/gsu;
const MOST_BYTES_PER_UNIT = 3;

export const longLine: CheckingRule<LineSubject> = {
  code: "long-line",
  severity: "error",
  explanation: "MOSEK reads 1,023 bytes of a line, and takes the rest for a new line. That holds for comments too.",
  example: parExample(`% ${"a long note ".repeat(90)}`),
  check(subject, report) {
    const {
      statement: { line, previous },
      inFrame,
      dialect,
      release,
      file: {
        source: { text, storage },
        end,
      },
    } = subject;
    if (!inFrame || previous || line === end?.line || (line.end - line.start) * MOST_BYTES_PER_UNIT <= RECORD_BYTES)
      return;
    const records = cutIntoRecords(text.slice(line.start, line.end), storage);
    const firstRead = records
      .slice(1)
      .map((record) => judgeRecord(record, dialect, release))
      .find(Boolean);
    if (!firstRead) return;
    report({ start: line.start + records[0].length, end: line.end }, () => ({
      message: sentences(
        "The line is longer than 1,023 bytes, and MOSEK takes this part for a new line.",
        firstRead.error !== undefined && dialect.consequence(firstRead.error),
      ),
      // Without an error the part is a setting that MOSEK takes, and wrapping would switch it off.
      fixes: wrapComment(subject, records[0].length, firstRead.error === undefined ? "choice" : "safe"),
    }));
  },
};

/** A character that straddles the cut counts to the later record. */
function cutIntoRecords(line: string, storage: Storage): string[] {
  const records: string[] = [];
  const bytes = encode(line, { encoding: storage.encoding === "Latin-1" ? "Latin-1" : "UTF-8", byteOrderMark: false });
  const decoder = new TextDecoder(storage.encoding === "Latin-1" ? "latin1" : "utf-8", { ignoreBOM: true });
  for (let start = 0; start < bytes.length; start += RECORD_BYTES) {
    records.push(
      decoder.decode(bytes.subarray(start, start + RECORD_BYTES), { stream: storage.encoding !== "Latin-1" }),
    );
  }
  return records;
}

function wrapComment(subject: LineSubject, firstRecordLength: number, kind: FixKind): Fix[] {
  const {
    statement: { line, comment },
    file: {
      source: { text },
    },
  } = subject;
  if (comment.text === "" || comment.start - line.start >= firstRecordLength) return [];
  const [, ...breaks] = Array.from(comment.text.matchAll(COMMENT_PIECES), ({ index }) =>
    insert(comment.start + index, `${text.lineEnd}% `),
  );
  const ownLine = comment.start - line.start > 200 ? [insert(comment.start, text.lineEnd)] : [];
  return [{ title: "Wrap the comment", kind, edits: [...ownLine, ...breaks] }];
}
