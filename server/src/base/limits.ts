/** Every limit of the product, each with its reason. */
export const LIMITS = {
  /** An editor shows at most 1,000 findings of a file, and one rule must not crowd out the others. */
  findingsPerRule: 300,
  /**
   * Caps the findings on redundancy and scaling, which a generated model has by the thousand. A few show the pattern.
   */
  remarksPerRule: 20,
  /** The convexity checks of one model may multiply this often: enough for a dense matrix of 1,000 variables. */
  factorSteps: 200_000_000,
  /** Each quadratic term adds this many, so that small expressions are decided however many there are. */
  factorStepsPerProduct: 50,
  /** A factor of this many entries takes 48 MB. */
  factorEntries: 4_000_000,
  /** This much of a line is looked at to recognize a typo or what is being typed. A line can be the whole file. */
  lookAround: 200,
  /** Each name that is followed through a program costs a pass over its text. A real one needs a few dozen. */
  followedNames: 150,
  /** A dictionary is followed through this many variables, calls and subscripts. That also ends a circle. */
  followingDepth: 16,
  /** All dictionaries of a program together are followed past this many mentions, which takes a few milliseconds. */
  followingSteps: 50_000,
  /** More than three guesses are no help in choosing. */
  suggestions: 3,
  /** Twice the longest name of MOSEK. Longer text is no typo for a name, and comparing it is slow. */
  suggestedNameLength: 100,
  /** A search is a few words, or a pasted line of code. The rest is ignored. */
  searchLength: 300,
  /** The outline view becomes slow and useless beyond this. */
  outlineItems: 5_000,
  /** A list of a model's names is asked for again on each keystroke, so more would only be slower. */
  completionItems: 200,
  /** Only the names nearest to the cursor are highlighted. This many fill several screens. */
  highlights: 1_000,
  /** Sending and listing more takes seconds. Rename has no limit. */
  references: 20_000,
  /** The editor asks again on each keystroke of the query. */
  workspaceSymbols: 500,
  /** Of the files that are not open, a search for symbols reads this much, and keeps it for a minute. */
  workspaceBytes: 20 * 2 ** 20,
  /** A search for symbols reads this many files, the small ones first. */
  workspaceFiles: 1_000,
  /** A search for symbols looks at this many files and folders to find its files. */
  workspaceEntries: 50_000,
  /** After so many, a formatter's edits are joined into longer ones, to save memory. */
  separateEdits: 10_000,
  /** One answer colours this many names. A screen shows far fewer. */
  semanticTokens: 50_000,
  /**
   * In a longer file, only what is on the screen is coloured. A shorter one cannot pass the limit on semantic tokens.
   */
  wholeFileTokensLength: 100_000,
  /** The overview's sparsity pattern has this many cells along each side. A smaller cell would be hard to point at. */
  patternBins: 64,
  /** The overview's histograms have this many bars. If the numbers span more powers of ten, a bar takes several. */
  histogramBars: 12,
  /** A hover shows this many stored solutions. MOSEK holds three. */
  solutionsInHover: 6,
  /** VS Code drops folding ranges beyond this. */
  foldingRanges: 5_000,
  /** Up to this length a model is checked at once. Its checks then take a few milliseconds. */
  lengthCheckedAtOnce: 2 ** 18,
  /** Up to this length the checks of a model take less than a tenth of a second, which any client can wait. */
  lengthAlwaysAwaited: 2 ** 23,
  /** Each edit that waits to be read keeps a page of text alive. After more, the file is read afresh. */
  editsReadSingly: 2_000,
  /** This is below the longest string that V8 can hold, 512 MiB. */
  fileBytes: 500 * 2 ** 20,
  /** A parameter file with every setting has 15 kB. Past this it is something else. */
  parameterFileBytes: 32 * 2 ** 20,
  /** Longer source code is generated, and is passed over. Reading it takes up to 25 times its size in memory. */
  sourceFileBytes: 16 * 2 ** 20,
  /** A longer entry of a YAML, TOML or JSON file is a text and not a setting, so it is not parsed. */
  configurationEntryLength: 2_000,
  /** A notebook's outputs can be large, and are only stepped over. The limit for source code holds for its cells. */
  notebookBytes: 256 * 2 ** 20,
  /** Each line of a parameter file takes about 1 kB of memory. */
  parameterFileLines: 300_000,
  /** Each guess at a model's misspelt name looks at all its names. This many looks take about a tenth of a second. */
  nameComparisons: 300_000,
  /** A row or a message of a solver log is read up to this length. MOSEK's longest has a third of it. */
  logStatementLength: 1_000,
  /** A chart of a solve shows an even sample of this many rows of its table. More would share their pixels. */
  logRows: 1_000,
  /** So many rows at the end of a log's table are always kept, since the verdict rests on them. */
  lastLogRows: 16,
  /** A solve prints a few different response codes. Each new one is compared with all that it has so far. */
  codesPerSolve: 50,
  /** The page of a log shows the last solves, this many. `mosek-lsp log` prints all. */
  solvesOnPage: 200,
  /** A diagnosis stops after this many seconds, unless it is given another time limit. */
  diagnosisSeconds: 30,
  /** A diagnosis takes a model whose variables, rows and terms add up to this. The solver can address only 2 GB. */
  diagnosedSize: 3_000_000,
  /** The solver's thread may use this many MB beside those 2 GB. It is then ended, and the server lives on. */
  solverHeapMegabytes: 2_048,
  /** A diagnosis leaves out a quadratic constraint whose products tie more variables together. It factors them densely. */
  diagnosedFormSize: 2_000,
  /** A diagnosis leaves out an `SVECPSD` domain of a larger order. Each of its cuts has all entries of the matrix. */
  diagnosedMatrixOrder: 40,
  /** A list in a diagnosis has this many lines. A longer one is grouped by name. */
  diagnosisLines: 12,
  /** A diagnosis lists this many places among the findings, of which an editor shows 1,000. VS Code highlights them all. */
  diagnosisMarks: 700,
} as const;
