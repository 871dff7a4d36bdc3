import { lastAtMost } from "../../base/search";
import type { Details } from "../../findings/finding";
import { didYouMean, sentences } from "../../text/wording/english";
import { quoted } from "../../text/wording/quoting";
import { DomainOwner } from "../data/conic";
import { type Model, NONE } from "../data/model";
import { renamingFixes, similarNames } from "../reporting/similar-names";
import { spanAt, variableName } from "../reporting/spans";
import type { ModelRule } from "../subject";

export const undeclaredVariable: ModelRule = {
  code: "undeclared-variable",
  severity: "warning",
  explanation:
    "A variable is used but not declared, in a file that declares its variables. " +
    "In OPF, MOSEK creates a new free variable for a misspelled name, even with `disallow_new_variables`. " +
    "In PTF it refuses the file.",
  example: {
    file: "example.opf",
    text: "[variables] bread buns [/variables]\n[objective max] 4 braed + buns [/objective]\n",
  },
  check({ model }, report) {
    const { variables } = model;
    const expectsDeclarations = variables.declaredCount > 0 || model.conventions.requiresDeclarations;
    if (!expectsDeclarations || !model.declarationsComplete) return;
    const guess = similarNames(model, variables.name.subarray(0, variables.declaredCount));
    for (let variable = variables.declaredCount; variable < variables.count; variable++) {
      if (mayBeLabel(model, variable)) continue;
      const details = (): Details => describe(model, variable, guess(variableName(model, variable)));
      report(spanAt(variables, variable), details, model.conventions.requiresDeclarations ? "error" : "warning");
    }
  },
};

/**
 * Whether the name starts a row with no sign before it, and so may be a label without its colon.
 * The syntax error there says so.
 */
function mayBeLabel({ conicRows, variables }: Model, variable: number): boolean {
  const start = variables.start[variable];
  return conicRows.count > 0 && conicRows.start[lastAtMost(conicRows.start, start)] === start;
}

function describe(model: Model, variable: number, guesses: readonly string[]): Details {
  const name = variableName(model, variable);
  const isInCone = (other: number): boolean => model.variables.cone[other] !== NONE;
  const possible = guesses.filter(
    (guess) => !isInCone(variable) || !isInCone(model.variableNamed[model.findName(guess)]),
  );
  const fixes = renamingFixes(model, variable, possible);
  const isBlock = model.domains.name.some(
    (other, domain) =>
      other === model.variables.name[variable] && model.domains.owner[domain] === DomainOwner.Variables,
  );
  const declaration = name !== "" && !isBlock && model.notation.declare(name);
  if (declaration) fixes.push({ title: `Declare ${quoted(name)}`, kind: "choice", edits: [declaration] });
  if (model.conventions.requiresDeclarations) {
    const trouble = isBlock
      ? "is a matrix or a block of variables, but is used here as a scalar variable"
      : "is not declared";
    return {
      message: sentences(
        `${quoted(name)} ${trouble}.`,
        didYouMean(possible.map(quoted)),
        `MOSEK refuses the file (error ${model.conventions.undeclaredError}).`,
      ),
      fixes,
    };
  }
  return {
    message: sentences(
      `${quoted(name)} is not declared. MOSEK creates a new variable with this name.`,
      didYouMean(possible.map(quoted)),
    ),
    fixes,
  };
}
