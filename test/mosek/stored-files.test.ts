import assert from "node:assert/strict";
import { projectWith } from "../support/command";
import { RELEASES_WITH_WHEELS, verdicts } from "../support/oracle";
import { STORED_FILES } from "../support/samples/stored-files";

describe("stored files, by the real MOSEK", () => {
  const contents = Object.entries(STORED_FILES).map(([name, [content]]) => [name, content] as const);
  const essence = ({ accepted, error, settings, size }: Record<string, unknown>): object => ({
    accepted,
    error,
    settings,
    size,
  });

  for (const release of RELEASES_WITH_WHEELS) {
    it(`are read by ${release} as inspect says`, () => {
      const { stdout } = projectWith(Object.fromEntries(contents)).run(
        "inspect",
        "--format",
        "json",
        "--release",
        release,
        ...Object.keys(STORED_FILES),
      );
      const predicted = stdout
        .trim()
        .split("\n")
        .map((line) => essence(JSON.parse(line)));
      assert.deepEqual(
        predicted,
        contents.map(([name, content]) => essence(verdicts([content], name, release)[0])),
      );
    });
  }
});
