import assert from "node:assert/strict";
import { RELEASE_IDS } from "../../../../server/src/catalogue/catalogue";
import { RECIPES } from "../../../../server/src/settings/editor/recipes";
import { openText } from "../../../support/marked";
import { HOSTS, optionsFor, withEachRecipe } from "../../../support/samples/recipes";

const titles = (file, marked) => withEachRecipe(file, marked).map(({ title }) => title);
const completions = (file, marked) => titles(file, marked).filter((title) => title.startsWith("Recipe: "));
const written = (file, marked, title) =>
  withEachRecipe(file, marked)
    .find((recipe) => recipe.title === title)
    .text.replace(/([%#*]) \w.*/g, "$1 why");
const faults = (file, text, release) =>
  openText(file, text, optionsFor(release))
    .findings()
    .filter(({ severity }) => /error|warning/.test(severity));

describe("recipes", () => {
  it("are whole in every release", () => {
    for (const release of RELEASE_IDS) {
      const counts = withEachRecipe("a.par", "¦", release)
        .filter(({ title }) => !title.startsWith("Recipe: "))
        .map(({ text }) => text.match(/^MSK_/gm).length);
      assert.deepEqual(
        counts,
        RECIPES.map(({ ingredients }) => ingredients.length),
        release,
      );
    }
  });

  for (const [suffix, hosts] of Object.entries({ ...HOSTS, opt: ["¦", "  ¦\n", "MSK_IPAR_NUM_THREADS 2¦"] })) {
    it(`bring no error or warning to a .${suffix} file`, () => {
      for (const release of suffix === "ptf" ? ["10.2", "11.2", "12.0"] : RELEASE_IDS) {
        for (const host of hosts) {
          const recipes = withEachRecipe(`mosek.${suffix}`, host, release);
          assert.ok(recipes.length >= 3, host);
          for (const { text } of recipes)
            assert.deepEqual(faults(`mosek.${suffix}`, text, release), [], `${release}: ${text}`);
        }
      }
    });
  }

  it("come with the frame that the file lacks", () => {
    assert.equal(
      written("a.par", "¦", "Limit time and gap"),
      "BEGIN MOSEK\n% why\nMSK_DPAR_OPTIMIZER_MAX_TIME 300\n% why\nMSK_DPAR_MIO_TOL_REL_GAP 0.01\nEND MOSEK\n",
    );
    const quiet = "    # why\n    [p MSK_IPAR_LOG] 0 [/p]\n    # why\n    [p MSK_IPAR_MAX_NUM_WARNINGS] 0 [/p]\n";
    assert.equal(
      written("a.opf", "¦", "Quiet the log"),
      `[vendor mosek]\n  [parameters]\n${quiet}  [/parameters]\n[/vendor]\n`,
    );
  });

  it("start a GAMS comment in the first column", () => {
    assert.equal(
      written("mosek.opt", "  quiet¦", "Recipe: Quiet the log"),
      "* why\nMSK_IPAR_LOG 0\n* why\nMSK_IPAR_MAX_NUM_WARNINGS 0",
    );
  });

  it("leave out what is set already", () => {
    const host = "BEGIN MOSEK\nMSK_DPAR_OPTIMIZER_MAX_TIME 5\nMSK_IPAR_OPTIMIZER 4¦\nEND MOSEK\n";
    assert.deepEqual(titles("a.par", host), ["Limit time and gap", "Diagnose infeasibility", "Quiet the log"]);
    assert.equal(
      written("a.par", host, "Limit time and gap"),
      host.replace("¦", "\n% why\nMSK_DPAR_MIO_TOL_REL_GAP 0.01"),
    );
  });

  it("leave out what does not suit the model", () => {
    const [linear, integer, conic] = HOSTS.opf;
    assert.doesNotMatch(written("a.opf", linear, "Limit time and gap"), /REL_GAP/);
    assert.match(written("a.opf", integer, "Limit time and gap"), /REL_GAP/);
    assert.deepEqual(
      completions("a.opf", conic).filter((title) => title.includes("Force")),
      ["Recipe: Force the interior-point method"],
    );
  });

  it("are completed by a word of their aim, where a setting can start", () => {
    assert.deepEqual(completions("a.par", "BEGIN MOSEK\ninfeas¦\nEND MOSEK\n"), ["Recipe: Diagnose infeasibility"]);
    assert.equal(completions("a.par", "BEGIN MOSEK\nrecipe¦\nEND MOSEK\n").length, RECIPES.length);
    for (const [file, host] of [
      ["a.opf", HOSTS.opf[1]],
      ["a.ptf", HOSTS.ptf[1]],
    ])
      assert.equal(completions(file, host.replace("¦", "rec¦")).length, 3);
  });

  it("are completed nowhere else", () => {
    const elsewhere = ["% ¦", "¦ 1", "MSK_IPAR_LOG ¦", "MSK_¦"].map((line) => `BEGIN MOSEK\n${line}\nEND MOSEK\n`);
    for (const host of elsewhere) assert.deepEqual(completions("a.par", host), [], host);
    assert.deepEqual(completions("a.opf", "[constraints]\n¦\n[/constraints]\n"), []);
    assert.deepEqual(completions("a.ptf", "Task t\nVariables\n    ¦"), []);
    assert.deepEqual(titles("a.py", "import mosek\ntask.putparam('¦')"), []);
  });
});
