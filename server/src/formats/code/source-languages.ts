/** The languages whose files may hold settings. The VS Code client bundles this file, so it imports nothing. */

export interface SourceLanguage {
  /** What editors call the language. The first is the format's own id. */
  readonly languageIds: readonly string[];
  readonly suffixes: readonly string[];
}

/** The keys are those of the setting `mosek.languages`. */
export const SOURCE_LANGUAGES = {
  python: { languageIds: ["python"], suffixes: ["py", "pyw"] },
  julia: { languageIds: ["julia"], suffixes: ["jl"] },
  matlab: { languageIds: ["matlab", "octave"], suffixes: ["m"] },
  c: { languageIds: ["c"], suffixes: ["c", "h"] },
  cpp: { languageIds: ["cpp", "cuda-cpp"], suffixes: ["cc", "cpp", "cxx", "hh", "hpp", "hxx", "cu"] },
  java: { languageIds: ["java"], suffixes: ["java"] },
  csharp: { languageIds: ["csharp", "cs"], suffixes: ["cs"] },
  r: { languageIds: ["r"], suffixes: ["r"] },
  rust: { languageIds: ["rust"], suffixes: ["rs"] },
  shellscript: {
    languageIds: ["shellscript", "sh", "bash", "zsh"],
    suffixes: ["sh", "bash", "zsh", "sbatch", "slurm"],
  },
} as const satisfies Record<string, SourceLanguage>;

export type SourceLanguageId = keyof typeof SOURCE_LANGUAGES;

/** A file without a match is not read. A notebook's cell may use a setter and leave the import to another cell. */
export const MENTION_OF_MOSEK = /mosek|msk_(?:[ids]par|put)|setsolverparam|put(?:int|dou|str)param/i;
