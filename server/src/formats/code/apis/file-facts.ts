/** What a file as a whole says about the settings in it. Each fact is looked for when it is first needed. */
import type { Tokens } from "../syntax/tokens";
import { Imports } from "./imports";

export class FileFacts {
  private readonly found = new Map<RegExp, boolean>();
  private readonly listed = new Map<RegExp, Set<string>>();
  private readonly source: string;
  readonly imports: Imports;

  constructor(tokens: Tokens) {
    this.source = tokens.source;
    this.imports = new Imports(tokens);
  }

  get namesMosek(): boolean {
    return this.has(MOSEK);
  }

  get usesFusion(): boolean {
    return this.has(FUSION);
  }

  get usesCvxpy(): boolean {
    return this.has(CVXPY) && !this.usesPicos;
  }

  get usesPicos(): boolean {
    return this.has(PICOS);
  }

  /** The file imports a library other than cvxpy that takes a dictionary of settings. */
  get usesOtherLibrary(): boolean {
    return this.all(OTHER_LIBRARY).size > 0;
  }

  /** The file imports a library that takes no string for a constant. */
  get usesTypedLibrary(): boolean {
    return this.all(OTHER_LIBRARY).has("pulp") || this.all(OTHER_LIBRARY).has("pydrake");
  }

  /** Pyomo's own interface, and not its way through GAMS or AMPL. */
  get usesPyomo(): boolean {
    return this.has(PYOMO) && !this.has(CVXPY) && !this.usesTypedLibrary;
  }

  get usesOtherOptimizer(): boolean {
    return this.has(OTHER_OPTIMIZER);
  }

  /** The file gives MOSEK's constants their numbers, as a binding does. */
  get definesConstants(): boolean {
    return this.has(DEFINITION);
  }

  /** The file passes this variable as cvxpy's or PICOS's `mosek_params`. */
  isPassedAsMosekParams(variable: string): boolean {
    return this.all(PASSED_AS_MOSEK_PARAMS).has(variable);
  }

  /** The file has a `putparam` that is not MOSEK's: its own, or PuLP's, which takes numbers. */
  get hasOtherPutparam(): boolean {
    return this.has(OWN_PUTPARAM) || this.all(OTHER_LIBRARY).has("pulp");
  }

  get passesOptions(): boolean {
    return this.has(PASSES_OPTIONS);
  }

  isMosekModel(variable: string): boolean {
    return !this.usesOtherOptimizer && this.all(MOSEK_MODEL).has(variable);
  }

  readonly isOwnName = (name: string): boolean => this.all(OWN_NAME).has(name);

  /** Whether the file has a match. The answer is kept. */
  private has(pattern: RegExp): boolean {
    if (!this.found.has(pattern)) this.found.set(pattern, pattern.test(this.source));
    return this.found.get(pattern)!;
  }

  /** Collects the first or second group of every match in the file. The answer is kept. */
  private all(pattern: RegExp): Set<string> {
    let captured = this.listed.get(pattern);
    if (!captured) {
      captured = new Set(Array.from(this.source.matchAll(pattern), (match) => match[1] ?? match[2]));
      this.listed.set(pattern, captured);
    }
    return captured;
  }
}

const MOSEK = /mosek|MSK_put/i;
const FUSION = /mosek(?:\.|::)fusion|fusion\.h|from mosek import fusion/;
const CVXPY = /cvxpy|\.MOSEK\b|solver ?= ?["']MOSEK/;
const PICOS = /\b(?:import|from) picos/;
/** An import such as `import pulp`. The name comes first in the pattern, which is quicker than trying each line. */
const OTHER_LIBRARY =
  /(pulp|picos|linopy|pypsa|pydrake|pyomo|cvxopt|qpsolvers)\b(?<=^[ \t\uFEFF]{0,80}(?:import|from)\b.{0,200})/gm;
const PYOMO = /SolverFactory\(\s*["']mosek(?:_direct|_persistent)?["']\s*\)/;
/** Another solver's optimizer in JuMP, such as `HiGHS.Optimizer`. */
const OTHER_OPTIMIZER = /\.Optimizer\b(?<!\bMosek(?:Tools)?\.Optimizer)/;
/** `MSK_ON = 1`, `table["MSK_ON"] = 1`, or `"MSK_ON": 1` at the start of a line. */
const DEFINITION =
  /MSK_(?:ON|RES_OK|OPTIMIZER_FREE)(?:["']?\]?[ \t]*=(?!=)|["'][ \t]*:(?<=^[ \t]{0,40}["']\w+["'][ \t]*:))/m;
const PASSED_AS_MOSEK_PARAMS = /mosek_params[ \t]*=[ \t]*(\w+)\s*[,)]/g;
const PASSES_OPTIONS = /\boptions(?:[ \t]*=[ \t]*|\.update\()options\b/;
const OWN_PUTPARAM = /\b(?:def|function|fn|void)[ \t]+put_?param\b/;
/** The `model` of `model = Model(Mosek.Optimizer)`. */
const MOSEK_MODEL = /Mosek(?:Tools)?\.Optimizer(?<=^[ \t]*(\w+)[ \t]*=.{0,200})/gm;
/** The name in `#define MSK_X`, `MSK_X = 1` or `MSK_X: int = 1`. */
const OWN_NAME = /define[ \t]+(MSK_\w+)|\b(MSK_\w+)(?:[ \t]*:[ \t]*\w+)?[ \t]*=(?![=>])/g;
