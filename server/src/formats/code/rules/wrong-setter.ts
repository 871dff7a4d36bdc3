import type { CheckingRule, Fix } from "../../../findings/finding";
import { violatedLimit } from "../../../settings/ranges";
import { replace } from "../../../text/span";
import type { KnownSetting } from "../reader";
import { spellNumberIn } from "../syntax/literals";

export const wrongSetter: CheckingRule<KnownSetting> = {
  code: "wrong-setter",
  severity: "error",
  explanation:
    "The function, or R's list, is for parameters of another type. C and Python pass on only the parameter's number, " +
    "so MOSEK may set another parameter without a word.",
  example: { file: "example.c", text: "MSK_putintparam(task, MSK_DPAR_MIO_MAX_TIME, 60);\n" },
  check(subject, report) {
    const {
      setting: {
        name,
        place: { takes, setter },
      },
      parameter: { type },
    } = subject;
    if (!takes || takes === type) return;
    const kind = `${name.text} is ${type === "integer" ? "an" : "a"} ${type} parameter`;
    if (!setter)
      return report(name, { message: `${kind}, so it belongs in ${type[0]}param. Rmosek stops with an error.` });
    report(setter, {
      message: `${kind}, and ${setter.text} is for ${takes} ones. ${consequence(subject)}`,
      fixes: changeSetter(subject),
    });
  },
};

function consequence({ setting: { dialect, place } }: KnownSetting): string {
  const {
    language: { id },
    nameIsIdentifier,
  } = dialect.options;
  if (!nameIsIdentifier) return "MOSEK refuses the name.";
  const passesNumber = id === "c" || id === "python" || id === "rust";
  return passesNumber
    ? `MOSEK sets the ${place.takes} parameter with the same number, or refuses the call.`
    : (place.api.wrongKind ?? "");
}

/** A number is written as the new setter needs it. A value that it would not take leaves the choice to the user. */
function changeSetter({ setting, parameter }: KnownSetting): Fix[] {
  const { literal, language } = setting.dialect.options;
  const edits = setting.editsForRename?.(parameter) ?? [];
  const title = `Change to ${edits[0].text}`;
  if (literal?.kind === "path" || literal?.kind === "expression") return [{ title, kind: "choice", edits }];
  if (!literal || literal.kind === "string")
    return parameter.type === "string" ? [{ title, kind: "choice", edits }] : [];
  const { value } = literal;
  const fits = parameter.type === "double" || (parameter.type === "integer" && Number.isInteger(value));
  if (!fits || violatedLimit(value, parameter)) return [];
  // The name for infinity stays as it is written, because that is known to be in scope.
  if (!Number.isFinite(value)) return [{ title, kind: "choice", edits }];
  return [
    {
      title,
      kind: "choice",
      edits: [...edits, replace(setting.value, spellNumberIn(language, value, parameter.type))],
    },
  ];
}
