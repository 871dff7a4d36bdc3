import assert from "node:assert/strict";
import { findRelease } from "../../../../server/src/catalogue/catalogue";
import { fixAll } from "../../../../server/src/service/commands/fix";
import { applyEdits } from "../../../../server/src/text/span";
import { openText, troubleAfterFix } from "../../../support/marked";

const on = (id) => ({ release: { release: findRelease(id), reason: "" } });
const shown = (document) => document.findings().filter(({ severity }) => severity !== "hint");
const CVXPY = "import cvxpy as cp\n";
const PYOMO = 'solver = SolverFactory("mosek")\n';
const FUSION = "from mosek.fusion import *\n";
const JUMP = "model = Model(Mosek.Optimizer)\n";

/**
 * The file, its text with the finding between « and », the rule, and what the first fix leaves in place of the line's
 * text.
 */
const FAULTS = [
  ["a.py", `${PYOMO}solver.options["iparam.log"] = «"3"»`, "wrong-type", "] = 3"],
  [
    "a.py",
    'p.solve(solver=cp.MOSEK, mosek_params={"«MSK_DPAR_INTPNT_CO_REL_GAP»": 1e-6})',
    "unknown-name",
    '"MSK_DPAR_INTPNT_CO_TOL_REL_GAP": 1e-6',
  ],
  ["a.py", 'p.solve(solver=cp.MOSEK, mosek_params={"«NUM_THREADS»": 2})', "unknown-name", '"MSK_IPAR_NUM_THREADS"'],
  ["a.py", "d = {'«MSK_IPAR_MIO_MAX_TIME»': t}", "wrong-prefix", "'MSK_DPAR_MIO_MAX_TIME': t"],
  ["a.py", 'd = {\n  "MSK_DPAR_INTPNT_TOL_PFEAS": «2»  # loose\n}', "out-of-range", ": 1  # loose"],
  ["a.py", 'options["MSK_IPAR_OPTIMIZER"] = "«INTPNT»"\nx = 1', "unknown-constant", '= "MSK_OPTIMIZER_INTPNT"'],
  ["a.py", "d = dict(MSK_IPAR_NUM_THREADS=«-1»)", "out-of-range", "=0)"],
  ["a.py", 'd.setdefault("MSK_IPAR_NUM_THREADS", «-1»)', "out-of-range", ", 0)"],
  ["a.py", `${CVXPY}opts = {"MSK_IPAR_BI_MAX_ITERATIONS": «1e6»}`, "wrong-type", ": 1000000}"],
  ["a.py", 'mosek_params = {"MSK_IPAR_INFEAS_REPORT_LEVEL": «np.inf»}', "wrong-type"],
  ["a.py", 'mosek_params = {"MSK_DPAR_MIO_TOL_REL_GAP": "«5%»"}', "wrong-type", '"0.05"'],
  [
    "a.py",
    "d = {mosek.iparam.intpnt_solve_form: «mosek.solve.primal»}",
    "unknown-constant",
    ": mosek.solveform.primal}",
  ],
  [
    "a.py",
    "import mosek as msk\ntask.putintparam(msk.iparam.optimizer, «msk.optimizertype.dualsimplex»)",
    "unknown-constant",
    ", msk.optimizertype.dual_simplex)",
  ],
  ["a.py", "task.putintparam(mosek.«iparam.num_thread», 2)", "unknown-name", "mosek.iparam.num_threads, 2"],
  [
    "a.py",
    "task.putintparam(mosek.«iparam.mio_max_time», 2)",
    "unknown-name",
    "task.putdouparam(mosek.dparam.mio_max_time, 2)",
  ],
  [
    "a.py",
    "task.«putdouparam»(mosek.iparam.num_threads, 2.0)",
    "wrong-setter",
    "task.putintparam(mosek.iparam.num_threads, 2)",
  ],
  ["a.py", 'task.putintparam(mosek.iparam.num_threads, «"2"»)', "wrong-type", ", 2)"],
  [
    "a.py",
    "task.putintparam(mosek.iparam.mio_node_optimizer, «mosek.mionodeseltype.first»)",
    "foreign-constant",
    "mosek.iparam.mio_node_selection,",
  ],
  ["a.py", 'task.putparam("MSK_IPAR_NUM_THREADS", «2»)', "needs-string", ', "2")'],
  ["a.py", `${PYOMO}solver.options["MSK_DPAR_MIO_MAX_TIME"] = «60.0»`, "needs-string", '= "60.0"'],
  [
    "a.py",
    `${PYOMO}solver.solve(m, options={"«dparam.optimizer_maxtime»": 1.0})`,
    "unknown-name",
    '"dparam.optimizer_max_time"',
  ],
  [
    "a.py",
    `${PYOMO}solver.options["mosek.iparam.optimizer"] = "«optimizertype.intpt»"`,
    "unknown-constant",
    '"optimizertype.intpnt"',
  ],
  ["a.py", 'M.setSolverParam("optimizer", "«dual_simplex»")', "unknown-constant", '"dualSimplex"'],
  ["a.py", 'M.setSolverParam("«intpntCoTolRelGapp»", 1e-9)', "unknown-name", '"intpntCoTolRelGap"'],
  ["a.py", `${FUSION}M.setSolverParam("«MSK_IPAR_NUM_THREADS»", 2)`, "unknown-name", '"numThreads"'],
  ["a.py", 'M.setSolverParam("optimizer", «1»)', "wrong-type", ', "dualSimplex")'],
  ["a.py", 'M.setSolverParam("«dataTolX»", 1e-9)', "not-in-fusion"],
  ["a.py", 'd = {"«MSK_IPAR_LOG»": 0, "MSK_IPAR_LOG": 1}', "repeated-setting"],
  [
    "a.py",
    `${CVXPY}mosek_params = {mosek.dparam.intpnt_tol_dfeas: 1e-7, mosek.«iparam.intpnt_solve_form»: mosek.solveform.dual}`,
    "colliding-keys",
    '{"MSK_DPAR_INTPNT_TOL_DFEAS": 1e-7, "MSK_IPAR_',
  ],
  ["a.py", 'o.SetOption(MosekSolver.id(), "«MSK_IPAR_INTPNT_SOLVE_FROM»", 1)', "unknown-name", "SOLVE_FORM"],
  ["a.py", 'if solver == "MOSEK":\n    d["MSK_IPAR_LOG"] = «-1»', "out-of-range"],
  ["a.py", 'if version < 9:\n    pass\nd["MSK_IPAR_LOG"] = «-1»', "out-of-range"],
  ["a.py", 'try:\n    d["MSK_IPAR_LOG"] = «-1»\nexcept SolverError:\n    pass', "out-of-range"],
  ["a.jl", `${JUMP}set_attribute(model, "OPTIMIZER_MAX_TIME", «60»)`, "prefix-from-value", ", 60.0)"],
  [
    "a.jl",
    'optimizer_with_attributes(Mosek.Optimizer, "QUIET" => true, "«INTPNT_CO_TOL_PFAES»" => 1e-6)',
    "unknown-name",
    '"INTPNT_CO_TOL_PFEAS"',
  ],
  [
    "a.jl",
    `${JUMP}set_attribute(m, "MSK_IPAR_OPTIMIZER", «"MSK_OPTIMIZER_INTPNT"»)`,
    "unknown-constant",
    ", Mosek.MSK_OPTIMIZER_INTPNT)",
  ],
  [
    "a.jl",
    'x = A\'; MOI.set(m, MOI.RawOptimizerAttribute("MSK_DPAR_INTPNT_TOL_PFEAS"), «2»)',
    "out-of-range",
    ", 1.0)",
  ],
  [
    "a.jl",
    "putintparam(task, MSK_IPAR_OPTIMIZER, «MSK_OPTIMIZER_INTPT»)",
    "unknown-constant",
    ", MSK_OPTIMIZER_INTPNT)",
  ],
  [
    "a.m",
    "x = A'; param.MSK_IPAR_OPTIMIZER = '«MSK_OPTIMIZER_INTPT»'; % it's",
    "unknown-constant",
    "'MSK_OPTIMIZER_INTPNT';",
  ],
  [
    "a.m",
    "ops = sdpsettings('solver', 'mosek', ...\n 'mosek.«MSK_DPAR_MIO_MAXTIME»', 20);",
    "unknown-name",
    "'mosek.MSK_DPAR_MIO_MAX_TIME', 20",
  ],
  ["a.m", "cvx_solver_settings('MSK_IPAR_NUM_THREADS', «-2»)", "out-of-range", ", 0)"],
  ["a.m", 'mosekopt(m, param = ["MSK_IPAR_LOG", "0", "MSK_IPAR_NUM_THREADS", "«-2»"])', "out-of-range", '"0"])'],
  [
    "a.c",
    "r = «MSK_putintparam»(task, MSK_DPAR_MIO_MAX_TIME, 60);",
    "wrong-setter",
    "MSK_putdouparam(task, MSK_DPAR_MIO_MAX_TIME, 60)",
  ],
  ["a.c", "char c = '\"'; MSK_putintparam(t, MSK_IPAR_NUM_THREADS, «2.5»);", "misread-value"],
  ["a.cpp", '#if MSK_VERSION_MAJOR < 9\n#endif\nM->setSolverParam("numThreads", «-1»);', "out-of-range"],
  [
    "A.java",
    "try {\n  task.putintparam(mosek.iparam.optimizer, «mosek.optimizertype.intpt.value»);\n} catch (E e) {}",
    "unknown-constant",
    "mosek.optimizertype.intpnt.value)",
  ],
  ["a.cs", 'M.SetSolverParam("mioTolRelGap", «-1»);', "out-of-range"],
  [
    "a.R",
    '# mosek\nprob$iparam <- list(LOG = 0, OPTIMIZER = "«OPTIMIZER_INTPT»")',
    "unknown-constant",
    '"OPTIMIZER_INTPNT"',
  ],
  ["a.R", "# mosek\nprob$iparam$«MIO_MAX_TIME» <- 60", "wrong-setter"],
  ["a.rs", "fn f<'a>() { task.put_dou_param(mosek::Dparam::MIO_MAX_TIME, «60»)?; }", "wrong-type", ", 60.0)"],
  [
    "a.rs",
    "use mosek::*;\ntask.put_int_param(Iparam::OPTIMIZER, «Optimizertype::INTPT»)?;",
    "unknown-constant",
    ", Optimizertype::INTPNT)",
  ],
  [
    "a.sh",
    "srun $HOME/bin/mosek -d MSK_IPAR_LOG 0 \\\n  -d MSK_IPAR_NUM_THREADS «-1» a.mps",
    "out-of-range",
    "THREADS 0 a.mps",
  ],
  ["a.sh", 'mosek -d «MSK_IPAR_NUM_THREAD» "$n" a.mps', "unknown-name", 'MSK_IPAR_NUM_THREADS "$n"'],
  ["mosek.op2", "* note\nnlp 1\nmsk_dpar_intpnt_tol_pfeas = «2»", "out-of-range", "= 1"],
  ["mosek.opt", "  «MSK_IPAR_NO_SUCH_THING_AT_ALL» 1", "unknown-name", "*   MSK_IPAR_NO"],
];

const SOUND = [
  ["a.py", 'def f(MSK_IPAR_X=1): pass\ns.format(MSK_IPAR_X=1)\nmosek_params = {"MSK_IPAR_LOG": "{level}"}'],
  ["a.jl", 'set_attribute(m, "MSK_DPAR_MIO_TOL_FEAS", 2d)'],
  ["a.c", "MSK_putintparam(tasks[i++], MSK_IPAR_LOG, 0);\nMSK_putintparam(tasks[i++], MSK_IPAR_LOG, 0);"],
  ["a.sh", "mosek -d MSK_IPAR_LOG 0 a.mps\nmosek -d MSK_IPAR_LOG @LEVEL@ b.mps"],
  ["a.py", '# {"MSK_IPAR_X": 1}\n"""\nd = {"MSK_IPAR_X": 1}\n"""\ns = "d[\'MSK_IPAR_X\'] = 1"'],
  [
    "a.py",
    'names = ["MSK_IPAR_X", "MSK_IPAR_Y"]\nk.startswith("MSK_IPAR_")\nd = {"MSK_IPAR_": 1, "MSK_IPAR_X" + s: 1, p + "MSK_IPAR_X": 1, f"MSK_IPAR_X": 1}',
  ],
  [
    "a.py",
    'mosek_params = {"MSK_IPAR_LOG": -1 * k, "MSK_DPAR_MIO_TOL_FEAS": 2\n  / 1e7, "MSK_IPAR_NUM_THREADS": -1 if a else 2, "MSK_IPAR_OPTIMIZER": "MSK_" "ON"}',
  ],
  [
    "a.py",
    'd["MSK_IPAR_LOG"] = -1 \\\n  + 2\nd["MSK_IPAR_LOG"] += -1\nd["MSK_IPAR_LOG"] == -1\nd.get("MSK_IPAR_LOG", -1)\nprint("MSK_IPAR_LOG", -1)',
  ],
  [
    "a.py",
    'types = {"MSK_IPAR_LOG": "int", "MSK_IPAR_OPTIMIZER": "Which one runs", "MSK_DPAR_MIO_MAX_TIME": "time_limit"}\nnew = {"MSK_IPAR_OLD": "MSK_IPAR_LOG"}',
  ],
  ["a.py", 'ids = {"MSK_IPAR_ANA_SOL_BASIS": 0, "MSK_IPAR_A": 1, "MSK_IPAR_B": 2, "MSK_IPAR_C": 3, "MSK_IPAR_D": 4}'],
  [
    "a.py",
    'a = {"MSK_IPAR_LOG": 0}\nb = {"MSK_IPAR_LOG": 1}\nt.putparam("MSK_IPAR_LOG", "0")\nu.putparam("MSK_IPAR_LOG", "1")\nrun(u)\nu.putparam("MSK_IPAR_LOG", "2")',
  ],
  ["a.py", 'if a:\n    d["MSK_IPAR_OPTIMIZER"] = "MSK_OPTIMIZER_INTPNT"\nd["MSK_IPAR_SIM_MAX_ITERATIONS"] = 5'],
  ["a.py", 'mosek_params = {"MSK_IPAR_FOLDING_USE": "MSK_FOLDING_MODE_OFF", "MSK_IPAR_LOG": True}'],
  [
    "a.py",
    "task.putintparam(mosek.iparam.optimizer, mosek.optimizertype.new_dual_simplex)\ntask.putintparam(mosek.iparam.sim_scaling, self.scaling)",
  ],
  [
    "a.py",
    'a, b, c = mosek.Env.getversion()\nif a < 8:\n    d["MSK_IPAR_OLD"] = 1\n\nelse:\n    d["MSK_IPAR_NEW"] = 1',
  ],
  [
    "a.py",
    'def f():\n    if version >= 8:\n        return\n    d["MSK_IPAR_OLD"] = 1\nd = {\n  "MSK_IPAR_OLD": 1,\n} if major < 8 else {}',
  ],
  [
    "a.py",
    'try:\n    t.putintparam(mosek.iparam.old, 1)\nexcept AttributeError:\n    pass\nwith pytest.raises(E):\n    t.putparam("MSK_IPAR_X", "1")',
  ],
  [
    "a.py",
    'import mosek\nother.setSolverParam("TimeLimit", 5)\nd = {self.dparam.tolerance: 1}\nmosek_params = {"bfs": True}',
  ],
  ["a.py", 'd = {"MSK_IPAR_LOG": -1}  # mosek-lsp: disable=out-of-range'],
  [
    "a.jl",
    `${JUMP}set_attribute(model, "QUIET", true)\nset_attribute(model, "MSK_DPAR_MIO_MAX_TIME", 60)\nset_attribute(model, "OPTIMIZER", Mosek.MSK_OPTIMIZER_INTPNT)`,
  ],
  [
    "a.jl",
    `${JUMP}model = Model(Gurobi.Optimizer)\nset_attribute(model, "TimeLimit", 1)\n#= #= =# "MSK_IPAR_X" => 1 =#\nset_attribute(model, "MSK_IPAR_$x", 1)`,
  ],
  [
    "a.m",
    "%{\nparam.MSK_IPAR_X = 1;\n%}\nparam.MSK_IPAR_BI_MAX_ITERATIONS = 1e6;\nparam.MSK_IPAR_LOG = -1 ...\n + 2;\nparam.MSK_IPAR_OPTIMIZER = sc.MSK_OPTIMIZER_INTPNT;",
  ],
  ["a.m", "sc.MSK_ON = 1;\nf();\nsc.MSK_IPAR_LICENSE_WAIT = 33;"],
  [
    "a.m",
    "if vnum < 8\nif a\nend\nparam.MSK_IPAR_OLD = 1;\nend\nops = sdpsettings('mosek.msk_dpar_optimizer_max_tim', 1);\nx = isfield(p, 'MSK_IPAR_X');",
  ],
  [
    "a.c",
    "#if MSK_VERSION_MAJOR < 8\n#ifdef A\n#endif\nMSK_putintparam(t, MSK_IPAR_OLD, 1);\n#else\nMSK_putintparam(t, MSK_IPAR_NEW, 1);\n#endif",
  ],
  [
    "a.c",
    "#define MSK_IPAR_MINE 7\nenum { MSK_IPAR_X = 1 };\nMSK_putintparam(t, MSK_IPAR_MINE, 1);\nMSK_putintparam(t, MSK_IPAR_LOG, 1e1);\nMSK_putintparam(t, MSK_IPAR_OPTIMIZER, MSK_MY_CHOICE);",
  ],
  [
    "a.cpp",
    'auto s = R"x(" MSK_putintparam(t, MSK_IPAR_X, 1); )x";\ntask->putparam("MSK_IPAR_LOG", 0);\nif (major < 8)\n{\n  MSK_putintparam(t, MSK_IPAR_OLD, 1);\n}',
  ],
  [
    "a.R",
    '# mosek\nprob$iparam <- list(log = 0, MSK_IPAR_NUM_THREADS = 2, OPTIMIZER = "MSK_OPTIMIZER_FREE")\nprob$dparam$MIO_TOL_FEAS <- 2 /\n 1e7',
  ],
  [
    "a.sh",
    "echo mosek -d MSK_IPAR_X 1\n# mosek -d MSK_IPAR_X 1\ncat <<EOF\nmosek -d MSK_IPAR_X 1\nEOF\nunzip mosek -d out a\nmosek -d MSK_IPAR_LOG -$n -d MSK_IPAR_$x 1",
  ],
  [
    "mosek.opt",
    "MSK_IPAR_BI_MAX_ITERATIONS 1e6\nMSK_IPAR_LICENSE_WAIT = yes\nmsk_ipar_optimizer msk_optimizer_intpnt\nsolvefixed 0\n* MSK_IPAR_X 1",
  ],
];

describe("settings in source code", () => {
  for (const [file, marked, code, fixed] of FAULTS) {
    it(`${code} in ${file}: ${marked
      .split("\n")
      .find((line) => line.includes("«"))
      .trim()}`, () => {
      const text = marked.replace(/[«»]/g, "");
      const document = openText(file, text);
      const findings = shown(document);
      assert.deepEqual(
        findings.map((each) => [each.code, each.span]),
        [[code, { start: marked.indexOf("«"), end: marked.indexOf("»") - 1 }]],
      );
      const results = findings[0].fixes.map(({ edits }) => applyEdits(text, edits));
      if (fixed) assert.ok(results[0]?.includes(fixed), results[0]);
      for (const result of results)
        assert.deepEqual(troubleAfterFix(findings, findings[0], shown(openText(file, result))), [], result);
    });
  }

  for (const [file, text] of SOUND) {
    it(`no alarm in ${file}: ${text.slice(0, 70).replaceAll("\n", "⏎")}`, () => {
      for (const written of [text, text.replaceAll("\n", "\r\n")])
        assert.deepEqual(
          shown(openText(file, written)).map(({ message }) => message),
          [],
        );
    });
  }

  it("holds a name against a release only once one is chosen", () => {
    const text = "task.putintparam(mosek.iparam.intpnt_purify, mosek.purify.none)\n";
    assert.deepEqual(
      openText("a.py", text)
        .findings()
        .filter(({ severity }) => severity === "error"),
      [],
    );
    assert.match(shown(openText("a.py", text, on("11.1")))[0].message, /removed in MOSEK 11.0/);
    assert.equal(shown(openText("a.py", `${text}# mosek-lsp: release=11.1\n`))[0].code, "unavailable-name");
  });

  it("says that a name is gone, although no release is chosen", () => {
    const [finding] = shown(openText("a.m", "param.MSK_DPAR_MIO_NEAR_TOL_REL_GAP = 0.01;", on("10.2")));
    assert.match(finding.message, /removed in MOSEK 9.0/);
    assert.deepEqual(
      shown(openText("a.m", "param.MSK_DPAR_MIO_NEAR_TOL_REL_GAP = 0.01;")).map(({ severity, code }) => [
        severity,
        code,
      ]),
      [["information", "removed-later"]],
    );
  });

  it("fixes safely only what has one meaning in every release", () => {
    const text =
      'mosek_params = {"MSK_IPAR_LOG": 1.0, "MSK_IPAR_OPTIMIZER": 6.0, "MSK_IPAR_NUM_THREAD": 1, "MSK_IPAR_MIO_SEED": -1}\r\n';
    assert.equal(fixAll(openText("a.py", text), ["safe"]).document.text.toString(), text.replace("1.0", "1"));
  });

  it("leaves a language alone that is switched off", () => {
    const text = 'd = {"MSK_IPAR_LOG": -1}';
    assert.deepEqual(
      [{ python: false }, { julia: false }].map((languages) => openText("a.py", text, { languages }).findings().length),
      [0, 1],
    );
  });

  it("gives findings with ranges in bounds for every prefix of every sample", () => {
    for (const [file, marked] of [...FAULTS, ...SOUND]) {
      const text = marked.replace(/[«»]/g, "");
      for (let length = 0; length < text.length; length += 3) {
        const { settings } = openText(file, text.slice(0, length));
        for (const { start, end } of settings.flatMap(({ name, value, span }) => [name, value, span]))
          assert.ok(0 <= start && start <= end && end <= length, text);
      }
    }
  });
});
