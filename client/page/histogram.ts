/** Draws how many numbers there are of each size. */
import type { Histogram } from "../../server/src/lsp/protocol";
import { explorable, type Reveal } from "./chart";
import { countOf, element, withAttributes, withNumbers } from "./elements";

/** More labels than this run into one another. */
const MOST_LABELS = 6;
/** Powers of ten are written out up to this exponent: 0.001 and 1000, but 1e4. */
const LARGEST_PLAIN_EXPONENT = 3;
const SHORT = new Intl.NumberFormat("en-US", { notation: "compact" });

export function drawHistogram({ title, bars }: Histogram, reveal: Reveal): HTMLElement {
  const tallest = Math.max(...bars.map(({ count }) => count));
  const picture = bars.map(({ count }) =>
    withNumbers(element("div", count > 0 ? "bar" : "gap", element("span", "", count > 0 ? SHORT.format(count) : "")), {
      share: count / tallest,
    }),
  );
  const { area, readout } = explorable(
    {
      label: title,
      rows: 1,
      columns: bars.length,
      placeAt: ({ column }) => bars[column].first?.place,
      describe({ column }) {
        const { from, to, count, first } = bars[column];
        return (
          `From ${power(from)} to below ${power(to)}: ` +
          `${first ? `${countOf(count, "number")}. First: ${first.text}` : "none"}.`
        );
      },
    },
    picture,
    reveal,
  );

  const edges = [bars[0].from, ...bars.map(({ to }) => to)];
  const step = Math.ceil(edges.length / MOST_LABELS);
  const ticks = edges.flatMap((edge, column) =>
    column % step === 0 ? [withNumbers(element("span", "", power(edge)), { column })] : [],
  );
  const axis = withAttributes(element("div", "ticks data", ...ticks), { "aria-hidden": "true" });
  return withNumbers(element("section", "histogram", element("h3", "", title), area, axis, readout), {
    rows: 1,
    columns: bars.length,
  });
}

function power(exponent: number): string {
  return Math.abs(exponent) <= LARGEST_PLAIN_EXPONENT ? String(Number(`1e${exponent}`)) : `1e${exponent}`;
}
