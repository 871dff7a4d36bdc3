/** How soon a file with every setting is checked again after an edit. */
import { defaultRelease } from "../../server/src/catalogue/catalogue";
import { parFormat } from "../../server/src/formats/par";
import { Document } from "../../server/src/service/document";
import { spellGeneric } from "../../server/src/settings/spelling";
import { PLAIN_STORAGE } from "../../server/src/text/source";
import { Text } from "../../server/src/text/text";
import { median, milliseconds, type Row } from "./measuring";

const EDITS = 501;

export function fullParameterFile(): string {
  const lines = [...defaultRelease().parameters.values()].map(
    (parameter) => `${parameter.name} ${spellGeneric(parameter.default, parameter)}`,
  );
  return ["BEGIN MOSEK", ...lines, "END MOSEK", ""].join("\n");
}

export function parameterEdit(): Row[] {
  const text = fullParameterFile();
  const document = new Document(parFormat, { text: Text.of(text), storage: PLAIN_STORAGE });
  const start = text.indexOf("MSK_IPAR_NUM_THREADS ") + "MSK_IPAR_NUM_THREADS ".length;
  const time = median(
    Array.from({ length: EDITS }, (_, index) =>
      milliseconds(() => {
        document.edit({ start, end: start + 1, text: index % 2 ? "4" : "x" });
        document.findings();
      }),
    ),
  );
  return [
    {
      work: "All 277 settings, edit to findings in process (ms)",
      measured: `median of ${EDITS}`,
      figure: time,
      target: 2,
    },
  ];
}
