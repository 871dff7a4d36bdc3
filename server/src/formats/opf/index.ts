/** The OPF format. */
import { RESPONSE } from "../../catalogue/response-codes";
import type { Release } from "../../catalogue/types";
import type { Format, Outcome, ParsedFile } from "../format";
import { modelContainerProblem, refused } from "../shared/container";
import { complete } from "./editor/completion";
import { nameSlotAt } from "./editor/cursor-names";
import { insertionPointAt, slotAt } from "./editor/cursor-settings";
import { enclosingSpans, linkedSpans } from "./editor/cursor-tags";
import { hover } from "./editor/hover";
import { folds, outline } from "./editor/outline";
import { OpfFile } from "./file";
import { format } from "./formatter";
import { outcomeOf, storageConsequence } from "./outcome";
import { OPF_MODEL_RULES, OPF_RULES } from "./rules";
import { emptyModel, isRefusedAsEmpty } from "./rules/empty-model";

/** Matches an XML prolog, comment, doctype or element, as an e-book's package has; or a NUL, as in a binary file. */
const FOREIGN = /^\uFEFF?\s*<[?!A-Za-z]|\0/;

/** Matches a `#` comment or a tag at the start of a file. */
const OPF_START = /^\uFEFF?\s*(?:#|\[\w+[\s\]])/;
/** This much of a file tells whether it is another program's. */
const HEAD_LENGTH = 1000;

export const opfFormat: Format = {
  languageId: "mosek-opf",
  title: "OPF files",
  fileName: /\.opf$/i,
  lineComment: "#",
  modelRules: OPF_MODEL_RULES,
  rules: [...OPF_RULES, emptyModel],
  isForeign(text) {
    const head = text.slice(0, HEAD_LENGTH);
    return FOREIGN.test(head) && !OPF_START.test(head);
  },
  read: (source) => parsedFileOf(OpfFile.read(source)),
};

function parsedFileOf(file: OpfFile): ParsedFile {
  return {
    update: (source, edit) => parsedFileOf(file.updated(source, edit)),
    directiveComments: file.directiveComments,
    settings: {
      all: file.settings,
      slotAt: (offset) => slotAt(file, offset),
      insertionPointAt: (offset) => insertionPointAt(file, offset),
    },
    model: {
      source: () => file.modelSource,
      nameSlotAt: (offset) => nameSlotAt(file, offset),
    },
    syntax: {
      check({ release, findings }) {
        findings.run(OPF_RULES, file);
        findings.run([emptyModel], { file, release });
      },
      format: (within) => format(file, within),
    },
    mosek: {
      outcome: (release) => modelContainerProblem(file.source, "opf", release)?.outcome ?? outcomeOfText(file, release),
      storageConsequence: (trouble, release) => storageConsequence(file, trouble, release),
      containerProblem: (release) => modelContainerProblem(file.source, "opf", release),
    },
    editor: {
      complete: (offset) => complete(file, offset),
      hover: (offset) => hover(file, offset),
      outline: () => outline(file),
      folds: () => folds(file),
      enclosingSpans: (offset) => enclosingSpans(file, offset),
      linkedSpans: (offset) => linkedSpans(file, offset),
    },
  };
}

function outcomeOfText(file: OpfFile, release: Release): Outcome {
  const outcome = outcomeOf(file, release);
  return outcome.accepted && isRefusedAsEmpty(file, release) ? refused(RESPONSE.opfSyntax) : outcome;
}
