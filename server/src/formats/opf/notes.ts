/** What the reader notes about a block besides the model: faults, tags, settings and comments. */
import { type ModelPiece, type ModelRecorder, newRecorder, takePiece } from "../../models/recorder";
import { type Table, TableWriter } from "../../models/table";
import type { Setting } from "../../settings/setting";
import type { Token } from "../../text/span";
import { FAULTS } from "../faults";

/** What the reader can stumble over. The rules turn these into findings. */
export enum Fault {
  // MOSEK refuses these, and a part of the file is left unread.
  Unexpected, UnclosedQuote, UnclosedTextQuote, BracketInText, BrokenTag, UnknownTag, MisplacedTag, UnclosedTag,
  VariableOnBothSides, NestedParentheses,
  // MOSEK refuses these, and the reader goes on as if they were mended.
  StrayClosingTag, WrongClosingTag, MissingBracket, ArgumentCount, BareArgument, BadSense, BadConeType, BadAlpha, BadSolutionKind,
  BadKey, BadStatusKey, ConeSize, UnfinishedComment, ForeignComment, BareName, EmptyDeclaration, DecimalComma,
  TimesAfterNumber, TwoSigns, MissingSign, Misspelt, ExtraComma, MissingComma, InfinityInRow, RelationsDisagree, Overflow,
  MalformedValue, ArgumentInClosingTag, Superscript, NotEqual,
  // MOSEK accepts the file, or only the release or the whole model tells.
  SignedInfinity, EmptyName, StrictRelation, DroppedMinus, OpenParenthesis, InfinityOnAll, InfinityOnWrongSide,
  IgnoredText, IgnoredElement, SwallowedText, StringSetting, IgnoredSetting, OverlookedArgument,
  NameInNumber, DigitsAsName,
}

export function losesText(fault: Fault): boolean {
  return fault < Fault.StrayClosingTag || fault === Fault.SwallowedText;
}

/** The reader goes on with a number, a sign or a relation that is only a stand-in. */
export function losesMeaning(fault: Fault): boolean {
  return fault === Fault.Overflow || fault === Fault.RelationsDisagree || fault === Fault.MissingSign
    || fault === Fault.Superscript || fault === Fault.NotEqual;
}

export function refuses(fault: Fault): boolean {
  return fault < Fault.SignedInfinity;
}

/** The `detail` of `Fault.Unexpected`. */
export enum Expected { Tag, Term, SignOrEnd, Number, Variable, Two, Relation, Limit, BoundEnd, End, Key, Equals, Value }

/** Each `Open` has its `Close`, or an empty `Missing` at the place for one. */
export enum TagForm { Open, Close, Missing }

/** For an unknown or wrong tag, `tag` is the one that it is taken for. */
export const TAG_MARKS = { tag: "integer", form: "integer", start: "offset", end: "offset" } as const;

export interface BlockNotes {
  readonly model: ModelPiece;
  readonly faults: Table<typeof FAULTS>;
  readonly tags: Table<typeof TAG_MARKS>;
  readonly settings: readonly Setting[];
  readonly directiveComments: readonly Token[];
  readonly hasComment: boolean;
  /** A `#` comment holds a lone CR, which an editor shows as its end. */
  readonly commentHidesLine: boolean;
  /** A name touches an operator or its coefficient, as in `a-b` or `2x`. MOSEK's writer always puts a space there. */
  readonly hasTightTerm: boolean;
}

export class Notebook {
  readonly model: ModelRecorder = newRecorder();
  readonly faults = new TableWriter(FAULTS);
  readonly tags = new TableWriter(TAG_MARKS);
  settings: Setting[] = [];
  directiveComments: Token[] = [];
  hasComment = false;
  commentHidesLine = false;
  hasTightTerm = false;

  /** Returns a function that forgets what has been noted since, in text that MOSEK skips. */
  bookmark(): () => void {
    const counts = [this.faults.count, this.tags.count, this.model.hints.count, this.settings.length, this.directiveComments.length];
    return () => void ([this.faults.count, this.tags.count, this.model.hints.count, this.settings.length, this.directiveComments.length] = counts);
  }

  /** Leaves the notebook empty, for the next block. */
  take(): BlockNotes {
    const { settings, directiveComments, hasComment, commentHidesLine, hasTightTerm } = this;
    Object.assign(this, { settings: [], directiveComments: [], hasComment: false, commentHidesLine: false });
    this.hasTightTerm = false;
    const tables = { model: takePiece(this.model), faults: this.faults.take(), tags: this.tags.take() };
    return { ...tables, settings, directiveComments, hasComment, commentHidesLine, hasTightTerm };
  }
}
