import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { projectWith } from "../support/command";
import { contractOf } from "../support/contract";

const RECORDS = join(__dirname, "../fixtures/released");
const STORED = join(__dirname, "../fixtures/projects/version-1-directives");

describe("what was released", () => {
  let present;
  before(async () => {
    present = new Set(await contractOf(join(__dirname, "../..")));
  });

  for (const record of readdirSync(RECORDS)) {
    it(`in ${record.replace(".txt", "")} still holds: commands, flags, exit codes, JSON keys, rule codes and settings`, () => {
      const facts = readFileSync(join(RECORDS, record), "utf8").trim().split("\n");
      assert.ok(facts.length > 400);
      assert.deepEqual(
        facts.filter((fact) => !present.has(fact)),
        [],
      );
    });
  }

  // The project file of version 1 has its own test, beside that file's others.
  it("as directive comments keeps its meaning in every format", () => {
    const { files } = JSON.parse(projectWith({}).run("check", "--format", "json", STORED).stdout);
    const essence = ({ path, release, findings }) => {
      const shown = findings.filter(({ severity }) => severity !== "hint");
      return [path.split(/[\\/]/).at(-1), release, ...shown.map(({ line, code }) => `${line} ${code}`)];
    };
    assert.deepEqual(files.map(essence), [
      ["a.c", "11.0", "6 out-of-range"],
      ["a.m", "11.0", "5 out-of-range"],
      ["a.opf", "11.1", "6 out-of-range"],
      ["a.ptf", "11.2", "9 out-of-range"],
      ["a.py", "10.1", "6 out-of-range"],
      ["mosek.opt", "10.0", "4 out-of-range"],
    ]);
  });
});
