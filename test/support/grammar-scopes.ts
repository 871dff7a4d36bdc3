/** Runs a grammar through the tokenizer that VS Code uses. */
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { loadWASM, OnigScanner, OnigString } from "vscode-oniguruma";
import { INITIAL, Registry } from "vscode-textmate";
import manifest from "../../package.json";
import { root } from "../../scripts/project";

const registry = new Registry({
  onigLib: loadWASM(readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm"))).then(() => ({
    createOnigScanner: (patterns) => new OnigScanner(patterns),
    createOnigString: (text) => new OnigString(text),
  })),
  loadGrammar: async (scope) => {
    const { path } = manifest.contributes.grammars.find(({ scopeName }) => scopeName === scope);
    return JSON.parse(readFileSync(join(root, path), "utf8"));
  },
});

/** Each token as [text, innermost scope], without spaces and punctuation. Plain text has the scope "". */
export async function tokens(language: string, text: string) {
  const grammar = await registry.loadGrammar(`source.${language}`);
  let state = INITIAL;
  return text.split("\n").flatMap((line) => {
    const result = grammar.tokenizeLine(line, state);
    state = result.ruleStack;
    return result.tokens
      .map(({ startIndex, endIndex, scopes }) => [
        line.slice(startIndex, endIndex).trim(),
        scopes.slice(1).at(-1)?.replace(`.${language}`, "") ?? "",
      ])
      .filter(([token, scope]) => token && !scope.startsWith("punctuation"));
  });
}

/** One test for each row: a title, a text, and the scope of every occurrence of some of its tokens. */
export function itScopes(language: string, rows: [string, string, Record<string, string>][]) {
  for (const [title, text, expected] of rows) {
    it(title, async () => {
      const all = await tokens(language, text);
      for (const [token, scope] of Object.entries(expected)) {
        const found = new Set(all.filter(([candidate]) => candidate === token).map(([, actual]) => actual));
        assert.deepEqual([...found], [scope], `${token} in ${JSON.stringify(all)}`);
      }
    });
  }
}

export function languageConfiguration(language: string) {
  const { configuration } = manifest.contributes.languages.find(({ id }) => id === language);
  return JSON.parse(readFileSync(join(root, configuration), "utf8"));
}
