import assert from "node:assert/strict";
import { openText } from "../support/marked";
import { runWithMosek, verdicts } from "../support/oracle";
import { seededRandom } from "../support/random-typos";
import { asOpf, randomModel } from "../support/samples/random-models";

const REWRITE = `
import json, sys, mosek
for text in json.load(sys.stdin):
    open("in.opf", "w").write(text)
    with mosek.Task() as task:
        task.readdata("in.opf")
        task.writedata("out.opf")
    print(json.dumps(open("out.opf").read()))
`;

const row = (body) => `[constraints] [con c] ${body} [/con] [/constraints]\n`;
const findingsIn = (text) => openText("test.opf", text).findings();

for (const release of ["10.2", "11.2", "12.0"]) {
  describe(`the model checks and MOSEK ${release}`, () => {
    it("find no stale hint and no fault in sound models that it has written", () => {
      const random = seededRandom(1);
      const texts = [
        ...Array.from({ length: 100 }, () => asOpf(randomModel(random), random)),
        `[objective min] x^2 + x * y + y * x + 2 y^2 [/objective]\n${row("x^2 + z^2 + x <= 1")}`,
        `${row("x + y = 1")}[bounds] [cone quad] t, x, y [/cone] [/bounds]\n`,
      ];
      const written = runWithMosek(REWRITE, release, JSON.stringify(texts))
        .trim()
        .split("\n")
        .map((line) => JSON.parse(line));
      assert.equal(written.length, texts.length);
      for (const text of written) {
        assert.deepEqual(
          findingsIn(text).filter(
            ({ code, severity }) => code === "stale-hint" || severity === "error" || severity === "warning",
          ),
          [],
          text,
        );
      }
    });

    it("draw the line for large and small numbers where it does", () => {
      const cases = [
        ["large-coefficient", /warning 62\b/, ["9.99e9", "1e10"].map((number) => row(`${number} x <= 1`))],
        [
          "large-coefficient",
          /warning 57\b/,
          ["1e8", "1.01e8"].map((number) => `[objective min] ${number} x [/objective]\n`),
        ],
        ["large-bound", /warning 53\b/, ["9.99e7", "1e8"].map((number) => row(`x <= ${number}`))],
        ["dropped-coefficient", /warning 705\b/, ["1.01e-12", "1e-12"].map((number) => row(`x + ${number} y <= 1`))],
      ] as const;
      for (const [code, warning, texts] of cases) {
        assert.deepEqual(
          verdicts(texts, "opf", release).map(({ log }) => warning.test(String(log))),
          [false, true],
          code,
        );
        assert.deepEqual(
          texts.map((text) => findingsIn(text).some((finding) => finding.code === code)),
          [false, true],
          code,
        );
      }
    });
  });
}
