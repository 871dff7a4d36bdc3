import assert from "node:assert/strict";
import { fixAll } from "../../../../server/src/service/commands/fix";
import { openText } from "../../../support/marked";

const framed = (lines: string): string => `BEGIN MOSEK\n${lines}\nEND MOSEK\n`;
const fixed = (text: string, file = "a.par"): string =>
  fixAll(openText(file, text), ["safe", "clamp"]).document.text.toString();
const titles = (text: string): string[] =>
  openText("a.par", text)
    .findings()
    .flatMap(({ fixes }) => fixes.map(({ title }) => title));

describe("safe fixes of settings", () => {
  /** Each value with the first number that is offered for it. */
  const DOUBTFUL_TIMES = {
    "60d": "60",
    "1M": "60",
    "5m": "300",
    "1,000": "1000",
    "2,5": "2.5",
    "4*5": "20",
    "0_05": "5",
    "1l": "1",
    "45h": "162000",
    "15d0": "15",
    "1,5h": "5400",
    "1e 6": "1e6",
    "- 5": "-5",
    "5%": "0.05",
  };
  for (const [value, offer] of Object.entries(DOUBTFUL_TIMES)) {
    it(`leave to the user a time of ${value}`, () => {
      const text = framed(`MSK_DPAR_MIO_MAX_TIME ${value}`);
      assert.equal(titles(text)[0], `Change to ${offer}`);
      assert.equal(fixed(text), text);
    });
  }

  it("offer both meanings of 60d and of 1M", () => {
    const offers = (value: string): string[] => titles(framed(`MSK_DPAR_MIO_MAX_TIME ${value}`)).slice(0, 2);
    assert.deepEqual(
      [offers("60d"), offers("1M")],
      [
        ["Change to 60", "Change to 5184000"],
        ["Change to 60", "Change to 1e6"],
      ],
    );
  });

  it("leave them to the user in every format", () => {
    const hosts = {
      "a.opf": "[vendor mosek] [parameters] [p MSK_DPAR_MIO_MAX_TIME] VALUE [/p] [/parameters] [/vendor]\n",
      "a.ptf": "Task t\nMOSEK\n    Parameters\n        MSK_DPAR_MIO_MAX_TIME = VALUE\n",
      "mosek.opt": "MSK_DPAR_MIO_MAX_TIME VALUE\n",
      "a.py": 'import mosek\ntask.putparam("MSK_DPAR_MIO_MAX_TIME", "VALUE")\n',
    };
    for (const [file, host] of Object.entries(hosts)) {
      for (const text of ["60d", "1M"].map((value) => host.replace("VALUE", value)))
        assert.equal(fixed(text, file), text);
    }
  });

  const ONE_MEANING = [
    ["MSK_DPAR_MIO_MAX_TIME 10⁶", "MSK_DPAR_MIO_MAX_TIME 1e6"],
    ["MSK_DPAR_MIO_TOL_FEAS 10⁻⁷", "MSK_DPAR_MIO_TOL_FEAS 1e-7"],
    ["MSK_DPAR_MIO_MAX_TIME 1.1hr", "MSK_DPAR_MIO_MAX_TIME 3960"],
    ["MSK_DPAR_MIO_MAX_TIME 2days", "MSK_DPAR_MIO_MAX_TIME 172800"],
    ["MSK_DPAR_MIO_MAX_TIME 500ms", "MSK_DPAR_MIO_MAX_TIME 0.5"],
    ["MSK_DPAR_MIO_MAX_TIME 1_500", "MSK_DPAR_MIO_MAX_TIME 1500"],
    ["# MSK_IPAR_LOG 3", "% MSK_IPAR_LOG 3"],
    ["MSK_IPAR_LOG 3 # not MSK_IPAR_NUM_THREADS 2", "MSK_IPAR_LOG 3 % not MSK_IPAR_NUM_THREADS 2"],
    ["/* a note */", "% a note */"],
  ];
  for (const [before, after] of ONE_MEANING)
    it(`repair ${before}`, () => assert.equal(fixed(framed(before)), framed(after)));

  const TWO_MEANINGS = [
    ...[
      "MSK_DPAR_MIO_TOL_REL_GAP 0.05%",
      "MSK_DPAR_INTPNT_CO_TOL_NEAR_REL 1000%",
      "MSK_DPAR_MIO_TOL_REL_GAP 0;05",
      "MSK_DPAR_MIO_TOL_REL_GAP ,5",
      "MSK_DPAR_UPPER_OBJ_CUT<-5",
      "MSK_DPAR_UPPER_OBJ_CUT-5",
      "MSK_DPAR_MIO_MAX_TIME 60 * n",
      "MSK_IPAR_OPTIMIZER 6.0",
      "MSK_IPAR_MIO_SEED 10e5",
      "MSK_SPAR_STAT_NAME9 run",
      "MSK_IPAR_MIO_SEED 102\n5END MOSEK",
      "MSK_IPAR_OPTIMIZER MSK_OPTIMIZER_FREE#_SIMPLEX",
      "* MSK_IPAR_LOG 3",
      "/* off for now\nMSK_IPAR_LOG 3",
      "MSK_SPAR_PARAM_COMMENT_SIGN #\n# a note",
      "MSK_SPAR_STAT_NAME with MSK_IPAR_LOG 3",
      "MSK_IPAR_LOG 3\nBEGIN MOSEK\nMSK_IPAR_NUM_THREADS 2",
      "MSK_IPAR_LOG 3\nend\nMSK_IPAR_NUM_THREADS 2",
    ].map(framed),
    "% BEGIN MOSEK\nMSK_IPAR_LOG 3\nEND MOSEK\n",
    "BEGIN CPLEX\nMSK_IPAR_LOG 3\n",
    "MSK_IPAR_LOG 3\nNUM_THREDS 2\n",
    "num_threads 4\n",
  ];
  for (const text of TWO_MEANINGS) {
    it(`offer only a choice for ${JSON.stringify(text)}`, () => {
      assert.notDeepEqual(titles(text), []);
      assert.equal(fixed(text), text);
    });
  }

  it("part a setting from BEGIN MOSEK, where MOSEK drops it silently", () => {
    assert.equal(fixed("BEGIN MOSEKMSK_IPAR_LOG 3\nEND MOSEK\n"), framed("MSK_IPAR_LOG 3"));
  });

  it("do not depend on how many unknown names stand above", () => {
    const unknown = Array.from({ length: 400 }, (_, index) => `MSK_IPAR_X${index} 1\n`).join("");
    const findings = openText("a.par", framed(`${unknown}msk_ipar_log -1`))
      .startChecking(() => Infinity)
      .finish();
    assert.deepEqual(
      findings.slice(-2).map(({ fixes }) => fixes[0].kind),
      ["safe", "clamp"],
    );
  });
});
