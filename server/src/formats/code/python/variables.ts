/** Finds the statements of a Python program that may have given a variable its value at some use. */
import { LIMITS } from "../../../base/limits";
import { lastAtMost } from "../../../base/search";
import { Kind, type Tokens } from "../syntax/tokens";
import { type Blocks, MODULE } from "./blocks";

/** One appearance of a name such as `options` or `self.options`. */
export interface Mention {
  readonly first: number;
  readonly last: number;
  readonly role: Role;
}

/**
 * `assignment` gives it the value after the next `=`, and `binding` one that is not known, as a loop does.
 * `change` adds to it, as `d[k] = v` does, and `removal` takes from it.
 */
export type Role = "assignment" | "binding" | "parameter" | "change" | "removal" | "use" | "label";

export interface Write extends Mention {
  /** It has always run before the use, and no later statement may have replaced its value. */
  readonly isCertain: boolean;
}

export interface History {
  /** The latest first. */
  readonly writes: readonly Write[];
  /** Every mention of the same variable. */
  readonly mentions: readonly Mention[];
}

/** The mentions of one name, in file order. */
interface Mentions {
  readonly all: readonly Mention[];
  readonly firsts: readonly number[];
  readonly isWritten: boolean;
  readonly byScope: Map<number, readonly Mention[]>;
}

const REMOVER = /^(?:pop|popitem|clear)$/;
const CHANGER = /^(?:update|setdefault)$/;

export class Variables {
  private readonly found = new Map<string, readonly number[]>();
  private readonly definitions = new Map<string, readonly number[]>();
  private readonly byName = new Map<string, Mentions>();

  constructor(
    private readonly tokens: Tokens,
    private readonly blocks: Blocks,
  ) {}

  /** Finds the tokens that are this word. Past a limit on the number of words, it finds none. */
  indicesOf(word: string): readonly number[] {
    const { tokens, found } = this;
    if (found.has(word) || found.size >= LIMITS.followedNames) return found.get(word) ?? [];
    const indices = tokens.indicesOf([word]).filter((index) => tokens.kind(index) === Kind.Word);
    found.set(word, indices);
    return indices;
  }

  /** Finds the names in the `def` and `class` statements that define this word. */
  definitionsOf(word: string): readonly number[] {
    const { tokens, definitions } = this;
    const isDefinition = (index: number): boolean => tokens.is(index - 1, "def") || tokens.is(index - 1, "class");
    if (!definitions.has(word)) definitions.set(word, this.indicesOf(word).filter(isDefinition));
    return definitions.get(word)!;
  }

  /** Traces the variable that these tokens name: first in their own function, and then outside it. */
  historyOf(first: number, last: number): History {
    const { blocks } = this;
    const named = this.mentionsOf(first, last);
    const { all } = named;
    // Nothing writes to a name such as `cp.MOSEK`.
    if (!named.isWritten && !this.isOwnAttribute(first, last)) return { writes: [], mentions: [] };
    const scope = blocks.functionOf(first);
    const local = this.mentionsIn(named, scope);
    const isPlain = first === last;
    const own = isPlain && scope !== MODULE ? local : all;
    const start = this.startOfSimpleStatement(first);
    const writes: Write[] = [];
    let isReplaced = false;
    for (const mention of local.toReversed()) {
      if (mention.first >= start || !isWrite(mention)) continue;
      const precedes = mention.role === "parameter" || blocks.alwaysPrecedes(mention.first, first);
      writes.push({ ...mention, isCertain: precedes && !isReplaced });
      if (mention.role === "change") continue;
      if (precedes) return { writes, mentions: own };
      isReplaced = true;
    }
    if (isPlain && (scope === MODULE || isReplaced)) return { writes, mentions: own };
    const outer = (isPlain ? this.enclosingMentions(named, scope) : this.attributeMentions(first, last)).filter(
      isWrite,
    );
    const hasOneValue = !isReplaced && outer.filter(({ role }) => role !== "change").length === 1;
    for (const mention of outer.toReversed()) {
      writes.push({ ...mention, isCertain: hasOneValue && blocks.isUnconditional(mention.first) });
    }
    return { writes, mentions: all };
  }

  /** Tells what a statement does to the name that ends with this token. */
  roleOf(first: number, last: number): Role {
    const { tokens } = this;
    const bracket = tokens.parent(first);
    if (tokens.is(bracket - 2, "def") && /^[(,*]$/.test(tokens.text(first - 1))) return "parameter";
    if (bracket >= 0 && tokens.is(last + 1, "=")) return "label";
    if (/^(?:for|as)$/.test(tokens.text(first - 1)) || this.isUnpacked(first, last)) return "binding";
    // After `global`, another function may empty it.
    if (/^(?:del|global|nonlocal)$/.test(tokens.text(first - 1))) return "removal";
    if (bracket < 0 && this.valueAfter(first, last) !== undefined) return "assignment";
    let end = last;
    while (tokens.is(end + 1, "[") || tokens.is(end + 1, ".")) {
      end = tokens.is(end + 1, "[") ? tokens.partner(end + 1) : end + 2;
    }
    const method = end > last && tokens.is(end + 1, "(") ? tokens.text(end) : "";
    if (REMOVER.test(method)) return "removal";
    const assigns = bracket < 0 && (tokens.is(end + 1, "=") || tokens.is(end + 1, "|="));
    return assigns || CHANGER.test(method) ? "change" : "use";
  }

  /** Finds the first token of the value in `x = v` or `x: dict = v`. */
  valueAfter(first: number, last: number): number | undefined {
    const { tokens } = this;
    let next = last + 1;
    if (tokens.is(next, ":") && (tokens.startsLine(first) || tokens.parent(first) >= 0)) {
      const endsAnnotation = (index: number): boolean =>
        /^[=,)]?$/.test(tokens.text(index)) || (tokens.parent(index) < 0 && tokens.startsLine(index));
      while (!endsAnnotation(next)) next = tokens.after(next);
    }
    return tokens.is(next, "=") ? next + 1 : undefined;
  }

  /** Whether the name is one of several targets, as in `a, b = f()` and `for a, b in c`. */
  private isUnpacked(first: number, last: number): boolean {
    const { tokens } = this;
    if (tokens.parent(first) >= 0 || !(tokens.is(first - 1, ",") || tokens.is(last + 1, ","))) return false;
    let next = last + 1;
    while (tokens.is(next, ",") || tokens.is(next, ".")) next += 2;
    return tokens.is(next, "=") || tokens.is(next, "in");
  }

  /** Finds the first token of the statement around a token, or that after a `;` in it. */
  private startOfSimpleStatement(index: number): number {
    const { tokens } = this;
    const statement = this.blocks.statementOf(index);
    for (let at = index; at > Math.max(statement, index - LIMITS.lookAround); at--) {
      if (tokens.is(at - 1, ";")) return at;
    }
    return statement;
  }

  private mentionsOf(first: number, last: number): Mentions {
    const { tokens } = this;
    const name = tokens.text(first, last);
    const known = this.byName.get(name);
    if (known) return known;
    const all: Mention[] = [];
    for (const end of this.indicesOf(tokens.text(last))) {
      const start = end - (last - first);
      if (tokens.text(start, end) !== name || tokens.is(start - 1, ".")) continue;
      const role = this.roleOf(start, end);
      if (role !== "label") all.push({ first: start, last: end, role });
    }
    const mentions = {
      all,
      firsts: all.map((mention) => mention.first),
      isWritten: all.some(isWrite),
      byScope: new Map(),
    };
    this.byName.set(name, mentions);
    return mentions;
  }

  /** Gives the mentions in one function, or the writes outside all functions. */
  private mentionsIn({ all, firsts, byScope }: Mentions, scope: number): readonly Mention[] {
    const { blocks } = this;
    const known = byScope.get(scope);
    if (known) return known;
    const found: Mention[] = [];
    for (let at = scope === MODULE ? 0 : lastAtMost(firsts, scope); at < all.length; at++) {
      const mention = all[at];
      if (mention.first < scope || (scope === MODULE && !isWrite(mention))) continue;
      if (scope !== MODULE && !blocks.holds(scope, mention.first)) break;
      const owner = mention.role === "parameter" ? blocks.statementOf(mention.first) : blocks.functionOf(mention.first);
      // A function inside this one may use the variable too.
      if (owner === scope || !isWrite(mention)) found.push(mention);
    }
    byScope.set(scope, found);
    return found;
  }

  /** Gives the mentions in the nearest function around this one that binds the name, or else in the module. */
  private enclosingMentions(named: Mentions, inner: number): readonly Mention[] {
    for (let scope = this.blocks.functionOf(inner); ; scope = this.blocks.functionOf(scope)) {
      const mentions = this.mentionsIn(named, scope);
      if (scope === MODULE || mentions.some((mention) => isWrite(mention) && mention.role !== "change")) {
        return mentions;
      }
    }
  }

  /** Gives the writes of `self.x` in the other methods and the body of its class, or those of `a.x` in the module. */
  private attributeMentions(first: number, last: number): readonly Mention[] {
    const { blocks } = this;
    const named = this.mentionsOf(first, last);
    const own = blocks.functionOf(first);
    if (!this.isOwnAttribute(first, last)) return own === MODULE ? [] : this.mentionsIn(named, MODULE);
    const inMethods = named.all.filter((mention) => isWrite(mention) && blocks.functionOf(mention.first) !== own);
    const inBody = last === first + 2 ? this.mentionsIn(this.mentionsOf(last, last), MODULE) : [];
    return [...inBody, ...inMethods].filter((mention) => blocks.classOf(mention.first) === blocks.classOf(first));
  }

  private isOwnAttribute(first: number, last: number): boolean {
    return first < last && /^(?:self|cls)$/.test(this.tokens.text(first));
  }
}

function isWrite({ role }: Mention): boolean {
  return role !== "use" && role !== "removal";
}
