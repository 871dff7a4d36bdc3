/** The rules for how a file starts and ends, and for its indents and blanks. */
import { RESPONSE } from "../../../catalogue/response-codes";
import { type Details, type Fix, replacement } from "../../../findings/finding";
import { nextLineStart } from "../../../text/lines";
import { contentStart } from "../../../text/source";
import { insert } from "../../../text/span";
import { counted } from "../../../text/wording";
import { SYNTAX } from "../../rules/syntax";
import { ahead, behind, changeTo, guesses, REFUSES, safeIf } from "../../shared/fault-rules";
import { constraintExample, faultRule, type PtfFault } from "../fault-rule";
import { INDENT } from "../notation";
import { SECTIONS } from "../notes";

export const missingTask = faultRule({
  code: "missing-task",
  severity: "error",
  explanation: "A PTF file starts with the word `Task`. MOSEK refuses anything before it, even a comment, an empty line or a blank.",
  example: { file: "example.ptf", text: "# A plan for the week\nTask plan\n" },
}, {
  missingTask: (fault) => ({ message: `The very first word of the file must be Task, with no comment or blank before it. ${REFUSES}`, fixes: startWithTask(fault) }),
});

function startWithTask(fault: PtfFault<"missingTask">): Fix[] {
  const { text } = fault.file;
  const first = contentStart(text);
  if (fault.isLate) {
    const line = text.lineAt(fault.start);
    const above = text.slice(first, Math.max(first, line.start));
    const moved = text.slice(fault.start, line.end) + text.lineEnd + (above.trim() === "" ? "" : above);
    return [replacement("safe", "Move Task to the start", { start: first, end: nextLineStart(text, fault.start) }, moved)];
  }
  const respelt = guesses(fault, ["Task"]);
  if (respelt.length > 0) return respelt;
  // Anything else that stands first can be what is left of the line with the task's name.
  const kind = safeIf(fault.start === first && isSectionHead(fault.text));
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
  noLineEnd: ({ file: { text } }) => ({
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
  wrongIndent(fault) {
    const { text, wanted, file } = fault;
    const nextLine = nextLineStart(file.text, fault.end);
    const startsRun = file.text.slice(nextLine, nextLine + text.length + 1).search(/\S/) === text.length;
    return {
      message: `This line is indented by ${counted(text.length, "blank")}, and the entries before it by ${wanted}. ${REFUSES}`,
      fixes: startsRun && text.length < wanted ? [] : [replacement("choice", `Indent by ${counted(wanted, "blank")}`, fault, " ".repeat(wanted))],
    };
  },
  extraRow: ({ indentation, firstRowIndent }) => ({
    message: `This is a second row of a linear constraint. ${REFUSES} To continue the line above, it must be deeper than that.`,
    fixes: [replacement("choice", "Indent the line further", indentation, " ".repeat(firstRowIndent) + INDENT)],
  }),
});

export const strayWhitespace = faultRule(SYNTAX.strayWhitespace, {
  tab: (fault) => ({
    message: `PTF takes no tab. ${REFUSES} Use blanks.`,
    fixes: [withSpaces(fault)],
  }),
  straySpace: (fault) => ({
    message: `No blank may stand here. ${REFUSES}`,
    fixes: withoutSpace(fault),
  }),
  missingSpace: ({ isBeforeEquals, end }) => ({
    message: `A blank must stand ${isBeforeEquals ? "before the =" : "between a number and a name"}. ${REFUSES}`,
    fixes: [{ title: "Insert a blank", kind: safeIf(isBeforeEquals), edits: [insert(end, " ")] }],
  }),
  spaceAfterValue,
});

function withSpaces(fault: PtfFault<"tab">): Fix {
  const { indent, end } = fault;
  const width = indent ?? 0;
  // Indented, the head of a section would become an entry of the one above.
  const isBeforeHead = width > 0 && isSectionHead(/^\w*/.exec(ahead(fault, end))?.[0] ?? "");
  const isInSolution = /^(?:Variables|Constraints|Objective)\b/.test(ahead(fault, end)) && width > INDENT.length;
  const kind = safeIf(!isBeforeHead || isInSolution);
  return replacement(kind, "Replace with blanks", fault, " ".repeat(indent ?? 1));
}

/** Between two numbers, as in `[0 5]`, the space can stand for a lost separator. */
function withoutSpace(fault: PtfFault): Fix[] {
  const [before, after] = [behind(fault, fault.start), ahead(fault, fault.end)];
  const touchesPunctuation = /[[(,]$/.test(before) || /^[\]();,]/.test(after);
  const removal = replacement(safeIf(touchesPunctuation), "Remove the blank", fault, "");
  const isBetweenBounds = /(?:^| )\[[-+ ]*(?:[\d.][\w.+-]*|inf)$/.test(before) && /^[-+\w.]+ *\]/.test(after);
  return isBetweenBounds ? [changeTo("choice", fault, ";"), removal] : [removal];
}

/** A `#` ends the value, so it hides the carriage return of a CRLF. */
function spaceAfterValue({ isString, tail, file: { text } }: PtfFault<"spaceAfterValue">): Details {
  const endsInReturn = tail.text.endsWith("\r");
  const consequence = isString ? "MOSEK makes it part of the text." : `MOSEK logs error ${RESPONSE.parameterValue}, drops this setting and reads on.`;
  const blanks = { start: tail.start, end: tail.end - Number(endsInReturn) };
  const isBeforeComment = text.slice(tail.end, tail.end + 1) === "#";
  if (!endsInReturn) {
    return { message: `A blank follows the value${isBeforeComment ? ", before the comment" : ""}. ${consequence}`, fixes: [replacement("safe", "Remove the blank", blanks, "")] };
  }
  return {
    message: `The carriage return of this line's CRLF follows the value. ${consequence} Save the file with LF, or end the value with #.`,
    fixes: [replacement("safe", "End the value with #", blanks, "#")],
  };
}
