import { memoize } from "../../base/memoize";
import type { Parameter } from "../../catalogue/types";
import type { CheckingRule, Related } from "../../findings/finding";
import { commentOut } from "../fixes/comment-out";
import type { JudgedValue } from "../judge";
import { type ScopeSubject, type SettingsInForce } from "../scopes";
import { spellGeneric } from "../spelling";
import { parExample } from "../subject";

interface Advice {
  /** The parameter that decides, and those of its values that switch something off. */
  readonly decider: string;
  readonly values: RegExp;
  readonly affected: RegExp;
  /** What follows for the affected setting, and the manual's fact behind it. */
  readonly verdict: string;
  readonly fact: string;
}

const ADVICE: readonly Advice[] = [
  {
    decider: "MSK_IPAR_OPTIMIZER",
    values: /_(INTPNT|CONIC)$/,
    // Basis identification itself uses the LU tolerance.
    affected: /^MSK_.PAR_(SIM_(?!LU_TOL)|SIMPLEX_|LOG_SIM)/,
    verdict: "This simplex setting does not affect the main solve of a continuous model",
    fact: "The interior-point optimizer uses simplex only for the clean-up after basis identification.",
  },
  {
    decider: "MSK_IPAR_OPTIMIZER",
    values: /_SIMPLEX$/,
    affected: /^MSK_.PAR_(INTPNT_|BI_|REQUEST_INTPNT|LOG_(INTPNT|BI|ORDER))/,
    verdict: "This interior-point setting has no effect on a continuous model",
    fact: "A simplex optimizer needs neither the interior-point method nor basis identification.",
  },
  {
    decider: "MSK_IPAR_INTPNT_BASIS",
    values: /_NEVER$/,
    affected: /^MSK_IPAR_(BI_|LOG_BI)/,
    verdict: "This setting has no effect on a continuous model",
    fact: "MOSEK then skips basis identification.",
  },
  {
    decider: "MSK_IPAR_INTPNT_BASIS",
    values: /_(ALWAYS|IF_FEASIBLE)$/,
    affected: /^MSK_IPAR_BI_IGNORE_/,
    verdict: "This setting has no effect",
    fact: "The setting matters only with MSK_BI_NO_ERROR.",
  },
  {
    decider: "MSK_IPAR_MIO_MODE",
    values: /_IGNORED$/,
    affected: /^MSK_.PAR_(MIO_(?!MODE$)|LOG_MIO)/,
    verdict: "This mixed-integer setting has no effect",
    fact: "MOSEK then solves only the continuous relaxation.",
  },
  {
    decider: "MSK_IPAR_PRESOLVE_USE",
    values: /_OFF$/,
    affected: /^MSK_.PAR_(PRESOLVE_(?!USE$)|LOG_PRESOLVE)/,
    verdict: "This presolve setting has no effect",
    fact: "MOSEK then skips presolve entirely.",
  },
  {
    decider: "MSK_IPAR_PRESOLVE_LINDEP_USE",
    values: /_OFF$/,
    affected: /^MSK_.PAR_PRESOLVE_(TOL_(ABS|REL)_LINDEP|LINDEP_(?!USE$))/,
    verdict: "This presolve setting has no effect",
    fact: "Presolve then does not look for linear dependencies.",
  },
  {
    decider: "MSK_IPAR_PRESOLVE_ELIMINATOR_MAX_NUM_TRIES",
    values: /^0$/,
    affected: /^MSK_IPAR_PRESOLVE_ELIMINATOR_MAX_FILL$/,
    verdict: "This presolve setting has no effect",
    fact: "The eliminator then does not run.",
  },
  {
    decider: "MSK_IPAR_FOLDING_USE",
    values: /_OFF$/,
    affected: /^MSK_DPAR_FOLDING_/,
    verdict: "This setting has no effect",
    fact: "MOSEK then never folds the problem.",
  },
  {
    decider: "MSK_IPAR_LICENSE_WAIT",
    values: /_OFF$/,
    affected: /^MSK_IPAR_LICENSE_PAUSE_TIME$/,
    verdict: "This setting has no effect",
    fact: "MOSEK pauses only while it waits for a license.",
  },
  {
    decider: "MSK_IPAR_OPF_WRITE_SOLUTIONS",
    values: /_OFF$/,
    affected: /^MSK_IPAR_OPF_WRITE_SOL_/,
    verdict: "This setting has no effect",
    fact: "A saved OPF file then has no solutions at all.",
  },
  {
    decider: "MSK_IPAR_LOG",
    values: /^0$/,
    // Not the logs of reports that are asked for by a call, such as the problem analyzer, which prints regardless.
    // Nor the frequencies of simplex and basis identification, which also space the calls to a callback.
    affected: /^MSK_IPAR_LOG_(BI|CONCURRENT|CUT_SECOND_OPT|FILE|INTPNT|MIO|MIO_FREQ|ORDER|PRESOLVE|SIM)$/,
    verdict: "This log setting has no effect",
    fact: "At that level MOSEK suppresses the progress log.",
  },
];

export const ineffectiveSetting: CheckingRule<ScopeSubject> = {
  code: "ineffective-setting",
  severity: "information",
  explanation:
    "Another setting switches off the feature that this one tunes. " +
    "Examples are a simplex setting when the interior-point optimizer is selected, " +
    "a presolve setting when presolve is off, and an optimizer's log level when `MSK_IPAR_LOG` is 0. " +
    "A setting of a feature that is off by default is reported too, except in source code.",
  example: parExample("MSK_IPAR_PRESOLVE_USE MSK_PRESOLVE_MODE_OFF", "MSK_IPAR_PRESOLVE_MAX_NUM_PASS 3"),
  check({ tuned, inForce, isVaried }, report) {
    for (const judged of tuned) {
      const { setting, parameter, stored } = judged;
      if (stored === parameter.default || parameter.notInUse || inForce.get(parameter.name) !== judged) continue;
      for (const advice of adviceOn(parameter)) {
        // A program can switch the feature on again, and the setting then has its effect.
        const deciding = inForce.get(advice.decider);
        if (deciding && setting.dialect.inSourceCode && isVaried(deciding.parameter)) continue;
        const cause = causeOf(advice, judged, inForce);
        if (!cause) continue;
        report(setting.name, {
          message: `${advice.verdict}, because ${cause.text}. ${advice.fact}`,
          related: cause.related,
          fixes: commentOut(setting, cause.text),
        });
        break;
      }
    }
  },
};

const adviceOn = memoize(({ name }: Parameter) => ADVICE.filter(({ affected }) => affected.test(name)));

/** Says how the decider switches the setting off, or gives undefined if it does not. */
function causeOf(
  { decider, values }: Advice,
  { setting, release }: JudgedValue,
  inForce: SettingsInForce,
): { text: string; related?: Related[] } | undefined {
  const deciding = inForce.get(decider);
  if (deciding) {
    if (deciding.stored === undefined) return undefined;
    const value = spellGeneric(deciding.stored, deciding.parameter);
    const text = `${decider} is ${value}`;
    return values.test(value) ? { text, related: [{ span: deciding.setting.span, message: text }] } : undefined;
  }
  // Other code may set the decider.
  const parameter = setting.dialect.inSourceCode ? undefined : release.parameter(decider);
  if (!parameter) return undefined;
  const value = spellGeneric(parameter.default, parameter);
  return values.test(value) ? { text: `this file leaves ${decider} at ${value}` } : undefined;
}
