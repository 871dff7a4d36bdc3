/** The PTF format. */
import type { Format, ParsedFile } from "../format";
import { modelContainerProblem } from "../shared/container";
import { complete } from "./editor/completion";
import { enclosingSpans, insertionPointAt, nameSlotAt, slotAt } from "./editor/cursor-slots";
import { hover } from "./editor/hover";
import { folds, outline } from "./editor/outline";
import { PtfFile } from "./file";
import { format } from "./formatter";
import { PTF_MODEL_RULES } from "./model-checks";
import { outcomeOf, storageConsequence } from "./outcome";
import { PTF_RULES } from "./rules";

/**
 * Matches XML, or a NUL as in a binary file. Themes for game consoles and sessions of audio editors have this suffix
 * too.
 */
const FOREIGN = /^\uFEFF?\s*<[?!A-Za-z]|\0/;

/** This much of a file's start decides whether it is another program's. */
const HEAD_LENGTH = 1000;

export const ptfFormat: Format = {
  languageId: "mosek-ptf",
  title: "PTF files",
  fileName: /\.ptf$/i,
  lineComment: "#",
  hasFixedStart: true,
  modelRules: PTF_MODEL_RULES,
  rules: PTF_RULES,
  isForeign(text) {
    const head = text.slice(0, HEAD_LENGTH);
    return FOREIGN.test(head) && !/^\uFEFF?Task\b/.test(head);
  },
  read: (source) => parsedFileOf(PtfFile.read(source)),
};

function parsedFileOf(file: PtfFile): ParsedFile {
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
      laterSyntax: file.hasMatrixEntries ? "entries of a matrix variable as terms" : undefined,
      check: ({ findings }) => findings.run(PTF_RULES, file),
      format: (within) => format(file, within),
    },
    mosek: {
      outcome: (release) => modelContainerProblem(file.source, "ptf", release)?.outcome ?? outcomeOf(file, release),
      storageConsequence: (trouble) => storageConsequence(file, trouble),
      containerProblem: (release) => modelContainerProblem(file.source, "ptf", release),
    },
    editor: {
      complete: (offset) => complete(file, offset),
      hover: (offset) => hover(file, offset),
      outline: () => outline(file),
      folds: () => folds(file),
      enclosingSpans: (offset) => enclosingSpans(file, offset),
    },
  };
}
