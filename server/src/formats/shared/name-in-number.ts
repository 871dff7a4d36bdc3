/** A term such as `3e1`, in a model that has a variable `e1`. OPF and PTF read it alike. */
import type { Details } from "../../findings/finding";
import type { ModelSource } from "../../models/data/assemble";
import { type Model, NONE } from "../../models/data/model";
import { Code, isDigit } from "../../text/codes";
import { insert, type Token } from "../../text/span";
import { excerpt, quoted } from "../../text/wording/quoting";
import { changeTo, type InFile } from "./fault-rules";

interface FileWithModel {
  readonly modelSource: ModelSource;
  readonly model: Model;
}

/** The whole word, with its part from the `e` on. */
type NameInNumber = InFile<FileWithModel> & { readonly name: Token };

/** Finds a number's `e` if no sign follows it, or else gives `NONE`. MOSEK's writers always put a sign there. */
export function startOfUnsignedExponent(codes: Uint8Array, start: number, end: number): number {
  let at = end - 1;
  while (at > start && isDigit(codes[at])) at--;
  return (codes[at] | 32) === Code.LowerE ? at : NONE;
}

/** Whether a variable has this name. The model is assembled only if the file has the name at all. */
export function isVariable(file: FileWithModel, name: string): boolean {
  if (file.modelSource.names.find(name) === NONE) return false;
  return (file.model.variableNamed[file.model.findName(name)] ?? NONE) !== NONE;
}

export function namesVariable({ file, name }: NameInNumber): boolean {
  return isVariable(file, name.text);
}

export function describeNameInNumber(word: NameInNumber): Details {
  const { text, start, name } = word;
  const [number] = /^[\d.]+e\d+/i.exec(text) ?? [text];
  const rest = text.slice(number.length);
  const value = rest ? `${Number(number)} times ${quoted(rest)}` : `the number ${Number(number)}`;
  const product = `${text.slice(0, name.start - start)} ${name.text}`;
  return {
    message:
      `MOSEK reads ${excerpt(text)} as ${value}, although ${quoted(name.text)} is a variable. ` +
      "Put a space before the name if you mean the variable, or a sign in the exponent if you mean the number.",
    fixes: [
      { title: `Change to ${quoted(product)}`, kind: "choice", edits: [insert(name.start, " ")] },
      changeTo("choice", word, `${number.replace(/e/i, "$&+")} ${rest}`.trimEnd()),
    ],
  };
}
