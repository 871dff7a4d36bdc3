import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import lock from "../../package-lock.json";
import manifest from "../../package.json";
import { root } from "../../scripts/project";

const { commands, grammars, languages, menus, configurationDefaults } = manifest.contributes;
const read = (path: string) => readFileSync(join(root, path), "utf8");
const commandIds = commands.map(({ command }) => command).sort();
const languageIds = languages.map(({ id }) => id).sort();

/** What the pattern's first group matches in the TypeScript files below a folder, sorted and each once. */
function matchesIn(folder: string, pattern: RegExp) {
  const files = readdirSync(join(root, folder), { recursive: true, encoding: "utf8" }).filter((file) =>
    file.endsWith(".ts"),
  );
  return [
    ...new Set(files.flatMap((file) => [...read(join(folder, file)).matchAll(pattern)].map((match) => match[1]))),
  ].sort();
}

describe("package.json", () => {
  it("declares exactly the commands that the client registers", () => {
    assert.deepEqual(commandIds, matchesIn("client/src", /registerCommand\(\s*"([^"]+)"/g));
  });

  it("declares no command that the editor suite leaves out", () => {
    const run = matchesIn("test/editor", /executeCommand(?:<.*?>)?\(\s*"(mosek\.[^"]+)"/g);
    assert.deepEqual(
      commandIds.filter((id) => !run.includes(id)),
      [],
    );
  });

  it("puts only declared commands in menus", () => {
    assert.deepEqual(
      Object.values(menus)
        .flat()
        .filter(({ command }) => !commandIds.includes(command)),
      [],
    );
  });

  it("declares exactly the languages that the server reads", () => {
    assert.deepEqual(languageIds, matchesIn("server/src/formats", /languageId: "(mosek-[^"]+)"/g));
  });

  it("gives each language an activation event, defaults and its own grammar", () => {
    for (const id of languageIds) {
      assert.ok(manifest.activationEvents.includes(`onLanguage:${id}`), id);
      assert.ok(`[${id}]` in configurationDefaults, id);
      const { path, scopeName } = grammars.find(({ language }) => language === id);
      assert.equal(JSON.parse(read(path)).scopeName, scopeName);
    }
  });

  it("names only files that exist", () => {
    const scripts = Object.values(manifest.scripts).flatMap((line) => line.match(/[\w/-]+\.(?:ts|mjs)(?= |$)/g) ?? []);
    const paths = [
      `${manifest.main}.js`,
      ...Object.values(manifest.bin),
      ...languages.map(({ configuration }) => configuration),
      ...scripts,
    ];
    assert.deepEqual(
      paths.filter((path) => !existsSync(join(root, path))),
      [],
    );
  });

  it("has a picture for the extension, each language and the side bar, and a page and an example for each step of the walkthrough", () => {
    const {
      viewsContainers,
      walkthroughs: [{ steps }],
    } = manifest.contributes;
    const examples = steps.map(
      ({ description }) => `examples/${JSON.parse(decodeURIComponent(/openExample\?(.*?)\)/.exec(description)[1]))}`,
    );
    const icons = [
      manifest.icon,
      viewsContainers.activitybar[0].icon,
      ...languages.flatMap(({ icon }) => [icon.light, icon.dark]),
    ];
    assert.deepEqual(
      [...icons, ...examples, ...steps.map(({ media }) => media.markdown)].filter(
        (path) => !existsSync(join(root, path)),
      ),
      [],
    );
  });

  it("describes each setting, its parts and its choices", () => {
    const undescribed = (properties) =>
      Object.entries<{ [key: string]: never }>(properties ?? {}).flatMap(([name, setting]) => [
        ...((setting.description ?? setting.markdownDescription) ? [] : [name]),
        ...undescribed(setting.properties),
      ]);
    const { properties } = manifest.contributes.configuration;
    assert.deepEqual(undescribed(properties), []);
    for (const setting of Object.values(properties))
      if ("enum" in setting) assert.equal(setting.enumDescriptions.length, setting.enum.length);
  });

  it("has each command of the palette in the manual", () => {
    const shown = commands.filter(
      ({ command }) => !menus.commandPalette.some((entry) => entry.command === command && entry.when === "false"),
    );
    assert.deepEqual(
      shown.filter(({ title }) => !read("docs/editor.md").includes(title)),
      [],
    );
  });

  it("is compiled against the oldest VS Code that it accepts", () => {
    assert.equal(manifest.engines.vscode, `^${manifest.devDependencies["@types/vscode"]}`);
  });

  it("agrees with the lock file, which names no registry", () => {
    assert.deepEqual(lock.packages[""].devDependencies, manifest.devDependencies);
    assert.deepEqual(
      Object.values(lock.packages).filter((entry) => "resolved" in entry),
      [],
    );
  });
});
