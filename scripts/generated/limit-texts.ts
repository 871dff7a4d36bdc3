/** Each limit in a user's words. A test holds the names here against `LIMITS`. */
import type { LIMITS } from "../../server/src/base/limits";

export type LimitName = keyof typeof LIMITS;

export interface LimitText {
  readonly what: string;
  readonly unit?: string;
  /** What a user sees past the limit. */
  readonly past: string;
}

interface LimitGroup {
  readonly title: string;
  readonly limits: Partial<Record<LimitName, LimitText>>;
}

/** These only decide how the work is done. No result depends on them, so the page leaves them out. */
export const INTERNAL_LIMITS: readonly LimitName[] = ["separateEdits", "editsReadSingly", "lastLogRows"];

const TOO_LARGE = "The editor reports [too-large](rules.md#too-large), and the command exits with 2.";
const NOT_FOLLOWED = "A setting that is only reached this way is not checked.";
const WORKSPACE_WARNING = "A warning says that the search is incomplete. Open files are always searched.";

export const LIMIT_GROUPS: readonly LimitGroup[] = [
  {
    title: "Files",
    limits: {
      fileBytes: {
        what: "Size of any file but a log",
        unit: "bytes",
        past: "The command does not read the file, and exits with 2. Node cannot hold a much longer text.",
      },
      parameterFileBytes: {
        what: "Size of a parameter file",
        unit: "bytes",
        past: `${TOO_LARGE} A file with every parameter has 15 kB.`,
      },
      parameterFileLines: { what: "Lines of a parameter file", past: TOO_LARGE },
      sourceFileBytes: {
        what: "Size of a program, a configuration file or a notebook's code",
        unit: "bytes",
        past: `${TOO_LARGE} In a folder, the command skips the file silently.`,
      },
      notebookBytes: {
        what: "Size of a notebook with its outputs",
        unit: "bytes",
        past: "The command says that the notebook is not checked. In a folder, it skips the file silently.",
      },
    },
  },
  {
    title: "Checks",
    limits: {
      findingsPerRule: {
        what: "Findings listed for one rule in one file",
        past:
          "[results-limited](rules.md#results-limited) says how many more there are. " +
          "The summary and the exit code count them all.",
      },
      remarksPerRule: {
        what: "Findings listed for one rule on redundancy or scaling",
        past: "As above. A generated model can have thousands of these, and a few show the pattern.",
      },
      factorSteps: {
        what: "Work of the convexity check for one model",
        unit: "multiplications",
        past:
          "[results-limited](rules.md#results-limited) marks the quadratic terms that were not checked. " +
          "The limit is enough for a dense matrix of 1,000 variables.",
      },
      factorStepsPerProduct: {
        what: "Extra work of the convexity check for each quadratic term",
        unit: "multiplications",
        past: "As above. This allowance lets a model have any number of small quadratic expressions.",
      },
      factorEntries: { what: "Size of a matrix factor in the convexity check", unit: "nonzeros", past: "As above." },
      suggestions: { what: "Suggestions for a misspelled name", past: "Only the closest names are offered." },
      suggestedNameLength: {
        what: "Length of a misspelled name",
        unit: "characters",
        past: "The name is reported without a suggestion.",
      },
      nameComparisons: {
        what: "Work spent on suggestions for a model's names",
        unit: "comparisons",
        past: "Further names get no suggestion.",
      },
      lookAround: {
        what: "Text of a line that is searched for the cause of a typo, or for what you are typing",
        unit: "characters",
        past: "A message may be less specific, and a completion may be missing.",
      },
    },
  },
  {
    title: "Programs and configuration files",
    limits: {
      followedNames: { what: "Variables that are traced through one program", past: NOT_FOLLOWED },
      followingDepth: {
        what: "Variables, calls and subscripts between a dictionary and its use",
        past: NOT_FOLLOWED,
      },
      followingSteps: { what: "Work spent on tracing one program's dictionaries", unit: "steps", past: NOT_FOLLOWED },
      configurationEntryLength: {
        what: "Length of one entry in YAML, TOML or JSON",
        unit: "characters",
        past: "The entry is not taken for a setting.",
      },
    },
  },
  {
    title: "The editor",
    limits: {
      lengthCheckedAtOnce: {
        what: "Size of a model that is fully checked on each keystroke",
        unit: "characters",
        past: "The model checks run in the background when you pause. Completion offers no recipes.",
      },
      lengthAlwaysAwaited: {
        what: "Size of a model for which a client without `refreshSupport` always gets all findings at once",
        unit: "characters",
        past: "A new syntax error can come [before the model's findings](other-editors.md#client-capabilities).",
      },
      completionItems: {
        what: "Names of a model in a completion list",
        past: "Type more of the name to see the others.",
      },
      searchLength: { what: "Length of a search", unit: "characters", past: "The rest of the text is ignored." },
      outlineItems: { what: "Entries in the outline", past: "The other entries are left out." },
      foldingRanges: { what: "Regions that can be folded", past: "The other regions cannot be folded." },
      highlights: {
        what: "Highlighted uses of the name under the cursor",
        past: "Only the uses nearest to the cursor are highlighted.",
      },
      references: {
        what: "Results of Find All References",
        past: "A warning gives the full count. Rename has no limit.",
      },
      wholeFileTokensLength: {
        what: "Size of a model whose variables are all coloured at once",
        unit: "characters",
        past: "The variables are coloured as they scroll into view.",
      },
      semanticTokens: {
        what: "Variables that are coloured at once",
        past: "The others keep the colour of plain text.",
      },
      solutionsInHover: {
        what: "Stored solutions in a hover",
        past: "The others are left out. MOSEK itself stores at most three.",
      },
      workspaceSymbols: {
        what: "Results of Go to Symbol in Workspace",
        past: "Type more of the name to see the others.",
      },
      workspaceFiles: {
        what: "Closed files that this search reads",
        past: `${WORKSPACE_WARNING} Small files are read first.`,
      },
      workspaceBytes: { what: "Total size of those files", unit: "bytes", past: WORKSPACE_WARNING },
      workspaceEntries: { what: "Files and folders that this search looks through", past: WORKSPACE_WARNING },
      patternBins: {
        what: "Cells along each side of the overview's sparsity pattern",
        past: "A cell stands for several rows or columns.",
      },
      histogramBars: { what: "Bars in a histogram of the overview", past: "A bar covers several powers of ten." },
    },
  },
  {
    title: "Solver logs",
    limits: {
      logStatementLength: {
        what: "Length of one row or message of a log",
        unit: "characters",
        past: "The rest is ignored. MOSEK's longest message has a third of this length.",
      },
      codesPerSolve: { what: "Different response codes in one solve", past: "Later codes are not explained." },
      logRows: {
        what: "Iterations in the chart of a solve",
        past: "The chart shows an even sample. The verdict always uses the last iterations.",
      },
      solvesOnPage: {
        what: "Solves on the editor's page for a log",
        past: "The page shows the last solves. `mosek-lsp log` prints all of them.",
      },
    },
  },
  {
    title: "Diagnosing infeasibility",
    limits: {
      diagnosisSeconds: {
        what: "Time for a diagnosis",
        unit: "seconds",
        past: "The answer holds what is proven so far. `--time-limit` and `mosek.diagnosisTimeLimit` change the limit.",
      },
      diagnosedSize: {
        what: "Variables, constraints and nonzeros of the model, added up",
        past: "The diagnosis does not start, and says why. Its solver can address only 2 GB.",
      },
      solverHeapMegabytes: {
        what: "Memory for a diagnosis, besides the solver's 2 GB",
        unit: "MB",
        past: "The diagnosis ends and says so. The language server keeps running.",
      },
      diagnosedFormSize: {
        what: "Variables that the products of one quadratic constraint link together",
        past: "The diagnosis leaves the constraint out, and says so.",
      },
      diagnosedMatrixOrder: {
        what: "Order of the matrix in an `SVECPSD` domain",
        past: "The diagnosis leaves the domain out, and says so.",
      },
      diagnosisLines: {
        what: "Lines of a list in the answer",
        past: "Similar names are grouped, and the rest is counted. `--format json` lists everything.",
      },
      diagnosisMarks: {
        what: "Places of a diagnosis in the Problems panel",
        past: "The other places are only highlighted in the file.",
      },
    },
  },
];
