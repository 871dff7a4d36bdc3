/** The parameter file format. */
import { DIRECTIVE_MARK } from "../../findings/directives";
import { LIMITS } from "../../limits";
import { isBinary } from "../../text/decoding";
import type { Text } from "../../text/text";
import { counted } from "../../text/wording";
import { parContainerFault } from "../container";
import type { Format, Reading } from "../format";
import { checkParFile, PAR_RULES, storageConsequence } from "./checking";
import { completeFrame, placeForSetting, slotAt } from "./editing";
import { formatParFile } from "./formatter";
import { isNewParFile } from "./new-file";
import { type ParFile, readParFile, updatedParFile } from "./reader";
import { replay } from "./replay";
import { folds, outline } from "./structure";

export const parFormat: Format = {
  languageId: "mosek-par",
  title: "Parameter files",
  fileName: /\.par$/i,
  lineComment: "%",
  rules: PAR_RULES,
  isForeign,
  refusal,
  read: (source) => readingOf(readParFile(source)),
};

function readingOf(file: ParFile): Reading {
  const comments = file.entries.map(({ statement }) => statement.comment);
  return {
    update: (source, edit) => readingOf(updatedParFile(file, source, edit)),
    directiveComments: comments.filter(({ text }) => text.includes(DIRECTIVE_MARK)),
    settings: {
      all: file.entries.flatMap(({ setting }) => setting ?? []),
      slotAt: (offset) => slotAt(file, offset),
      placeForSetting: (offset) => placeForSetting(file, offset),
    },
    syntax: {
      check: ({ release, findings }) => checkParFile(file, release, findings),
      format: () => formatParFile(file),
    },
    mosek: {
      outcome: (release) => parContainerFault(file.source)?.outcome ?? replay(file.source, release),
      storageConsequence: (trouble) => storageConsequence(file, trouble),
      containerFault: () => parContainerFault(file.source),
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
  if (/msk_[ids]par_|\b(begin|end)[\s_]{0,9}mosek/i.test(start)) return false;
  return !isNewParFile(start);
}

function refusal(text: Text): string | undefined {
  if (text.length > LIMITS.parameterFileBytes) return `A parameter file may have at most ${LIMITS.parameterFileBytes / 2 ** 20} MB.`;
  const tooManyLines = text.length > LIMITS.parameterFileLines && text.positionAt(text.length).line > LIMITS.parameterFileLines;
  return tooManyLines ? `A parameter file may have at most ${counted(LIMITS.parameterFileLines, "line")}.` : undefined;
}
