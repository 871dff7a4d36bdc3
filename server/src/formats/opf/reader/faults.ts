/** What the OPF reader can stumble over. The rules turn these into findings. */
import { RESPONSE } from "../../../catalogue/response-codes";
import type { Span } from "../../../text/span";
import { faultType } from "../../shared/faults";
import type { Tag } from "../tags";

/** What should have stood where an unexpected token is. */
export enum Expected {
  Tag,
  Term,
  SignOrEnd,
  Number,
  Variable,
  Two,
  Relation,
  Limit,
  BoundEnd,
  End,
  Key,
  Equals,
  Value,
}

interface InElement {
  readonly tag: Tag;
}

/** The detail of a fault in an element whose body MOSEK skips, such as a comment. */
interface InSkippedBody extends InElement {
  readonly body: Span;
}

export const OPF_FAULTS = {
  unexpected: faultType<{ expected: Expected }>({ mosek: "stops", loses: "text" }),
  unclosedQuote: faultType({ mosek: "stops", loses: "text", error: RESPONSE.opfPrematureEnd }),
  unclosedTextQuote: faultType<InSkippedBody>({ mosek: "stops", loses: "text" }),
  bracketInText: faultType<InSkippedBody>({ mosek: "stops", loses: "text" }),
  brokenTag: faultType({ mosek: "stops", loses: "text" }),
  unknownTag: faultType<{ guess: Tag; startTag: Span }>({
    mosek: "stops",
    loses: "text",
    error: RESPONSE.opfInvalidTag,
  }),
  misplacedTag: faultType<InElement>({ mosek: "stops", loses: "text", error: RESPONSE.opfInvalidTag }),
  unclosedTag: faultType<InElement>({ mosek: "stops", loses: "text", error: RESPONSE.opfMismatchedTag }),
  variableOnBothSides: faultType<{ canMoveLeft: boolean; relation: Span }>({ mosek: "stops", loses: "text" }),
  nestedParentheses: faultType({ mosek: "stops", loses: "text" }),

  // The reader goes on with a number, a sign or a relation that is only a stand-in.
  overflow: faultType({ mosek: "stops", loses: "meaning" }),
  relationsDisagree: faultType({ mosek: "stops", loses: "meaning" }),
  missingSign: faultType({ mosek: "stops", loses: "meaning" }),
  superscript: faultType<{ power: Span }>({ mosek: "stops", loses: "meaning" }),
  notEqual: faultType({ mosek: "stops", loses: "meaning" }),

  strayClosingTag: faultType({ mosek: "stops", error: RESPONSE.opfMismatchedTag }),
  wrongClosingTag: faultType<InElement>({ mosek: "stops", error: RESPONSE.opfMismatchedTag }),
  missingBracket: faultType({ mosek: "stops" }),
  argumentCount: faultType<InElement>({ mosek: "stops" }),
  argumentInClosingTag: faultType({ mosek: "stops" }),
  bareArgument: faultType<InElement>({ mosek: "stops" }),
  badSense: faultType({ mosek: "stops" }),
  badConeType: faultType({ mosek: "stops", error: RESPONSE.opfInvalidConeType }),
  badAlpha: faultType({ mosek: "stops" }),
  badSolutionKind: faultType({ mosek: "stops" }),
  badKey: faultType<{ ofRow: boolean }>({ mosek: "stops" }),
  badStatusKey: faultType({ mosek: "stops" }),
  coneSize: faultType<{ members: number }>({ mosek: "stops", error: RESPONSE.coneSize }),
  unfinishedComment: faultType({ mosek: "stops", error: "hang" }),
  foreignComment: faultType({ mosek: "stops" }),
  bareName: faultType({ mosek: "stops" }),
  emptyDeclaration: faultType({ mosek: "stops", error: "crash" }),
  decimalComma: faultType({ mosek: "stops" }),
  /** The gap is the star with all around it, which can hold a comment. */
  timesAfterNumber: faultType<{ gap: Span }>({ mosek: "stops" }),
  twoSigns: faultType<{ sign: number }>({ mosek: "stops" }),
  misspelt: faultType({ mosek: "stops" }),
  extraComma: faultType({ mosek: "stops" }),
  missingComma: faultType<{ commaSpan: Span }>({ mosek: "stops" }),
  /** `idleSide` is the side of the relation that sets no limit, and so can go. */
  infinityInRow: faultType<{ idleSide?: Span }>({ mosek: "stops" }),
  malformedValue: faultType<{ takesNumber: boolean }>({ mosek: "stops" }),

  /** Only releases with the quirk `opfSignedInfinity` accept it. */
  signedInfinity: faultType({ mosek: "accepts" }),
  emptyName: faultType({ mosek: "accepts" }),
  strictRelation: faultType({ mosek: "accepts" }),
  droppedMinus: faultType({ mosek: "accepts" }),
  openParenthesis: faultType<{ closingSpan: Span }>({ mosek: "accepts" }),
  infinityOnAll: faultType<{ statement: Span }>({ mosek: "accepts" }),
  infinityOnWrongSide: faultType<{ isLower: boolean }>({ mosek: "accepts" }),
  ignoredMinus: faultType({ mosek: "accepts" }),
  strayText: faultType({ mosek: "accepts" }),
  ignoredElement: faultType<InElement>({ mosek: "accepts" }),
  /** `partner` is the later quote at which MOSEK reads on. It is empty at the end of the file. */
  swallowedText: faultType<InElement & { partner: Span }>({ mosek: "accepts", loses: "text" }),
  stringSetting: faultType<{ element: Span }>({ mosek: "accepts" }),
  ignoredSetting: faultType<{ isMoseks: boolean; skippedTag: Span }>({ mosek: "accepts" }),
  overlookedArgument: faultType({ mosek: "accepts" }),
  nameInNumber: faultType<{ name: Span }>({ mosek: "accepts" }),
  digitsAsName: faultType<{ name: Span }>({ mosek: "accepts" }),
};

export type OpfFaults = typeof OPF_FAULTS;
export type OpfFaultKind = keyof OpfFaults;
