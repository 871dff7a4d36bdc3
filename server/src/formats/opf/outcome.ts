/** What MOSEK holds after it has read an OPF file. */
import type { Release } from "../../catalogue/types";
import { runToEnd } from "../../findings/finding";
import { type Model, NONE } from "../../models/model";
import { hugeCoefficients, impossibleSolutions, repeatedConeMembers, repeatedRowNames } from "../../models/refusals";
import { modelSize } from "../../models/size";
import { ModelSubject } from "../../models/subject";
import { heldValues, judge } from "../../settings/judging";
import { hasByteOrderMark, isUtf16 } from "../../text/source";
import type { ModelSize, Outcome, StorageTrouble } from "../format";
import { takesSignedInfinity } from "./dialect";
import type { OpfFile } from "./file";
import { Fault, refuses } from "./notes";
import { Tag } from "./tags";

const SYNTAX_ERROR = 1134;
const ERRORS: Partial<Record<Fault, Outcome["error"]>> = {
  [Fault.UnclosedQuote]: 1136,
  [Fault.UnclosedTag]: 1137, [Fault.StrayClosingTag]: 1137, [Fault.WrongClosingTag]: 1137,
  [Fault.BadConeType]: 1140,
  [Fault.UnknownTag]: 1142, [Fault.MisplacedTag]: 1142,
  [Fault.ConeSize]: 1301,
  [Fault.UnfinishedComment]: "hang",
  [Fault.EmptyDeclaration]: "crash",
};
const EMPTY: ModelSize = {
  variables: 0, constraints: 0, nonzeros: 0, integers: 0, cones: 0, conicConstraints: 0, disjunctions: 0, matrixVariables: 0,
};

export function outcomeOf(file: OpfFile, release: Release): Outcome {
  if (isUtf16(file.source.storage) && readsNothing(file, release)) return { accepted: true, settings: new Map(), size: EMPTY };
  const error = errorOf(file, release);
  // MOSEK applies the settings last, after the whole model is in place.
  if (error) return { accepted: false, error, settings: new Map() };
  const size = runToEnd(modelSize(new ModelSubject(file.model, release)));
  return { accepted: true, settings: heldValues(file.settings.map((setting) => judge(setting, release))), size };
}

export function storageConsequence(file: OpfFile, trouble: StorageTrouble, release: Release): string | undefined {
  if (trouble === "lone-cr" && !file.commentRunsOn) return undefined;
  if (trouble === "lone-cr") return "MOSEK takes all up to the next line feed for part of a # comment, and hangs if there is none.";
  if (trouble === "utf-16" && readsNothing(file, release)) return "MOSEK reads nothing of it, and holds an empty model without a word.";
  return "MOSEK refuses it (error 1134).";
}

/** Before release 11, the byte FF that starts the mark is taken for the end of the file. */
function readsNothing({ source }: OpfFile, release: Release): boolean {
  return source.storage.encoding === "UTF-16LE" && hasByteOrderMark(source) && parseInt(release.id) < 11;
}

function errorOf(file: OpfFile, release: Release): Outcome["error"] {
  const { source, faults } = file;
  if (hasByteOrderMark(source) || isUtf16(source.storage)) return SYNTAX_ERROR;
  if (file.commentRunsOn && (source.storage.hiddenCarriageReturns || source.text.lineEnd === "\r")) return "hang";
  const first = faults.kind.findIndex((fault) => refuses(fault) || (fault === Fault.SignedInfinity && !takesSignedInfinity(release)));
  if (first < 0) return modelError(file.model);
  const fault: Fault = faults.kind[first];
  const neverEnds = (fault === Fault.UnclosedTextQuote || fault === Fault.UnclosedTag) && faults.detail[first] === Tag.Comment;
  return neverEnds ? "hang" : (ERRORS[fault] ?? SYNTAX_ERROR);
}

function modelError(model: Model): Outcome["error"] {
  const nameless = model.variableNamed[model.findName("")] ?? NONE;
  if (nameless !== NONE && model.variables.knownFrom.every((offset) => offset >= model.variables.knownFrom[nameless])) return "crash";
  if (!repeatedRowNames(model).next().done) return 1139;
  if (!repeatedConeMembers(model).next().done) return 1143;
  if (!impossibleSolutions(model).next().done) return 2953;
  return hugeCoefficients(model).next().value?.error;
}
