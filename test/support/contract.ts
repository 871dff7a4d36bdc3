/**
 * What programs can rely on in a build, as a list of short facts. A later build may add facts, and must keep each one.
 * To record a release: `npx tsx test/support/contract.ts BUILT_CHECKOUT > test/fixtures/released/VERSION.txt`.
 */
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { LanguageClient } from "../../scripts/language-client";
import { childEnvironment } from "../../scripts/project";
import { framed, projectWith } from "./command";

const FILES = {
  "good.par": framed("MSK_IPAR_NUM_THREADS 2"),
  "other.par": framed("MSK_IPAR_NUM_THREADS 3"),
  "error.par": framed("MSK_IPAR_NUM_THREADS 2", "MSK_IPAR_NUM_THREADS 3", "MSK_DPAR_INTPNT_TOL_PFEAS 2"),
  "warning.par": framed("MSK_IPAR_NUM_THREADS 2", "MSK_IPAR_NUM_THREADS 3"),
  "untidy.par": framed("MSK_IPAR_NUM_THREADS 2   "),
  "settings.txt": framed("MSK_DPAR_INTPNT_TOL_PFEAS 2"),
  "book.opf": '<?xml version="1.0"?>\n<package/>\n',
  "model.opf": [
    "[objective min] x + 2 y [/objective]",
    "[constraints] [con c] x + y >= 1 [/con] [/constraints]",
    "[bounds] [b] 0 <= * <= 9 [/b] [/bounds]",
    "[integer] y [/integer]\n",
  ].join("\n"),
  "solve.py": "import mosek\ntask.putintparam(mosek.iparam.num_threads, -1)\n",
  "faulty/mosek-lsp.json": "{",
  "faulty/a.par": framed(),
};

const CALLS = [
  "--version",
  "unknown",
  "check good.par",
  "check error.par",
  "check warning.par",
  "check settings.txt",
  "check book.opf",
  "check solve.py",
  "check missing.par",
  "check faulty",
  "check --release 7 good.par",
  "check --max-warnings 0 warning.par",
  "check --max-warnings 1 --hints --no-heuristics warning.par",
  "check --rule out-of-range=off error.par",
  "check - < error.par",
  "check --stdin-filename a.opf - < model.opf",
  "check --format json error.par missing.par",
  "check --format sarif error.par missing.par",
  "check --format github error.par",
  "inspect --format json error.par",
  "inspect --format json model.opf",
  "diff good.par good.par",
  "diff --format json --release-a 10.2 --release-b 11.2 good.par error.par",
  "explain out-of-range",
  "explain qqqqqq",
  "convert --to cvxpy good.par",
  "convert --to cvxpy error.par",
  "format --check good.par",
  "format --check untidy.par",
  "format untidy.par",
  "migrate --to 11.2 --dry-run good.par",
  "migrate --from 10.2 --to 11.2 error.par",
  "fix error.par",
  "fix book.opf",
  "fix --clamp error.par",
  "fix missing.par",
];

const URI = "file:///contract/a.par";
const POSITION = { line: 1, character: 0 };
const REQUESTS = {
  "mosek/clampAll": {},
  "mosek/searchParameters": { query: "time" },
  "mosek/insertParameter": { position: POSITION, name: "MSK_IPAR_LOG" },
  "mosek/browseParameters": {},
  "mosek/describeParameter": { name: "MSK_IPAR_LOG" },
  "mosek/locateParameter": { name: "MSK_IPAR_NUM_THREADS" },
  "mosek/recipes": { position: POSITION },
  "mosek/release": {},
  "mosek/releaseComment": { release: "11.2" },
  "mosek/overview": {},
  "mosek/migrate": { from: "10.2", to: "11.2" },
  "mosek/conversionTargets": {},
  "mosek/convert": { to: "cvxpy" },
  "mosek/newParameterFile": {},
};

export async function contractOf(checkout) {
  const command = join(resolve(checkout), "dist/mosek-lsp.js");
  const read = (path) => readFileSync(join(checkout, path), "utf8");
  const project = projectWith(FILES);
  const run = (args, input = "") =>
    spawnSync(process.execPath, [command, ...args], {
      cwd: project.folder,
      encoding: "utf8",
      env: childEnvironment(),
      input,
    });
  return [
    ...new Set([
      ...helpFacts(run),
      ...CALLS.flatMap((call) => callFacts(run, call)),
      ...projectFileFacts(JSON.parse(read("schema/mosek-lsp.schema.json"))),
      ...extensionFacts(JSON.parse(read("package.json"))),
      ...Array.from(read(".pre-commit-hooks.yaml").matchAll(/^- id: (.*)/gm), ([, id]) => `hook ${id}`),
      ...(await serverFacts(command)),
    ]),
  ];
}

function helpFacts(run) {
  const [, list] = /Commands:\n([^]*?)\n\n/.exec(run(["--help"]).stdout);
  const names = list.match(/(?<=^ {2})\w+/gm).filter((name) => name !== "help");
  return names.flatMap((name) => {
    const [, options] = /Options:\n([^]*?)\n\n/.exec(run([name, "--help"]).stdout);
    return options.split(/\n(?= {2}-)/).flatMap((option) => {
      const [, flag, takesValue] = /(--[\w-]+)( <)?/.exec(option);
      const choices = /choices:([^)]*?)(default|\))/.exec(option)?.[1].match(/[\w-]+/g) ?? [];
      return [
        `flag ${name} ${flag}${takesValue ? " VALUE" : ""}`,
        ...choices.map((choice) => `flag ${name} ${flag} ${choice}`),
      ];
    });
  });
}

function callFacts(run, call) {
  const [words, inputName] = call.split(" < ");
  const { status, stdout } = run(words.split(" "), FILES[inputName]);
  const keys = /--format (json|sarif)/.test(call) ? keyPaths(JSON.parse(stdout)) : [];
  return [`exit ${status}: ${call}`, ...keys.map((key) => `key ${call}: ${key}`)];
}

/** Each path through a JSON value, with the type at its end. */
function keyPaths(value, path = "") {
  if (Array.isArray(value)) return value.flatMap((item) => keyPaths(item, `${path}[]`));
  if (value === null || typeof value !== "object") return [`${path} ${value === null ? "null" : typeof value}`.trim()];
  return Object.entries(value).flatMap(([key, item]) => keyPaths(item, `${path}.${key}`));
}

function projectFileFacts({ properties }) {
  return [
    ...Object.keys(properties).map((key) => `project-file key ${key}`),
    ...properties.release.anyOf[0].enum.map((id) => `project-file release ${id}`),
    ...Object.keys(properties.rules.properties).map((code) => `rule ${code}`),
  ];
}

function extensionFacts({ contributes: { commands, configuration, languages }, bin }) {
  const settingFacts = ([name, { type, default: value, enum: choices = [], properties = {} }]) => [
    `setting ${name} is a ${type}`,
    ...(type === "object" ? [] : [`setting ${name} defaults to ${value}`]),
    ...[...choices, ...Object.keys(properties)].map((choice) => `setting ${name} takes ${choice}`),
  ];
  return [
    ...Object.keys(bin).map((name) => `program ${name}`),
    ...commands.map(({ command }) => `editor command ${command}`),
    ...languages.map(({ id }) => `language ${id}`),
    ...Object.entries(configuration.properties).flatMap(settingFacts),
  ];
}

async function serverFacts(command) {
  const server = await LanguageClient.start([command], { capabilities: {} });
  try {
    await server.open(URI, FILES["error.par"]);
    const facts = Object.keys(server.capabilities).map((name) => `capability ${name}`);
    facts.push(...server.capabilities.executeCommandProvider.commands.map((name) => `server command ${name}`));
    for (const [method, params] of Object.entries(REQUESTS)) {
      const answer = await server.request(method, { uri: URI, ...params });
      facts.push(...keyPaths(answer).map((key) => `request ${method}: ${key}`));
    }
    return facts;
  } finally {
    server.stop();
  }
}

if (require.main === module) void contractOf(process.argv[2]).then((facts) => console.log(facts.join("\n")));
