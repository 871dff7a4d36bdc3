/** The settings of Julia's modelling layers: JuMP's attributes, and the keywords of a solver's constructor. */
import { memoize } from "../../../base/memoize";
import { lastAtMost } from "../../../base/search";
import { typedSetter } from "../apis/interfaces";
import { isKnownName, NAME_STYLES } from "../apis/names";
import type { Receiver } from "../call-site";
import { endOfExpression } from "../syntax/sites";
import type { Tokens } from "../syntax/tokens";
import type { Candidate } from "./candidate";

const JUMP_SETTER = /^set_(?:optimizer_)?attributes?$/;
const JUMP_WRAPPERS = ["optimizer_with_attributes", "OptimizerWithAttributes", "RawOptimizerAttribute", "RawParameter"];
const JUMP_OWN_NAMES = ["QUIET", "fallback"];
const OPTIMIZER = /^Mosek(?:Tools)?\.Optimizer$/;
/** The constructors of MathProgBase and of early MathOptInterface. */
const OLD_CONSTRUCTOR = /^Mosek(?:Solver|Optimizer)$/;
const SHORT_NAME = /^(?!MSK_)[A-Z][A-Z\d_]+$/;

export function jump(candidate: Candidate): Receiver | undefined {
  const { tokens, facts, key, site, owner, isTyping, isGeneric } = candidate;
  if (tokens.language.id !== "julia" || JUMP_OWN_NAMES.includes(key.name.text)) return undefined;
  const isConstructor = isConstructorKeyword(candidate);
  const isAttribute = key.form === "string" && (JUMP_SETTER.test(owner) || JUMP_WRAPPERS.includes(owner));
  if (!isConstructor && !isAttribute) return undefined;
  const isCall = site.form === "argument";
  const api = typedSetter(tokens.language);
  if (isGeneric) return { names: NAME_STYLES.generic, api, isCall };
  // A short name may be meant for another solver, so the call must lead to MOSEK's.
  const target = tokens.text(site.bracket + 1);
  if (isCall && tokens.isString(key.first - 2)) return undefined;
  const isMosekModel = (): boolean => !facts.usesOtherOptimizer && wasMadeForMosek(tokens, site.bracket + 1);
  const leadsToMosek = isConstructor || target === "Mosek" || target === "MosekTools" || isMosekModel();
  if (leadsToMosek) return { names: NAME_STYLES.short, api, isCall };
  const isLikely = !facts.usesOtherOptimizer && (isTyping || isKnownName(key.name.text, NAME_STYLES.short));
  return isLikely ? { names: NAME_STYLES.short, api, isCall, isGuess: true } : undefined;
}

const bindingsByName = memoize<Tokens, Map<string, number[]>>(() => new Map());

/** Whether the variable last got its value as in `model = Model(Mosek.Optimizer)`. Other functions use the name too. */
function wasMadeForMosek(tokens: Tokens, variable: number): boolean {
  const name = tokens.text(variable);
  const known = bindingsByName(tokens);
  const bindings = known.get(name) ?? tokens.indicesOf([name]).filter((index) => isBinding(tokens, index));
  known.set(name, bindings);
  if (bindings.length === 0 || variable < bindings[0]) return false;
  const binding = bindings[lastAtMost(bindings, variable)];
  if (!tokens.is(binding + 1, "=")) return false;
  return /\bMosek(?:Tools)?\.Optimizer/.test(tokens.text(binding + 2, endOfExpression(tokens, binding + 2)));
}

/** Whether the name is assigned to here, or is a parameter of a function. */
function isBinding(tokens: Tokens, name: number): boolean {
  if (tokens.is(name + 1, "=") && tokens.startsLine(name)) return true;
  const bracket = tokens.parent(name);
  if (!tokens.is(bracket, "(")) return false;
  const functionName = tokens.is(bracket - 1, "!") ? bracket - 2 : bracket - 1;
  return tokens.is(functionName - 1, "function") || tokens.is(tokens.partner(bracket) + 1, "=");
}

function isConstructorKeyword({ tokens, key, site, owner }: Candidate): boolean {
  if (site.form !== "keyword") return false;
  if (OPTIMIZER.test(tokens.text(site.owner - 2, site.owner))) return true;
  // The older forms convert the value of a generic name, so they are left to the lenient general rule.
  const { text } = key.name;
  if (!SHORT_NAME.test(text) && !isKnownName(text.toUpperCase(), NAME_STYLES.short)) return false;
  if (OLD_CONSTRUCTOR.test(owner)) return true;
  const first = site.bracket + 1;
  const takesMosek = OPTIMIZER.test(tokens.text(first, first + 2)) || OLD_CONSTRUCTOR.test(tokens.text(first));
  return owner === "with_optimizer" && takesMosek;
}
