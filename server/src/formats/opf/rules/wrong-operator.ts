import { type Details, type Fix, replacement } from "../../../findings/finding";
import { codePointName, excerpt, quoted } from "../../../text/quoting";
import { insert } from "../../../text/span";
import { ahead, behind, changeTo, REFUSES, safeIf } from "../../faults";
import { isVariable } from "../../rules/name-in-number";
import { SYNTAX } from "../../rules/syntax";
import { faultRule, type Noted } from "../fault-rule";
import { inQuotes, spellName } from "../names";
import { Fault } from "../notes";
import { MISSPELLINGS } from "../tokens";

export const wrongOperator = faultRule(SYNTAX.wrongOperator, {
  [Fault.TimesAfterNumber]: (noted) => ({
    message: `A * is not allowed after a coefficient. ${REFUSES} Write 2 x, not 2 * x.`,
    fixes: [withoutStar(noted)],
  }),
  [Fault.TwoSigns]: (noted) => ({
    message: `A term takes one sign. ${REFUSES}`,
    // `+ -` adds a negative term. Any other pair can be a doubled key, a plus-minus, or what is left of a lost term.
    fixes: [changeTo(safeIf(/^[-+] -$/.test(noted.text)), noted, noted.detail < 0 ? "-" : "+")],
  }),
  [Fault.MissingSign]: ({ start }) => ({
    message: `A + or - is missing before this term. ${REFUSES}`,
    fixes: ["+", "-"].map((sign) => ({ title: `Insert ${sign}`, kind: "choice", edits: [insert(start, `${sign} `)] })),
  }),
  [Fault.Misspelt]: misspelt,
  [Fault.Superscript]: superscript,
});

/** The other span is the star with all around it, which can hold a comment. */
function withoutStar(noted: Noted): Fix {
  const span = /[#[]/.test(noted.other.text) ? noted : noted.other;
  // In `3e1 * x`, the variable `e1` can be the first factor.
  const exponent = /e\d+$/i.exec(behind(noted, noted.other.start))?.[0];
  return replacement(safeIf(!exponent || !isVariable(noted.file, exponent)), "Remove the *", span, " ");
}

function misspelt(noted: Noted): Details {
  const { text } = noted;
  if (/^[a-z]/i.test(text)) return respelt(noted, /^i/i.test(text) ? "inf" : "free", !isVariable(noted.file, text));
  const mended = MISSPELLINGS[text]?.mended;
  if (!mended) return oddSpace(noted);
  const after = ahead(noted, noted.end);
  if (mended === "^") return respelt(noted, mended, /^\s*2/.test(after));
  const followsNumber = /(?<![\w{}.])[\d.]+(?:e[+-]?\d+)?\s*$/i.test(behind(noted, noted.start));
  if (mended === "*" && followsNumber && /^\s*[A-Za-z_'"(]/.test(after)) {
    return {
      message: `No ${text} stands between a coefficient and its variable. ${REFUSES} Write 2 x.`,
      fixes: [replacement("safe", `Remove the ${text}`, noted, after.startsWith(" ") ? "" : " ")],
    };
  }
  // A raised dot between digits is a decimal point to some.
  if (mended === "*") return respelt(noted, mended, /^\s*[A-Za-z_'"(]/.test(after));
  return respelt(noted, mended, !/^[<>=]/.test(after));
}

function respelt(noted: Noted, mended: string, hasOneMeaning: boolean): Details {
  return {
    message: `OPF writes ${mended}, not ${quoted(noted.text)}. ${REFUSES}`,
    fixes: [changeTo(safeIf(hasOneMeaning), noted, mended)],
  };
}

/** A character of no width inside a word shows as one word, and a space would make two. */
function oddSpace(noted: Noted): Details {
  const isInWord = /^[\u200B\uFEFF]+$/.test(noted.text)
    && /[\w.]$/.test(behind(noted, noted.start)) && /^[\w.]/.test(ahead(noted, noted.end));
  const toSpace = replacement(safeIf(!isInWord), "Change to a blank", noted, " ");
  return {
    message: `${codePointName(noted.text)} looks like a blank, but is none to MOSEK, which refuses the file.`,
    fixes: isInWord ? [replacement("choice", "Remove the character", noted, ""), toSpace] : [toSpace],
  };
}

/** The other span is the part of the word from the superscript on. */
function superscript(noted: Noted): Details {
  const { text, start, other, file } = noted;
  const quotes = replacement("choice", "Put it in quotes, as a name", noted, inQuotes(text));
  if (other.text !== "²") {
    return { message: `OPF has no superscripts, and no power but ^2. ${REFUSES}`, fixes: [quotes] };
  }
  const power = `${spellName(text.slice(0, other.start - start))}^2`;
  const isAlsoName = isVariable(file, text);
  const square = changeTo(safeIf(!isAlsoName && /^[A-Za-z_][\w{}]*²$/.test(text)), noted, power);
  return {
    message: `OPF writes a square as ${excerpt(power)}, not ${quoted(text)}. ${REFUSES}`,
    fixes: isAlsoName ? [quotes, square] : [square],
  };
}
