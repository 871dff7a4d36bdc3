/** The parameter file format. */
import { LIMITS } from "../../base/limits";
import { DIRECTIVE_MARK } from "../../findings/directives";
import { isBinary } from "../../text/decoding";
import type { Text } from "../../text/text";
import type { Format, ParsedFile } from "../format";
import { parContainerProblem } from "../shared/container";
import { settingFileTooLargeReason } from "../shared/setting-files";
import { completeFrame, insertionPointAt, slotAt } from "./editor/cursor";
import { folds, outline } from "./editor/outline";
import { type ParFile, readParFile, updatedParFile } from "./file";
import { formatParFile } from "./formatter";
import { isNewParFile, namesMosek } from "./new-file";
import { replay } from "./reader/replay";
import { checkParFile, PAR_RULES, storageConsequence } from "./rules";

export const parFormat: Format = {
  languageId: "mosek-par",
  title: "Parameter files",
  fileName: /\.par$/i,
  lineComment: "%",
  rules: PAR_RULES,
  isForeign,
  tooLargeReason: settingFileTooLargeReason,
  read: (source) => parsedFileOf(readParFile(source)),
};

function parsedFileOf(file: ParFile): ParsedFile {
  const directiveComments = file.unusualEntries
    .filter(({ statement }) => statement.layout.comment.includes(DIRECTIVE_MARK))
    .map(({ statement }) => statement.comment);
  return {
    update: (source, edit) => parsedFileOf(updatedParFile(file, source, edit)),
    directiveComments,
    settings: {
      all: file.settings,
      slotAt: (offset) => slotAt(file, offset),
      insertionPointAt: (offset) => insertionPointAt(file, offset),
    },
    syntax: {
      check: ({ release, findings }) => checkParFile(file, release, findings),
      format: () => formatParFile(file),
    },
    mosek: {
      outcome: (release) => parContainerProblem(file.source)?.outcome ?? replay(file.source, release),
      storageConsequence: (trouble) => storageConsequence(file, trouble),
      containerProblem: () => parContainerProblem(file.source),
    },
    editor: {
      complete: (offset) => completeFrame(file, offset),
      outline: () => outline(file),
      folds: () => folds(file),
    },
  };
}

function isForeign(text: Text): boolean {
  const start = text.slice(0, LIMITS.parameterFileBytes);
  if (/^\uFEFF?BEGIN MOSEK/m.test(start)) return false;
  if (isBinary(start)) return true;
  if (namesMosek(start)) return false;
  return !isNewParFile(start);
}
