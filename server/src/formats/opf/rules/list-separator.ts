import { replacement } from "../../../findings/finding";
import { occurrencesWithin } from "../../../models/occurrences";
import { timesNamed } from "../../../models/similar-names";
import { ahead, behind, REFUSES, safeIf } from "../../faults";
import { isVariable } from "../../rules/name-in-number";
import { example, faultRule, type Noted } from "../fault-rule";
import { Fault } from "../notes";

export const listSeparator = faultRule({
  code: "list-separator",
  severity: "error",
  explanation: "Names are separated by blanks in `[variables]` and `[integer]`, and by commas in `[b]` and `[cone]`. "
    + "MOSEK refuses the other way.",
  example: example("[variables] x, y [/variables]"),
}, {
  [Fault.ExtraComma](noted) {
    const blankFollows = /\s/.test(noted.file.text.slice(noted.end, noted.end + 1));
    return {
      message: `This list is separated by blanks, not commas. ${REFUSES}`,
      fixes: [replacement(safeIf(!splitsName(noted)), "Remove the comma", noted, blankFollows ? "" : " ")],
    };
  },
  [Fault.MissingComma]: (noted) => ({
    message: `A comma is missing before this name. ${REFUSES}`,
    fixes: [replacement(safeIf(partsKnownNames(noted)), "Insert a comma", noted.other, ",")],
  }),
});

/** Whether both names stand elsewhere too. Otherwise a stray key may have taken the comma's place. */
function partsKnownNames(noted: Noted): boolean {
  const { model, modelSource } = noted.file;
  const names = occurrencesWithin(modelSource, { start: noted.other.start, end: noted.start });
  return !splitsName(noted) && names.every(({ name }) => timesNamed(model)[model.variableNamed[name]] > 1);
}

/** Whether the words around the separator, which starts the other span, are together the name of a variable. */
function splitsName(noted: Noted): boolean {
  const left = /[\w{}]*$/.exec(behind(noted, noted.other.start))?.[0];
  const right = /^[\s,]([\w{}]+)/.exec(ahead(noted, noted.other.start))?.[1];
  return Boolean(left && right) && isVariable(noted.file, `${left}${right}`);
}
