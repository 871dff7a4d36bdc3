/**
 * The JSON Schema of the parameters in a `.jtask` file.
 * It takes whatever some release takes, and leaves the rest of the file alone.
 */
import { defaultRelease, RELEASES, releasesNearest } from "../../server/src/catalogue/catalogue";
import { shortName } from "../../server/src/catalogue/spellings";
import type { Parameter, ParameterType } from "../../server/src/catalogue/types";
import { constantFor } from "../../server/src/settings/spelling";

const LARGEST_INTEGER = 2 ** 31 - 1;
/** Matches the key of a parameter, such as `NUM_THREADS`, or of an enumeration, which starts with `enum-`. */
const ENTRY_KEY = /^[A-Z][A-Z\d_]*$|^enum-/;

export function jtaskSchema(): string {
  const schema = {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "The parameters of a MOSEK task in JSON",
    description: "Written by `npm run generate`.",
    type: "object",
    properties: {
      "Task/parameters": {
        type: "object",
        additionalProperties: false,
        properties: { iparam: section("integer"), dparam: section("double"), sparam: section("string") },
      },
    },
    definitions: enumerations(),
  };
  return `${withEntriesOnOneLine(schema)}\n`;
}

/** Writes the schema as indented JSON, with one line for each parameter and enumeration. */
function withEntriesOnOneLine(schema: object): string {
  // Each entry is first written as a string that starts with "@", and then unquoted.
  const markEntry = (key: string, value: unknown): unknown =>
    ENTRY_KEY.test(key) ? `@${JSON.stringify(value)}` : value;
  return JSON.stringify(schema, markEntry, 2).replace(/"@\{.*\}"/g, (line) => (JSON.parse(line) as string).slice(1));
}

/** Lists a parameter in each release that has it, the default release first. */
function versionsOf(name: string): Parameter[] {
  return releasesNearest(defaultRelease()).flatMap(({ parameters }) => parameters.get(name) ?? []);
}

function allParameters(): Parameter[] {
  return RELEASES.flatMap(({ parameters }) => [...parameters.values()]);
}

function section(type: ParameterType): object {
  const ofType = allParameters().filter((parameter) => parameter.type === type);
  const names = [...new Set(ofType.map(({ name }) => name))].sort();
  const properties = Object.fromEntries(
    names.map(versionsOf).map((versions) => [shortName(versions[0]), describe(versions)]),
  );
  return { type: "object", additionalProperties: false, properties };
}

function describe(versions: Parameter[]): object {
  const [parameter] = versions;
  const shownDefault = constantFor(parameter.default, parameter)?.name.slice("MSK_".length) ?? parameter.default;
  const isFinite = typeof shownDefault === "string" || Number.isFinite(shownDefault);
  const about = { description: parameter.prose.summary, default: isFinite ? shownDefault : undefined };
  if (parameter.type === "string") return { ...about, type: "string" };
  const largest = parameter.type === "integer" ? LARGEST_INTEGER : Infinity;
  // As in source code, the wider range of a beta does not count.
  const ranged = parameter.release.beta ? versions : versions.filter(({ release }) => !release.beta);
  const [minimum, maximum] = [
    Math.max(-largest - 1, Math.min(...ranged.map((version) => version.minimum))),
    Math.min(largest, Math.max(...ranged.map((version) => version.maximum))),
  ].map((limit) => (Number.isFinite(limit) ? limit : undefined));
  if (parameter.type === "double") return { ...about, type: "number", minimum, maximum };
  const families = [...new Set(versions.flatMap(({ enumeration }) => enumeration?.name ?? []))];
  // MOSEK takes digits in quotes, but not for a parameter that has constants.
  if (families.length === 0) return { ...about, type: ["integer", "string"], pattern: "^[+-]?\\d+$", minimum, maximum };
  return {
    ...about,
    anyOf: [
      ...families.map((family) => ({ $ref: `#/definitions/enum-${family}` })),
      { type: "integer", minimum, maximum },
    ],
  };
}

/**
 * Describes the constants of each enumeration. From release 11, a constant may keep its `MSK_`. Only the form that all
 * releases take is suggested.
 */
function enumerations(): object {
  const meanings = new Map<string, Map<string, string>>();
  for (const { name, constants } of allParameters().flatMap(({ enumeration }) => enumeration ?? [])) {
    if (!meanings.has(name)) meanings.set(name, new Map());
    for (const constant of constants) {
      meanings.get(name)?.set(constant.name.slice("MSK_".length), constant.meaning ?? "");
    }
  }
  return Object.fromEntries(
    [...meanings]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([family, constants]) => [
        `enum-${family}`,
        {
          anyOf: [
            { enum: [...constants.keys()], enumDescriptions: [...constants.values()] },
            { type: "string", pattern: `^MSK_(${[...constants.keys()].join("|")})$` },
          ],
        },
      ]),
  );
}
