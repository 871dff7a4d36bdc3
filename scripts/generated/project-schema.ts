/** The JSON Schema of the project file. */
import { RELEASE_IDS } from "../../server/src/catalogue/catalogue";
import {
  type PROJECT_FILE_KEYS,
  PROJECT_FILE_NAME,
  PROJECT_FILE_VERSION,
} from "../../server/src/service/config/project-file";
import { ruleProperties, withRulesOnOneLine } from "./manifest";

export function projectSchema(): string {
  const properties: Record<(typeof PROJECT_FILE_KEYS)[number], object> = {
    $schema: { type: "string", description: "Where this schema is, for editors that need to be told." },
    version: {
      const: PROJECT_FILE_VERSION,
      default: PROJECT_FILE_VERSION,
      description: "The version of this file's format.",
    },
    release: {
      type: "string",
      description:
        "The MOSEK release that files are checked against, unless a comment in the file or --release names one.",
      anyOf: [
        { enum: RELEASE_IDS.toReversed() },
        { pattern: "^v?\\d+([.]|$)", description: "A build, such as 10.2.19, or a major version, such as 11." },
      ],
    },
    rules: {
      type: "object",
      description: "Changes the severity of a rule, or switches it off.",
      properties: ruleProperties(),
      additionalProperties: false,
    },
    heuristics: {
      type: "boolean",
      default: true,
      description: "False leaves out the rules of thumb, and keeps what is proven.",
    },
    ignore: {
      type: "array",
      items: { type: "string" },
      description: "Files that get no findings, as patterns of .gitignore from this file's folder.",
    },
  };
  const schema = {
    $schema: "http://json-schema.org/draft-07/schema#",
    $comment: "Written by npm run generate.",
    title: PROJECT_FILE_NAME,
    type: "object",
    additionalProperties: false,
    properties,
  };
  return `${withRulesOnOneLine(JSON.stringify(schema, null, 2))}\n`;
}
