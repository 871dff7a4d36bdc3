/**
 * Tells which interface gets a name and its value.
 * Where that is in doubt there is none, and the name is a mere mention.
 */
import { distance } from "fastest-levenshtein";
import { newestStableRelease } from "../../../catalogue/catalogue";
import type { ParameterType } from "../../../catalogue/types";
import type { Key, Receiver, Site } from "../call-site";
import { ownerOf } from "../syntax/sites";
import type { Tokens } from "../syntax/tokens";
import type { FileFacts } from "./file-facts";
import { fusion, INTERFACES, textSetter, typedSetter } from "./interfaces";
import { declaredType, GENERIC_NAME, isKnownName, NAME_STYLES } from "./names";

interface Candidate {
  readonly tokens: Tokens;
  readonly facts: FileFacts;
  readonly key: Key;
  readonly site: Site;
  /** The name of the function or variable, without quotes. */
  readonly owner: string;
  /** The name is still being typed, so it need not look like a parameter's yet. */
  readonly isTyping: boolean;
  /** It starts as a generic name does. */
  readonly isGeneric: boolean;
}

export const SETTER_WORDS: Readonly<Record<ParameterType, string>> = { integer: "int", double: "dou", string: "str" };

/** `putparam`, `MSK_putnaintparam` or `put_dou_param`. The groups are the `na` of "by name", and the type's word. */
const SETTER = /^(?:MSK_)?put_?(na_?)?(?:l_?)?(int|dou|str)?_?param$/;
const JUMP_SETTER = /^set_(?:optimizer_)?attributes?$/;
const JUMP_WRAPPERS = ["optimizer_with_attributes", "OptimizerWithAttributes", "RawOptimizerAttribute", "RawParameter"];
const JUMP_OWN_NAMES = ["QUIET", "fallback"];
/** The name of a dictionary that holds settings, and not, say, their descriptions. */
const HOLDS_SETTINGS = /(?:params?|parameters|opts?|options|settings|kwargs|^mosek)$/i;
/** A wrapper's function, such as `SetOption` or `set_solver_param`. */
const WRAPPER_SETTER = /^set_?\w*(?:option|param|attribute)/i;
/** A text of such a length, with so few typos, is taken for one of Fusion's names. */
const MISSPELT_NAME = { shortest: 8, longest: 59, typos: 2 };

/** The first that knows the candidate decides. */
const RECEIVERS = [optimizerApi, fusionModel, jump, rmosek, matlab, python, wrapper];

export function receiverOf(
  tokens: Tokens,
  facts: FileFacts,
  key: Key,
  site: Site,
  isTyping: boolean,
): Receiver | undefined {
  const owner = tokens.isString(site.owner) ? tokens.content(site.owner).text : tokens.text(site.owner);
  const isGeneric = isTyping
    ? /^MSK_/i.test(key.name.text)
    : GENERIC_NAME.test(key.name.text) && (key.form === "string" || key.name.text.startsWith("MSK_"));
  const candidate = { tokens, facts, key, site, owner, isTyping, isGeneric };
  for (const find of RECEIVERS) {
    const receiver = find(candidate);
    if (receiver) return receiver;
  }
  return undefined;
}

/** Whether the name is the call's first argument, or its second where the task is the first. */
function isNameArgument({ tokens, key, site }: Candidate): boolean {
  if (site.form !== "argument") return false;
  const isMethod = /^(?:\.|->)$/.test(tokens.text(site.owner - 1)) && tokens.language.id !== "julia";
  return isMethod ? key.first === site.bracket + 1 : tokens.is(key.first - 1, ",") && !tokens.isString(key.first - 2);
}

/** Whether the name is one of MOSEK's members, such as `iparam.log`. */
function isMember({ key, isTyping }: Candidate): boolean {
  if (key.form !== "member") return false;
  // `self.dparam.tolerance` may be anything.
  return isTyping || /^$|(?:mosek|msk)[.:]+$/i.test(key.qualifier) || isKnownName(key.name.text, NAME_STYLES.member);
}

function optimizerApi(candidate: Candidate): Receiver | undefined {
  const { tokens, facts, key, site, owner, isGeneric } = candidate;
  const [call, byName, word] = SETTER.exec(owner) ?? [];
  if (!call || !isNameArgument(candidate)) return undefined;
  const { language } = tokens;
  // The Optimizer API has no methods in C++, so this is a wrapper, which may well be overloaded.
  if (language.usesCApi && !owner.startsWith("MSK_")) {
    return isGeneric && key.form === "string"
      ? { names: NAME_STYLES.generic, api: INTERFACES.wrapper, isCall: true }
      : undefined;
  }
  const takes = declaredType(`${word?.[0]}par`);
  const setter = tokens.token(site.owner);
  if (byName || !takes) {
    if (key.form !== "string" || !(isGeneric || facts.namesMosek) || key.qualifier) return undefined;
    const isOnTask = /task$/i.test(tokens.text(site.owner - 2));
    if (!takes && !isOnTask && facts.hasOtherPutparam) {
      return isGeneric ? { names: NAME_STYLES.generic, api: INTERFACES.wrapper, isCall: true } : undefined;
    }
    return {
      names: NAME_STYLES.generic,
      api: takes ? typedSetter(language) : textSetter(language),
      takes,
      setter,
      isCall: true,
    };
  }
  const isMoseksWord = (): boolean => key.form === "word" && isGeneric && !facts.isOwnName(key.name.text);
  if (!isMember(candidate) && !isMoseksWord()) return undefined;
  return {
    names: NAME_STYLES[key.form === "word" ? "generic" : language.constants],
    api: typedSetter(language),
    takes,
    setter,
    isCall: true,
  };
}

function fusionModel(candidate: Candidate): Receiver | undefined {
  const { tokens, facts, key, owner, isTyping, isGeneric } = candidate;
  if (!/^[sS]etSolverParam$/.test(owner) || key.form !== "string" || !isNameArgument(candidate)) return undefined;
  // Other libraries have a method of this name too.
  const isFusion = facts.usesFusion || isTyping || (!isGeneric && resemblesFusionName(key.name.text));
  return isFusion ? { names: NAME_STYLES.fusion, api: fusion(tokens.language), isCall: true } : undefined;
}

function resemblesFusionName(text: string): boolean {
  const names = NAME_STYLES.fusion;
  if (isKnownName(text, names)) return true;
  if (text.length < MISSPELT_NAME.shortest || text.length > MISSPELT_NAME.longest) return false;
  const parameters = [...newestStableRelease().parameters.values()];
  return parameters.some((parameter) => distance(names.spell(parameter), text) <= MISSPELT_NAME.typos);
}

function jump({ tokens, facts, key, site, owner, isTyping, isGeneric }: Candidate): Receiver | undefined {
  if (tokens.language.id !== "julia" || JUMP_OWN_NAMES.includes(key.name.text)) return undefined;
  const isConstructor = site.form === "keyword" && tokens.text(site.owner - 2, site.owner) === "Mosek.Optimizer";
  const isAttribute = key.form === "string" && (JUMP_SETTER.test(owner) || JUMP_WRAPPERS.includes(owner));
  if (!isConstructor && !isAttribute) return undefined;
  const isCall = site.form === "argument";
  const api = typedSetter(tokens.language);
  if (isGeneric) return { names: NAME_STYLES.generic, api, isCall };
  // A short name may be meant for another solver, so the call must lead to MOSEK's.
  const target = tokens.text(site.bracket + 1);
  if (isCall && tokens.isString(key.first - 2)) return undefined;
  const leadsToMosek = isConstructor || target === "Mosek" || target === "MosekTools" || facts.isMosekModel(target);
  if (leadsToMosek) return { names: NAME_STYLES.short, api, isCall };
  const isLikely = !facts.usesOtherOptimizer && (isTyping || isKnownName(key.name.text, NAME_STYLES.short));
  return isLikely ? { names: NAME_STYLES.short, api, isCall, isGuess: true } : undefined;
}

function rmosek({ tokens, key, site, owner, isTyping }: Candidate): Receiver | undefined {
  if (tokens.language.id !== "r" || !/^[ids]param$/.test(owner) || key.qualifier) return undefined;
  if (site.form === "argument" && !isTyping) return undefined;
  return { names: NAME_STYLES.rmosek, api: INTERFACES.rmosek, takes: declaredType(owner) };
}

function matlab({ tokens, key, site, owner, isTyping, isGeneric }: Candidate): Receiver | undefined {
  if (tokens.language.id !== "matlab") return undefined;
  const isYalmips = key.form === "string" && site.form === "argument" && owner === "sdpsettings";
  const hasMosekPrefix = key.qualifier !== "" && (isTyping || key.name.text !== "param");
  if (isYalmips && (isGeneric || hasMosekPrefix)) return { names: NAME_STYLES.yalmip, api: INTERFACES.yalmip };
  if (!isGeneric || (key.form === "string" && key.qualifier)) return undefined;
  const isSetting =
    site.form === "element"
      ? /param(?:eter)?s?$/i.test(owner)
      : site.form !== "argument" || /^(?:struct|setfield|cvx_solver_settings)$/.test(owner);
  // Among arguments, a bare word is a variable.
  const isVariable = key.form === "word" && (site.form === "argument" || site.form === "element");
  return isSetting && !isVariable ? { names: NAME_STYLES.generic, api: INTERFACES.matlab } : undefined;
}

function python(candidate: Candidate): Receiver | undefined {
  const { tokens, facts, key, site, owner, isTyping, isGeneric } = candidate;
  const isDefault = site.form === "argument" && tokens.is(site.bracket - 1, "setdefault");
  if (tokens.language.id !== "python" || (site.form === "argument" && !isDefault)) return undefined;
  const holdsSettings = HOLDS_SETTINGS.test(owner);
  if (isMember(candidate)) {
    const api = holdsSettings ? typedSetter(tokens.language) : INTERFACES.enumKeys;
    return { names: NAME_STYLES.member, api, takesStringKeys: goesToCvxpy(candidate) };
  }
  if (key.form === "string" && /^[ids]param\./.test(key.name.text)) {
    return isTyping || facts.namesMosek ? { names: NAME_STYLES.member, api: INTERFACES.pyomo } : undefined;
  }
  const isPlainKey = key.form === "string" ? key.qualifier === "" : site.form === "keyword";
  if (!isPlainKey) return undefined;
  const isSolveArgument =
    owner === "mosek_params" &&
    (isTyping || (facts.usesCvxpy && tokens.is(ownerOf(tokens, tokens.parent(site.bracket)), "solve")));
  if (!isGeneric && !(isSolveArgument && key.name.text === key.name.text.trim())) return undefined;
  if (facts.usesPyomo && owner === "options") {
    const isAttribute = tokens.is(site.owner - 1, ".") && !tokens.is(site.owner - 2, "self");
    const isGuess = !isAttribute && !isKeywordArgument(candidate) && !facts.passesOptions;
    return { names: NAME_STYLES.generic, api: textSetter(tokens.language), isGuess };
  }
  const isCvxpys = (holdsSettings && facts.usesCvxpy) || (owner === "mosek_params" && !facts.usesPicos);
  const names = isCvxpys ? NAME_STYLES.generic : NAME_STYLES.anyCase;
  const api = isCvxpys ? INTERFACES.cvxpy : INTERFACES.dictionary;
  if (goesToCvxpy(candidate)) return { names, api: { ...api, keepsKind: false }, isCall: isDefault };
  const constants = facts.usesTypedLibrary ? "identifier" : "string";
  return { names, api: { ...api, constants, keepsKind: true }, isCall: isDefault };
}

/** Tells whether the dictionary certainly is cvxpy's `mosek_params`. Its name alone is no proof. */
function goesToCvxpy(candidate: Candidate): boolean {
  const { facts, owner } = candidate;
  if (!facts.usesCvxpy) return false;
  if (owner === "mosek_params" && isKeywordArgument(candidate)) return true;
  return !facts.usesOtherLibrary && (owner === "mosek_params" || facts.isPassedAsMosekParams(owner));
}

/** Whether the dictionary stands in a call, as in `solve(options={…})`. */
function isKeywordArgument({ tokens, site }: Candidate): boolean {
  return tokens.is(site.owner + 1, "=") && tokens.is(tokens.parent(site.owner), "(");
}

/** Recognizes any other holder of generic names: Drake's `SetOption`, a Julia `Dict`, a C++ map and so on. */
function wrapper({ tokens, key, site, owner, isGeneric }: Candidate): Receiver | undefined {
  const isCall = site.form === "argument";
  const isName = key.form === "string" ? key.qualifier === "" : site.form === "keyword" || site.form === "field";
  if (!isGeneric || !isName || site.form === "element") return undefined;
  if (isCall && !WRAPPER_SETTER.test(owner)) return undefined;
  return {
    names: NAME_STYLES.anyCase,
    api: tokens.language.id === "r" ? INTERFACES.dictionary : INTERFACES.wrapper,
    isCall,
  };
}
