/** Tells the format of a file from its content alone. A text that only quotes a MOSEK file has none. */
import type { Format } from "../formats/format";
import { opfFormat } from "../formats/opf/opf";
import { parFormat } from "../formats/par/par";
import { ptfFormat } from "../formats/ptf/ptf";
import { contentStart } from "../text/source";
import type { Text } from "../text/text";

interface Recognized {
  readonly format: Format;
  readonly doubt?: string;
}

/** The other signs are a common fault in a parameter file. */
const PAR_COMMENT = /^(?:[%#*;!]|\/\/)/;
const PAR_BEGIN = /^begin[\s_]*(?:mosek)?\s*(?:$|[%#;])/i;
const PAR_END = /^end[\s_]*(?:mosek)?\s*(?:$|[%#;])/i;
const PAR_NAME = /^msk_\w+/i;
/** With `=` or `:` after the name, a line may as well be from an environment file or YAML. */
const PAR_SETTING = /^msk_\w+\s+[^\s=:]+\s*(?:$|%)|^msk_spar_\w+\s+[^\s=:]/i;
/** A frame may hold this many lines that are no settings, however short it is. */
const ODD_LINES_IN_FRAME = 3;

const OPF_SECTIONS = "comment|hints|variables|objective|constraints|bounds|integer|solutions|vendor";
const OPF_START = new RegExp(`^\\[\\s*(?:${OPF_SECTIONS})[\\s\\]]`, "i");
/** INI and TOML have sections in brackets too, but never close them. */
const OPF_CLOSING_TAG = new RegExp(`\\[/(?:${OPF_SECTIONS}|con|b|hint)\\]`, "i");

const PTF_SECTION = /^(?:Task|Objective|Constraints|Variables|Integers?|SymmetricMatrixes|Solutions|Parameters)\b/;
/** An objective, a name with its bounds or a setting, indented under the head of its section. */
const PTF_ENTRY = /^[ \t]+(?:M(?:in|ax)imize[ \t]*(?:$|[-+\d])|\S+[ \t]+\[[^\]\n]+\]|MSK_[IDS]PAR_)/m;

export function recognizeContent(text: Text): Recognized | undefined {
  const content = text.slice(contentStart(text));
  const first = /^[ \t]*([^\s#].*)/m.exec(content)?.[1] ?? "";
  if (OPF_START.test(first)) return recognizeOpf(content);
  if (/^Task(?:\s|$)/.test(first)) return recognizePtf(content);
  return recognizePar(content);
}

function recognizeOpf(content: string): Recognized | undefined {
  if (!OPF_CLOSING_TAG.test(content)) return undefined;
  const afterLastTag = content.slice(content.lastIndexOf("]") + 1);
  const endsInText = /^[ \t]*[^\s#]/m.test(afterLastTag);
  return { format: opfFormat, doubt: endsInText ? "It starts like an OPF file, but ends in other text." : undefined };
}

function recognizePtf(content: string): Recognized | undefined {
  const heads = content.match(/^[^\s#].*/gm) ?? [];
  const sections = heads.filter((head) => PTF_SECTION.test(head)).length;
  if (sections < 2 || sections <= heads.length / 2) return undefined;
  const hasEntry = PTF_ENTRY.test(content);
  if (sections === heads.length && hasEntry) return { format: ptfFormat };
  const hasBareHead = heads.some((head) => /^(?:Constraints|Variables)\s*$/.test(head));
  return hasEntry || hasBareHead ? { format: ptfFormat, doubt: "It is only in part like a PTF file." } : undefined;
}

/** Faults may stand inside the frame. Outside it, anything but comments and settings makes the file another one. */
function recognizePar(content: string): Recognized | undefined {
  const inside = { settings: 0, odd: 0 };
  let plainSettings = 0;
  let isOpen = false;
  let hasEnd = false;
  let hasBegin = false;
  let namesMosek = false;
  for (const [line] of content.matchAll(/\S.*/g)) {
    if (PAR_COMMENT.test(line)) continue;
    namesMosek ||= /mosek|^msk_/i.test(line);
    if (PAR_BEGIN.test(line)) {
      hasBegin = true;
      isOpen = true;
    } else if (PAR_END.test(line)) {
      hasEnd = true;
      isOpen = false;
    } else if (isOpen) {
      inside[PAR_NAME.test(line) ? "settings" : "odd"]++;
    } else if (PAR_SETTING.test(line)) {
      plainSettings++;
    } else {
      return undefined;
    }
  }
  if (!namesMosek) return undefined;
  if (!hasBegin && !hasEnd) {
    return plainSettings > 0 ? { format: parFormat, doubt: "It has settings, but neither BEGIN MOSEK nor the suffix .par." } : undefined;
  }
  const isClosed = hasEnd && !isOpen;
  if (inside.odd > Math.max(inside.settings, ODD_LINES_IN_FRAME)) return undefined;
  return { format: parFormat, doubt: isClosed || inside.odd === 0 ? undefined : "It has other text, and no END MOSEK before it." };
}
