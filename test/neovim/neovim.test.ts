import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { findOnPath, root } from "../../scripts/project";
import { RULES } from "../../server/src/service/rule-list";
import { COMMAND, framed, projectWith } from "../support/command";

const errorIn = (suffix) =>
  RULES.find(({ severity, example }) => severity === "error" && example.file.endsWith(suffix));

describe("Neovim, set up as docs/other-editors.md says", function () {
  this.timeout(180_000);
  let project;
  let seen;
  before(() => {
    assert.ok(findOnPath("nvim"), "This suite needs Neovim 0.7 or later on the PATH.");
    project = projectWith({
      "init.lua": /```lua\n(.*?)```/s.exec(readFileSync(join(root, "docs/other-editors.md"), "utf8"))[1],
      "session.lua": readFileSync(join(__dirname, "session.lua")),
      "a.par": framed("MSK_DPAR_INTPNT_TOL_PFEAS 2"),
      "a.opf": errorIn(".opf").example.text,
      "a.ptf": errorIn(".ptf").example.text,
      "mosek.opt": "MSK_IPAR_NUM_THREADS -1\n",
    });
    symlinkSync(COMMAND, project.path("mosek-lsp"));
    const env = { PATH: project.folder + delimiter + process.env.PATH, HOME: project.folder };
    const args = ["--headless", "-u", "init.lua", "-i", "NONE", "-n", "-c", "luafile session.lua"];
    execFileSync("nvim", args, { cwd: project.folder, env, stdio: "pipe", timeout: 170_000 });
    seen = JSON.parse(project.read("seen.json"));
    assert.equal(seen.failure, undefined);
  });

  it("shows the findings of each format, from one server", () => {
    assert.deepEqual([seen["a.par"], seen["mosek.opt"], seen.servers], [["out-of-range"], ["out-of-range"], 1]);
    for (const suffix of [".opf", ".ptf"]) assert.ok(seen[`a${suffix}`].includes(errorIn(suffix).code), suffix);
  });

  it("shows a hover", () => assert.match(seen.hover, /Primal feasibility tolerance/));

  it("completes a value", () =>
    assert.ok(seen.completions.includes("MSK_OPTIMIZER_DUAL_SIMPLEX"), seen.completions.join()));

  it("clamps a value", () => assert.equal(project.read("a.par"), framed("MSK_DPAR_INTPNT_TOL_PFEAS 1")));
});
