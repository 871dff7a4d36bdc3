/** Finds `mosek -d NAME VALUE` in a shell script. */
import { INTERFACES } from "../apis/interfaces";
import { NAME_STYLES } from "../apis/names";
import type { CallSite } from "../call-site";
import { keyAt } from "./sites";
import { Kind, type Tokens } from "./tokens";

/** A path to the program, or a variable that holds one: `bin/mosek` or `"$MOSEK_BIN"`. */
const MOSEK_COMMAND = /(?:^|[/`])mosek(?:\.exe)?"?$|^"?\$\{?mosek(?:_?(?:bin|exe|cmd|path))?\}?"?$/i;
/** A word that sets a variable and runs nothing, as `DIR=/opt/mosek` does. */
const ASSIGNMENT = /^\w+=[^`]*$/;
const LONGEST_COMMAND = 2000;

/** Finds the call site whose name is this token. Its owner is the first token of the word that runs MOSEK. */
export function shellCallSiteAt(tokens: Tokens, index: number): CallSite | undefined {
  const key = keyAt(tokens, index);
  const followsFlag = tokens.is(index - 1, "d") && isFlag(tokens, index - 2);
  if (!key || !followsFlag || endOfWord(tokens, index) !== index) return undefined;
  let first = index;
  while (!startsCommand(tokens, first) && index - first < LONGEST_COMMAND) first--;
  for (let word = first; word < index; word = endOfWord(tokens, word) + 1) {
    const text = tokens.text(word, endOfWord(tokens, word));
    if (/^(?:echo|printf|:)$/.test(text)) return undefined;
    if (!MOSEK_COMMAND.test(text) || ASSIGNMENT.test(text)) continue;
    const hasValue = index + 1 < tokens.count && !startsCommand(tokens, index + 1) && !endsWord(tokens, index + 1);
    const site = { form: "argument", value: hasValue ? index + 1 : undefined, bracket: word, owner: word } as const;
    // `curl -d` and the like can have a folder called mosek among their arguments.
    return word === first || /^MSK_/i.test(key.name.text)
      ? { key, site, names: NAME_STYLES.generic, api: INTERFACES.commandLine }
      : undefined;
  }
  return undefined;
}

function isFlag(tokens: Tokens, dash: number): boolean {
  return tokens.is(dash, "-") && endOfWord(tokens, dash) === dash + 1 && tokens.end(dash - 1) < tokens.start(dash);
}

/** Finds the last token of a shell's word, which is a run of tokens with no space between them. */
export function endOfWord(tokens: Tokens, first: number): number {
  let last = first;
  while (last + 1 < tokens.count && tokens.end(last) === tokens.start(last + 1) && !endsWord(tokens, last + 1)) last++;
  return last;
}

function endsWord(tokens: Tokens, index: number): boolean {
  return tokens.kind(index) !== Kind.Opaque && /^[;&|<>)]/.test(tokens.source[tokens.start(index)]);
}

function startsCommand(tokens: Tokens, index: number): boolean {
  return tokens.startsLine(index) || /^[;&|(]$/.test(tokens.text(index - 1));
}
