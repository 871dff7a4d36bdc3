/** The server on a file with every setting, beside VS Code's JSON server on the same settings with a schema. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { defaultRelease } from "../../server/src/catalogue/catalogue";
import type { Parameter } from "../../server/src/catalogue/types";
import { describeParameter } from "../../server/src/settings/editor/hover";
import { spellGeneric } from "../../server/src/settings/spelling";
import { type Position, Text } from "../../server/src/text/text";
import { cached, npmInstall } from "../editor/cache";
import type { LanguageClient } from "../language-client";
import { bestInTurns, medianOf, millisecondsUntil, ratio, type Row } from "./measuring";
import { fullParameterFile } from "./parameter-edit";
import { COMMAND, inScratchFolder, memoryOf, startServer } from "./processes";

const PEER = "vscode-langservers-extracted";
const PEER_VERSION = "4.10.0";
const REQUESTS = 41;
/** Enough for the engine to have optimized the check, and for memory that is not given back to show. */
const MANY_EDITS = 500;
const EDITED = "MSK_IPAR_NUM_THREADS";

interface Contender {
  readonly script: string;
  readonly languageId: string;
  readonly text: string;
}

type Figures = Record<
  "start" | "edit" | "hover" | "inName" | "afterPrefix" | "allNames" | "memory" | "laterEdit" | "laterMemory",
  number
>;

export function parameterServer(): Promise<Row[]> {
  return inScratchFolder(async (folder) => {
    const contenders = [{ script: COMMAND, languageId: "mosek-par", text: fullParameterFile() }, jsonContender(folder)];
    const [ours, peer] = await bestInTurns(contenders.map((contender) => () => measure(contender)));
    const row = (work: string, key: keyof Figures, unit: string, target: number): Row =>
      ratio(work, ours[key], peer[key], unit, target);
    return [
      row("Start to first findings / the JSON server's", "start", "ms", 0.8),
      row("Edit to findings", "edit", "ms", 1),
      row("Hover", "hover", "ms", 1),
      row("Completion in a name, after MSK_IPAR_NUM", "inName", "ms", 1),
      row("Completion in a name, after MSK_IPAR_", "afterPrefix", "ms", 1),
      row("Completion of every name, in an empty file", "allNames", "ms", 1),
      row("Peak memory", "memory", "MB", 1),
      row(`Edit to findings, over ${MANY_EDITS} more edits`, "laterEdit", "ms", 1),
      row("Peak memory after those", "laterMemory", "MB", 1),
    ];
  });
}

/**
 * Starts a server and takes its figures. Findings are pulled from both, since the JSON server delays those that it
 * pushes.
 */
async function measure({ script, languageId, text }: Contender): Promise<Figures> {
  const uri = `untitled:settings.${languageId}`;
  const lines = Text.of(text);
  const name = lines.positionAt(text.indexOf(EDITED));
  const value = lines.positionAt(text.indexOf("0", text.indexOf(EDITED)));
  const begun = performance.now();
  const server = await startServer(script, { diagnostic: {} });
  try {
    await server.open(uri, text, languageId);
    await server.ask("diagnostic", uri);
    const start = performance.now() - begun;
    let version = 1;
    const typeInValue = (edits: number): Promise<number> => {
      let written = "0";
      return medianOf(edits, (index) =>
        millisecondsUntil(async () => {
          // The value's length changes each time, as it does in typing.
          const range = { start: value, end: { ...value, character: value.character + written.length } };
          written = index % 2 ? "-1" : "-12";
          await server.change(uri, ++version, [{ range, text: written }]);
          await expect(server, "diagnostic", uri, {}, ({ items }) =>
            items.some((item) => item.range?.start.line === value.line),
          );
        }),
      );
    };
    const edit = await typeInValue(REQUESTS);
    const hover = await medianOf(REQUESTS, () =>
      millisecondsUntil(() => expect(server, "hover", uri, { position: name }, Boolean)),
    );
    const complete = (position: Position, fewestItems: number): Promise<number> =>
      medianOf(REQUESTS, () =>
        millisecondsUntil(() =>
          expect(server, "completion", uri, { position }, ({ items }) => items.length >= fewestItems),
        ),
      );
    const inName = await complete({ ...name, character: name.character + "MSK_IPAR_NUM".length }, 1);
    const afterPrefix = await complete({ ...name, character: name.character + "MSK_IPAR_".length }, 1);
    await server.change(uri, ++version, [
      {
        text: languageId === "json" ? `${text.slice(0, text.indexOf("\n", 2))}\n  \n}` : "BEGIN MOSEK\n\n  \nEND MOSEK",
      },
    ]);
    const allNames = await complete({ line: 2, character: 2 }, defaultRelease().parameters.size);
    const memory = (await memoryOf(server)).peak;
    await server.change(uri, ++version, [{ text }]);
    const laterEdit = await typeInValue(MANY_EDITS);
    const laterMemory = (await memoryOf(server)).peak;
    return { start, edit, hover, inName, afterPrefix, allNames, memory, laterEdit, laterMemory };
  } finally {
    server.stop();
  }
}

type Answer = { items: { range?: { start: { line: number } } }[] };

async function expect(
  server: LanguageClient,
  method: string,
  uri: string,
  params: object,
  isRight: (answer: Answer) => boolean,
): Promise<void> {
  if (!isRight(await server.ask<Answer>(method, uri, params))) {
    throw new Error(`A server gave no proper answer to ${method} on ${uri}.`);
  }
}

function jsonContender(folder: string): Contender {
  const parameters = [...defaultRelease().parameters.values()];
  const schema = join(folder, "schema.json");
  writeFileSync(
    schema,
    JSON.stringify({
      type: "object",
      properties: Object.fromEntries(parameters.map((one) => [one.name, schemaOf(one)])),
    }),
  );
  const values = parameters.map((one) => [one.name, one.enumeration ? spellGeneric(one.default, one) : one.default]);
  return {
    script: installedPeer(),
    languageId: "json",
    text: JSON.stringify({ $schema: pathToFileURL(schema).href, ...Object.fromEntries(values) }, null, 2),
  };
}

function schemaOf(parameter: Parameter): object {
  const { type, enumeration, minimum, maximum } = parameter;
  const limits = {
    minimum: Number.isFinite(minimum) ? minimum : undefined,
    maximum: Number.isFinite(maximum) ? maximum : undefined,
  };
  const values = enumeration
    ? { enum: enumeration.constants.map(({ name }) => name) }
    : { type: type === "double" ? "number" : type, ...limits };
  return { ...values, markdownDescription: describeParameter(parameter) };
}

/** Installs the JSON server into the cache, because it is large and nothing else needs it. */
function installedPeer(): string {
  const folder = cached(`${PEER}-${PEER_VERSION}`, (draft) => npmInstall(draft, `${PEER}@${PEER_VERSION}`));
  return join(folder, "node_modules", PEER, "bin/vscode-json-language-server");
}
