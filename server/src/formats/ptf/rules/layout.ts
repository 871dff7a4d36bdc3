/** The rules for how a file starts and ends, and for its indents and blanks. */
import { type Details, type Fix, replacement } from "../../../findings/finding";
import { nextLineStart } from "../../../text/lines";
import { contentStart } from "../../../text/source";
import { insert } from "../../../text/span";
import { counted } from "../../../text/wording";
import { ahead, behind, changeTo, guesses, REFUSES, safeIf } from "../../faults";
import { SYNTAX } from "../../rules/syntax";
import { constraintExample, faultRule, type Noted } from "../fault-rule";
import { INDENT } from "../notation";
import { Fault, SECTIONS } from "../notes";

export const missingTask = faultRule({
  code: "missing-task",
  severity: "error",
  explanation: "A PTF file starts with the word `Task`. MOSEK refuses anything before it, even a comment, an empty line or a blank.",
  example: { file: "example.ptf", text: "# A plan for the week\nTask plan\n" },
}, {
  [Fault.MissingTask]: (noted) => ({ message: `The very first word of the file must be Task, with no comment or blank before it. ${REFUSES}`, fixes: startWithTask(noted) }),
});

function startWithTask(noted: Noted): Fix[] {
  const { text } = noted.file;
  const first = contentStart(text);
  if (noted.detail) {
    const line = text.lineAt(noted.start);
    const above = text.slice(first, Math.max(first, line.start));
    const moved = text.slice(noted.start, line.end) + text.lineEnd + (above.trim() === "" ? "" : above);
    return [replacement("safe", "Move Task to the start", { start: first, end: nextLineStart(text, noted.start) }, moved)];
  }
  const respelt = guesses(noted, ["Task"]);
  if (respelt.length > 0) return respelt;
  // Anything else that stands first can be what is left of the line with the task's name.
  const kind = safeIf(noted.start === first && isSectionHead(noted.text));
  return [{ title: "Insert the line Task", kind, edits: [insert(first, `Task${text.lineEnd}`)] }];
}

function isSectionHead(word: string): boolean {
  return SECTIONS.some((section) => section === word);
}

export const missingLineEnd = faultRule({
  code: "missing-line-end",
  severity: "error",
  explanation: "MOSEK refuses a PTF file whose last line has no line end, if that line declares a variable, lists its values or holds only an indent.",
  example: { file: "example.ptf", text: "Task\nVariables\n    x" },
}, {
  [Fault.NoLineEnd]: ({ file: { text } }) => ({
    message: `The last line has no line end. ${REFUSES}`,
    fixes: [{ title: "End the line", kind: "safe", edits: [insert(text.length, text.lineEnd)] }],
  }),
});

export const wrongIndent = faultRule({
  code: "wrong-indent",
  severity: "error",
  explanation: "All entries under one head have the same indent, and only a line that continues an expression is deeper. MOSEK refuses the file otherwise.",
  example: constraintExample("c [1] + x + y", " d [0] + x - y"),
}, {
  [Fault.Indent](noted) {
    const { text, detail, file } = noted;
    const nextLine = nextLineStart(file.text, noted.end);
    const startsRun = file.text.slice(nextLine, nextLine + text.length + 1).search(/\S/) === text.length;
    return {
      message: `This line is indented by ${counted(text.length, "blank")}, and the entries before it by ${detail}. ${REFUSES}`,
      fixes: startsRun && text.length < detail ? [] : [replacement("choice", `Indent by ${counted(detail, "blank")}`, noted, " ".repeat(detail))],
    };
  },
  [Fault.ExtraRow]: ({ other, detail }) => ({
    message: `This is a second row of a linear constraint. ${REFUSES} To continue the line above, it must be deeper than that.`,
    fixes: [replacement("choice", "Indent the line further", other, " ".repeat(detail) + INDENT)],
  }),
});

export const strayWhitespace = faultRule(SYNTAX.strayWhitespace, {
  [Fault.Tab]: (noted) => ({
    message: `PTF takes no tab. ${REFUSES} Use blanks.`,
    fixes: [withSpaces(noted)],
  }),
  [Fault.Blank]: (noted) => ({
    message: `No blank may stand here. ${REFUSES}`,
    fixes: withoutSpace(noted),
  }),
  [Fault.MissingBlank]: ({ detail, end }) => ({
    message: `A blank must stand ${detail ? "before the =" : "between a number and a name"}. ${REFUSES}`,
    fixes: [{ title: "Insert a blank", kind: detail ? "safe" : "choice", edits: [insert(end, " ")] }],
  }),
  [Fault.BlankAfterValue]: blankAfterValue,
});

/** The detail is the width of the indent, or below 0 for a tab inside a line. */
function withSpaces(noted: Noted): Fix {
  const { detail: width, end } = noted;
  // Indented, the head of a section would become an entry of the one above.
  const isBeforeHead = width > 0 && isSectionHead(/^\w*/.exec(ahead(noted, end))?.[0] ?? "");
  const isInSolution = /^(?:Variables|Constraints|Objective)\b/.test(ahead(noted, end)) && width > INDENT.length;
  const kind = safeIf(!isBeforeHead || isInSolution);
  return replacement(kind, "Replace with blanks", noted, " ".repeat(width < 0 ? 1 : width));
}

/** Between two numbers, as in `[0 5]`, the space can stand for a lost separator. */
function withoutSpace(noted: Noted): Fix[] {
  const [before, after] = [behind(noted, noted.start), ahead(noted, noted.end)];
  const touchesPunctuation = /[[(,]$/.test(before) || /^[\]();,]/.test(after);
  const removal = replacement(safeIf(touchesPunctuation), "Remove the blank", noted, "");
  const isBetweenBounds = /(?:^| )\[[-+ ]*(?:[\d.][\w.+-]*|inf)$/.test(before) && /^[-+\w.]+ *\]/.test(after);
  return isBetweenBounds ? [changeTo("choice", noted, ";"), removal] : [removal];
}

/** A `#` ends the value, so it hides the carriage return of a CRLF. */
function blankAfterValue({ detail: isString, other, file: { text } }: Noted): Details {
  const endsInReturn = other.text.endsWith("\r");
  const consequence = isString ? "MOSEK makes it part of the text." : "MOSEK logs error 1217, drops this setting and reads on.";
  const blanks = { start: other.start, end: other.end - Number(endsInReturn) };
  const isBeforeComment = text.slice(other.end, other.end + 1) === "#";
  if (!endsInReturn) {
    return { message: `A blank follows the value${isBeforeComment ? ", before the comment" : ""}. ${consequence}`, fixes: [replacement("safe", "Remove the blank", blanks, "")] };
  }
  return {
    message: `The carriage return of this line's CRLF follows the value. ${consequence} Save the file with LF, or end the value with #.`,
    fixes: [replacement("safe", "End the value with #", blanks, "#")],
  };
}
