import assert from "node:assert/strict";
import { applyEdits } from "jsonc-parser";
import { releaseEdits } from "../../../client/src/releases/project-edits";

const edited = (text: string) => applyEdits(text, releaseEdits(text, "11.2"));

describe("writing the release into a project file", () => {
  it("replaces the value and nothing else", () => {
    const text = '{\n    "ignore": ["a", "b"],\n    "release": "10.2"\n}\n';
    assert.equal(edited(text), text.replace("10.2", "11.2"));
  });

  it("adds the key with the file's indentation and line ends", () => {
    assert.equal(edited('{\r\n\t"version": 1\r\n}\r\n'), '{\r\n\t"release": "11.2",\r\n\t"version": 1\r\n}\r\n');
    assert.equal(edited("{}\n"), '{\n  "release": "11.2"\n}\n');
    assert.equal(edited(""), '{\n  "release": "11.2"\n}');
  });

  it("leaves a nested key of the same name alone", () => {
    assert.deepEqual(JSON.parse(edited('{"rules": {"release": "off"}}')), {
      release: "11.2",
      rules: { release: "off" },
    });
  });

  it("replaces a value of any type", () => {
    for (const value of ["10.2", "null", '["10.2"]', '"a\\"b"']) {
      assert.deepEqual(JSON.parse(edited(`{"release": ${value}}`)), { release: "11.2" });
    }
  });

  it("refuses what is not one sound object", () => {
    for (const text of ['{"release": ', "[{}]", "null", '"{"', '{"release": "9.3", "release": "10.2"}']) {
      assert.equal(releaseEdits(text, "11.2"), undefined, text);
    }
  });
});
