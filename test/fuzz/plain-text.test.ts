import assert from "node:assert/strict";
import fc from "fast-check";
import { PlainNameReader } from "../../server/src/formats/shared/plain-names";
import { MODEL_SCHEMAS } from "../../server/src/models/data/recorder";
import { outlineOf } from "../../server/src/service/editor/structure";
import { openText } from "../support/marked";

const SEEDED = { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_COUNT ?? 600) };

const oneOf = (...choices) => fc.constantFrom(...choices);
const joined = (...parts) =>
  fc.tuple(...parts.map((part) => (typeof part === "string" ? fc.constant(part) : part))).map((all) => all.join(""));
const several = (part, maxLength = 3) => fc.array(part, { minLength: 1, maxLength }).map((all) => all.join(""));

const NUMBERS = [0, 1, 2, 10, 11];
const number = oneOf("0", "2.5", "1e-05", "3e1", "1.2345678901234567");
const side = joined(oneOf("", "-"), number);

/** Gives the names of a model, in each style that the shortcuts treat differently. */
function nameLists(quote, ...ownSpellings) {
  const spellings = [(at) => `x${at}`, (at) => `${quote}x[${at}]${quote}`, (at) => `${quote}é${at}${quote}`];
  const numbered = [...spellings, ...ownSpellings].map((spell) => Array.from({ length: 12 }, (_, at) => spell(at)));
  return oneOf(...numbered, ["inf", "free", "e1", "x", "x1", "x2", "x01", "x3", "y", "z", "x1a", `${quote}x1${quote}`]);
}

const nameAmong = (names) => oneOf(...NUMBERS.map((at) => names[at]));
const termWith = (name) => joined(fc.oneof(fc.constant(""), joined(number, " ")), name);
const signedTerms = (name, lineBreak) => several(joined(oneOf(" ", " ", lineBreak), oneOf("+ ", "- "), termWith(name)));

const opf = nameLists('"').chain((names) => {
  const name = nameAmong(names);
  const sum = joined(oneOf("", "- "), termWith(name), fc.oneof(fc.constant(""), signedTerms(name, "\n ")));
  const left = fc.oneof(fc.constant(""), joined(side, " <= "));
  const right = fc.oneof(fc.constant(""), joined(oneOf(" <= ", " = ", " >= "), side));
  return joined(
    `[variables] ${names.join(" ")} [/variables]\n[objective min] `,
    sum,
    " [/objective]\n[constraints]\n",
    several(joined("  [con ", oneOf("c1", "c2", '"c 3"'), "] ", left, sum, right, " [/con]\n")),
    "[/constraints]\n[bounds]\n",
    several(joined("  [b] ", left, name, right, " [/b]\n")),
    "[/bounds]\n",
  );
});

const ptf = nameLists("'", (at) => `@x${at}`).chain((names) => {
  const sum = signedTerms(nameAmong(names), "\n            ");
  return joined(
    "Task\nObjective\n    Minimize",
    sum,
    "\nConstraints\n",
    several(joined("    c [", side, "]", sum, "\n")),
    "    q [QUAD(1)]\n       ",
    sum,
    `\nVariables\n${names.map((name) => `    ${name}\n`).join("")}`,
  );
});

const typo = fc.tuple(
  fc.noBias(fc.nat()),
  fc.nat(1),
  oneOf("", ..." \n\r\t+-*^=<[]'\"#@\\,.;(0e".split(""), " * x1", "<= ", "inf ", "1e999", " 000", "[1]"),
);

function withTypos(text, typos) {
  return typos.reduce((typed, [place, removed, inserted]) => {
    const at = place % typed.length;
    return typed.slice(0, at) + inserted + typed.slice(at + removed);
  }, text);
}

/** Gives all that is read from a text, with names in place of their ids. */
function everything(file, text) {
  const document = openText(file, text);
  const { model } = document;
  const tables = [...Object.keys(MODEL_SCHEMAS), "variables"].map((table) => model?.[table]);
  return {
    tables: tables.map((table) => ({ ...table, name: Array.from(table?.name ?? [], (id) => model.nameText(id)) })),
    findings: document.findings(),
    outline: outlineOf(document),
  };
}

/** Every shortcut starts by reading a plain name, so none is taken while that fails. */
function withoutShortcuts(work) {
  const { read } = PlainNameReader.prototype;
  PlainNameReader.prototype.read = () => -1;
  try {
    return work();
  } finally {
    PlainNameReader.prototype.read = read;
  }
}

describe("the shortcuts for text that is written as MOSEK writes it", () => {
  for (const [file, texts] of Object.entries({ "a.opf": opf, "a.ptf": ptf })) {
    it(`read ${file} as the full reader does, with or without typos`, () => {
      const property = fc.property(texts, fc.array(typo, { maxLength: 2 }), oneOf("\n", "\r\n"), (good, typos, end) => {
        const text = withTypos(good.replaceAll("\n", end), typos);
        assert.deepEqual(
          everything(file, text),
          withoutShortcuts(() => everything(file, text)),
        );
      });
      fc.assert(property, SEEDED);
    });
  }
});
