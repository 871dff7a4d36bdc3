/** Settings to convert: every parameter away from its default, and texts that need care in some language. */
import { findRelease } from "../../../server/src/catalogue/catalogue";
import { PAR_DIALECT } from "../../../server/src/formats/par/dialect";
import { openText } from "../marked";

export const AWKWARD_TEXTS = [
  "a b",
  "it's",
  'say "hi"',
  '"quoted"',
  "C:\\new\\t",
  "$HOME `id` $(x)",
  "50% # ; */",
  "??/",
  " é😀 ",
  "a\\",
];

export const forRelease = (id) => ({ release: { release: findRelease(id), reason: "" } });

function otherValue({ type, enumeration, default: usual, minimum, maximum }) {
  if (type === "string") return "a.txt";
  if (enumeration) return enumeration.constants.findLast(({ value }) => value !== usual)?.value ?? usual;
  return (
    [usual === -Infinity ? -1 : minimum, maximum, 1].find(
      (value) => value !== usual && (type === "double" || Number.isFinite(value)),
    ) ?? usual
  );
}

/** All but the two that change how a parameter file is read. */
export function everySetting(id) {
  const parameters = [...findRelease(id).parameters.values()].filter(
    ({ name }) => !name.startsWith("MSK_IPAR_PARAM_READ_"),
  );
  const lines = parameters.map(
    (parameter) => `${parameter.name} ${PAR_DIALECT.spellValue(otherValue(parameter), parameter)}`,
  );
  const document = openText("a.par", ["BEGIN MOSEK", ...lines, "END MOSEK", ""].join("\n"), forRelease(id));
  return {
    document,
    values: Object.fromEntries(parameters.map((parameter) => [parameter.name, otherValue(parameter)])),
  };
}

/** MOSEK takes off double quotes, so a text that starts with one needs another pair. */
export function withText(text) {
  const literal = JSON.stringify(text.startsWith('"') ? JSON.stringify(text) : text);
  return openText("a.py", `task.putstrparam(mosek.sparam.data_file_name, ${literal})\n`);
}
