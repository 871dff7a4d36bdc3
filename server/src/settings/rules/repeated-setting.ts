import type { Parameter } from "../../catalogue/types";
import type { CheckingRule } from "../../findings/finding";
import { removal } from "../../text/lines";
import type { JudgedValue } from "../judge";
import { READER_SWITCHES } from "../setting";
import { parExample, type SettingsFile } from "../subject";

export const repeatedSetting: CheckingRule<SettingsFile> = {
  code: "repeated-setting",
  severity: "warning",
  explanation: "A parameter is set more than once. MOSEK keeps the last value.",
  example: parExample("MSK_IPAR_NUM_THREADS 3", "MSK_IPAR_NUM_THREADS 5"),
  check({ settings, text }, report) {
    if (new Set(settings.map(({ parameter }) => parameter)).size === settings.length) return;
    const counting = settings.filter(
      ({ setting, parameter }) => !setting.skipped && !READER_SWITCHES.test(parameter.name),
    );
    const lastOf = new Map<Parameter, JudgedValue>(counting.map((judged) => [judged.parameter, judged]));
    for (const { setting, parameter, stored } of counting) {
      const last = lastOf.get(parameter);
      if (!last || last.setting === setting) continue;
      report(setting.name, () => ({
        message:
          `${parameter.name} is set again on ${text.nameLineAt(last.setting.name.start)}` +
          (stored !== undefined && stored === last.stored
            ? ", to the same value."
            : ". MOSEK keeps the last value that it can read."),
        related: [{ span: last.setting.span, message: "The parameter is last set here." }],
        fixes: setting.dialect.inSourceCode
          ? []
          : [{ title: "Remove this earlier setting", kind: "choice", edits: [removal(text, setting.span)] }],
        faded: last.stored !== undefined,
      }));
    }
  },
};
