/** Files of each format with a recipe in them, by the command and by completion. */
import { findRelease } from "../../../server/src/catalogue/catalogue";
import { withoutPlaceholders } from "../../../server/src/lsp/features/completion";
import { complete } from "../../../server/src/service/editor/completion";
import { recipesFor } from "../../../server/src/service/editor/recipes";
import { applyEdits, replace } from "../../../server/src/text/span";
import { open } from "../marked";

const OPF =
  "[objective minimize] x + y [/objective]\n[constraints] [con c] x + y >= 1 [/con] [/constraints]\n[bounds] [b] 0 <= x, y <= 5 [/b] [/bounds]\n";
const PTF =
  "Task t\nObjective\n    Minimize + x + y\nConstraints\n    c [1;+inf] + x + y\nVariables\n    x [0;5]\n    y [0;5]\n";
const inOpf = (line) => `[vendor mosek]\n  [parameters]\n    ${line}\n  [/parameters]\n[/vendor]\n`;

/** By suffix. `¦` is the cursor. */
export const HOSTS = {
  par: [
    "¦",
    "BEGIN MOSEK\n¦\nEND MOSEK\n",
    "BEGIN MOSEK\n  MSK_IPAR_NUM_THREADS 2¦\nEND MOSEK\n",
    "BEGIN MOSEK\r\nEND MOSEK\r\n¦",
  ],
  opf: [
    `¦${OPF}`,
    `${OPF}[integer] x [/integer]\n${inOpf("¦")}`,
    `${OPF}[bounds] [cone quad] x, y [/cone] [/bounds]\n${inOpf("[p rec¦]")}`,
    `${OPF}[vendor mosek] [parameters] ¦[/parameters] [/vendor]`,
  ],
  ptf: [
    `¦${PTF}`,
    `${PTF}Integers\n    x\nMOSEK\n    Parameters\n        MSK_IPAR_NUM_THREADS = 2\n        ¦\n`,
    `¦${PTF}`.replaceAll("\n", "\r\n"),
  ],
};

export const optionsFor = (release) => ({ release: { release: findRelease(release), reason: "as asked" } });

/** Each has the recipe's title and the text after it is inserted. */
export function withEachRecipe(file, marked, release = "10.2") {
  const { document, text, cursor } = open({ file, marked }, optionsFor(release));
  const completions = complete(document, cursor).items.filter(({ label }) => label.startsWith("Recipe: "));
  // A name that is half typed is for a completion to replace.
  const commands = /\w¦\]?$/m.test(marked) && completions.length > 0 ? [] : recipesFor(document, cursor);
  const items = [
    ...commands.map((item) => ({ ...item, additionalEdits: [] })),
    ...completions.map((item) => ({ ...item, title: item.label })),
  ];
  return items.map(({ title, span, snippet, additionalEdits = [] }) => {
    const written = withoutPlaceholders(snippet).replace(/\r?\n/g, document.text.lineEnd);
    return { title, text: applyEdits(text, [replace(span, written), ...additionalEdits]) };
  });
}
