/** Finds `mosek -d NAME VALUE` in a shell script. */
import { INTERFACES } from "../apis/interfaces";
import { NAME_STYLES } from "../apis/names";
import type { CallSite } from "../call-site";
import { keyAt } from "./sites";
import { Kind, type Tokens } from "./tokens";

/** A path to the program, or a variable that holds one. */
const MOSEK_COMMAND = /(?:^|[/`])mosek(?:\.exe)?"?$|^"?\$\{?mosek(?:_?(?:bin|exe|cmd|path))?\}?"?$/i;
const LONGEST_COMMAND = 2000;

/** The place whose name is this token. Its owner is the command's last token. */
export function shellPlaceAt(tokens: Tokens, index: number): CallSite | undefined {
  const key = keyAt(tokens, index);
  if (!key || !tokens.is(index - 1, "d") || !isFlag(tokens, index - 2) || endOfWord(tokens, index) !== index)
    return undefined;
  let first = index;
  while (!startsCommand(tokens, first) && index - first < LONGEST_COMMAND) first--;
  for (let word = first; word < index; word = endOfWord(tokens, word) + 1) {
    const text = tokens.text(word, endOfWord(tokens, word));
    if (/^(?:echo|printf|:)$/.test(text)) return undefined;
    if (!MOSEK_COMMAND.test(text) || /^\w+=[^`]*$/.test(text)) continue;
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

/** Tokens with no space between them are one word to a shell. */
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
