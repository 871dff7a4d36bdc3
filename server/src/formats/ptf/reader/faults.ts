/** What the PTF reader can stumble over. The rules turn these into findings. */
import type { DomainType } from "../../../models/data/conic";
import type { Span } from "../../../text/span";
import { type FaultFacts, faultType } from "../../shared/faults";
import type { Context } from "./contexts";

/** What should have stood where the reader found an unexpected word. */
export enum Expected {
  Section,
  LineEnd,
  Name,
  Sense,
  Sign,
  Term,
  Number,
  WholeNumber,
  Bracket,
  Bounds,
  BoundsEnd,
  Domain,
  DomainHere,
  Comma,
  Semicolon,
  LeftParenthesis,
  RightParenthesis,
  RightBracket,
  RightAngle,
  Matrix,
  Equals,
  Solution,
  SolutionKind,
  SolutionLine,
  SolutionStatus,
  ProblemStatus,
  List,
  StatusKey,
}

export const PTF_FAULTS = {
  unexpected: faultType<{ expected: Expected }>({ mosek: "stops", loses: "text" }),
  unclosedQuote: faultType({ mosek: "stops", loses: "text" }),
  badEscape: faultType({ mosek: "stops", loses: "text" }),
  extraRow: faultType<{ firstRowIndent: number; indentation: Span }>({ mosek: "stops", loses: "text" }),
  separatedNumber: faultType({ mosek: "stops", loses: "text" }),

  /** `isLate` says that the word is there, but something stands before it. */
  missingTask: faultType<{ isLate: boolean }>({ mosek: "stops" }),
  wrongIndent: faultType<{ wanted: number }>({ mosek: "stops" }),
  /** `indent` is the width of an indent that holds the tab. A tab inside a line has none. */
  tab: faultType<{ indent?: number }>({ mosek: "stops" }),
  straySpace: faultType({ mosek: "stops" }),
  missingSpace: faultType<{ isBeforeEquals: boolean }>({ mosek: "stops" }),
  missingSign: faultType<{ isFirst: boolean }>({ mosek: "stops" }),
  times: faultType<{ gap: Span }>({ mosek: "stops" }),
  noLineEnd: faultType({ mosek: "stops" }),
  missingSense: faultType({ mosek: "stops" }),
  /** `line` is an index into `SOLUTION_LINES`. */
  missingSolutionLine: faultType<{ line: number }>({ mosek: "stops" }),
  repeatedList: faultType({ mosek: "stops" }),
  domainSize: faultType<{ type: DomainType }>({ mosek: "stops" }),
  tooManyWeights: faultType<{ count: number }>({ mosek: "stops" }),
  badWeight: faultType<{ isExponent: boolean }>({ mosek: "stops" }),
  bareName: faultType({ mosek: "stops" }),

  lateDomainSize: faultType<{ type: DomainType }>({ mosek: "refuses" }),
  lateBadWeight: faultType<{ isExponent: boolean }>({ mosek: "refuses" }),
  lastSign: faultType({ mosek: "refuses" }),
  missingDual: faultType({ mosek: "refuses" }),
  overflow: faultType({ mosek: "refuses" }),
  rangeInDisjunction: faultType({ mosek: "refuses" }),
  entryOutside: faultType<{ size: number }>({ mosek: "refuses" }),
  repeatedEntry: faultType({ mosek: "refuses" }),
  hugeEntry: faultType({ mosek: "refuses" }),

  unknownSection: faultType<{ sectionBefore?: Context }>({ mosek: "accepts", loses: "text" }),
  indentedSection: faultType<{ indentation: Span }>({ mosek: "accepts", loses: "text" }),
  ignoredSettings: faultType({ mosek: "accepts" }),
  droppedConstant: faultType<{ bounds: Span }>({ mosek: "accepts" }),
  boundInDisjunction: faultType<{ isLower: boolean }>({ mosek: "accepts" }),
  /** `taken` is the infinity that MOSEK reads. For a fixed value it stores an arbitrary number instead. */
  misreadInfinity: faultType<{ taken?: number }>({ mosek: "accepts" }),
  misreadEscape: faultType({ mosek: "accepts" }),
  spaceAfterValue: faultType<{ isString: boolean; tail: Span }>({ mosek: "accepts" }),
  nameInNumber: faultType<{ name: Span }>({ mosek: "accepts" }),
  singleWeight: faultType<{ semicolon: Span }>({ mosek: "accepts" }),
};

export type PtfFaults = typeof PTF_FAULTS;
export type PtfFaultKind = keyof PtfFaults;

export function stopsReading({ mosek }: FaultFacts): boolean {
  return mosek === "stops";
}
