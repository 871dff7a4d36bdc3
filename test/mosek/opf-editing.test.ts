import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { occurrencesWithin } from "../../server/src/models/symbols/occurrences";
import { applyEdits } from "../../server/src/text/span";
import { openText } from "../support/marked";
import { formatted, renamed, respacedFiles } from "../support/opf/editing";
import { filesWithTypos, GOOD_FILES } from "../support/opf/good-files";
import { WRITE_A_MODEL } from "../support/opf/written-by-mosek";
import { runWithMosek, verdicts } from "../support/oracle";
import { pick, seededRandom } from "../support/random-typos";

const RECORDED = readFileSync(join(__dirname, "../fixtures/verdicts/opf.jsonl"), "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line))
  .filter(({ encoding }) => !encoding)
  .map(({ text }) => text);

const NAMES = [
  "q",
  "e1",
  "E",
  "e",
  "inf",
  "free",
  "Infinity",
  "2x",
  "a b",
  "it's",
  'a"b',
  "a\\n",
  "x[1]",
  "[/con]",
  "#",
  "*",
  "größe😀",
  "{a}",
  "a{1}",
  "-",
];
const TIGHT =
  "[variables]x'y z'w[/variables][objective min'o']2x+3.'y z'-1e1x*w+.5w^2[/objective][constraints][con'c']1<=x+2w<=3[/con][/constraints]" +
  "[bounds]x<=1 w>=2 'y z'free[b]x,w free[/b][b]x>=-inf[/b][cone quad'k']x,w[/cone][/bounds][integer]'y z''y z'w[/integer]\n";

/** Prints the cases where the renamed file differs from the old one with the name changed through MOSEK's API. */
const COMPARE_RENAMES = `
import json, sys, mosek
def held(text, change=lambda task: None):
    open("model.opf", "w", encoding="utf-8", newline="").write(text)
    task = mosek.Task()
    task.readdata("model.opf")
    change(task)
    task.writedata("model.jtask")
    return open("model.jtask", "rb").read()
def rename(task, kind, old, new):
    if kind == "objective":
        return task.putobjname(new)
    part = {"variable": "var", "constraint": "con", "cone": "cone"}[kind]
    names = [getattr(task, f"get{part}name")(index) for index in range(getattr(task, f"getnum{part}")())]
    getattr(task, f"put{part}name")(names.index(old), new)
def differs(case):
    return held(case["before"], lambda task: rename(task, case["kind"], case["old"], case["name"])) != held(case["after"])
print(json.dumps([case for case in json.load(sys.stdin.buffer) if differs(case)]))
`;

/** A file that makes MOSEK hang costs five seconds, and what it holds after a crash is chance. */
function isAccepted(text) {
  const { parsed, release } = openText("test.opf", text);
  return parsed?.mosek?.outcome(release).accepted;
}

function assertSameModels(pairs, release) {
  const held = (texts) =>
    verdicts(texts, "opf", release, { digest: true }).map(({ accepted, digest, settings }) => ({
      accepted,
      digest,
      settings,
    }));
  const [before, after] = [held(pairs.map(([text]) => text)), held(pairs.map(([, text]) => text))];
  pairs.forEach(
    (pair, index) => before[index].accepted && assert.deepEqual(after[index], before[index], JSON.stringify(pair)),
  );
  assert.ok(before.filter(({ digest }) => digest).length > 0.9 * pairs.length);
}

describe("editing OPF, against MOSEK", function () {
  this.timeout(600_000);

  for (const [release, count] of [
    ["10.2", 1000],
    ["11.2", 200],
    ["12.0", 200],
  ]) {
    it(`formats files so that ${release} holds the same model and settings`, () => {
      const written = runWithMosek(WRITE_A_MODEL, release);
      const texts = [
        ...GOOD_FILES,
        TIGHT,
        written,
        ...RECORDED,
        ...filesWithTypos(count, 21),
        ...respacedFiles(count / 5, 22),
      ].filter(isAccepted);
      const pairs = texts
        .map((text) => [text, formatted(text)])
        .filter(([text, after]) => after !== undefined && after !== text);
      assert.ok(pairs.some(([text]) => text === written) && pairs.length > count / 4);
      assertSameModels(pairs, release);
    });

    it(`renames so that ${release} holds the same model but for the name`, () => {
      const random = seededRandom(23);
      const cases = [...GOOD_FILES, TIGHT, runWithMosek(WRITE_A_MODEL, release)]
        .flatMap((before) => {
          const source = openText("test.opf", before).parsed.model.source();
          return occurrencesWithin(source, { start: 0, end: before.length }).flatMap(({ kind, name: old, start }) =>
            (before === TIGHT ? NAMES : [pick(NAMES, random)]).map((name) => ({
              before,
              kind,
              old: source.names.text(old),
              name,
              after: renamed(before, start, name),
            })),
          );
        })
        .filter(({ after }) => !after.includes("already belongs"));
      assert.ok(cases.length > 400);
      assert.deepEqual(JSON.parse(runWithMosek(COMPARE_RENAMES, release, JSON.stringify(cases))), []);
    });
  }

  it("formats any range so that MOSEK holds the same model", () => {
    const random = seededRandom(24);
    assertSameModels(
      respacedFiles(200, 25)
        .filter((text) => isAccepted(text) && formatted(text))
        .map((text) => {
          const start = Math.floor(random() * text.length);
          return [
            text,
            applyEdits(
              text,
              openText("test.opf", text).parsed.syntax.format({ start, end: start + Math.floor(random() * 300) }),
            ),
          ];
        }),
      "10.2",
    );
  });
});
