/** Files for the tests of releases, made from the catalogue. */
import { findRelease } from "../../../server/src/catalogue/catalogue";
import { spellGeneric } from "../../../server/src/settings/spelling";
import { framed } from "../command";

/** Every parameter at its default. MOSEK writes constants as numbers. */
export function savedFile(release, { byName = false } = {}) {
  return framed(
    ...[...findRelease(release).parameters.values()].map(
      (parameter) =>
        `${parameter.name} ${parameter.enumeration && !byName ? parameter.default : spellGeneric(parameter.default, parameter)}`,
    ),
  );
}

/** Each line is a name and a value. */
export function inOpf(...lines) {
  const settings = lines.map((line) => line.replace(/^(\S+) (.*)/, "    [p $1] $2 [/p]"));
  return ["[vendor mosek]", "  [parameters]", ...settings, "  [/parameters]", "[/vendor]", ""].join("\n");
}
