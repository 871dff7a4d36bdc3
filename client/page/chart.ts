/**
 * Makes a picture of equal cells work with the pointer, the keyboard and a screen reader.
 * A histogram is one row of cells.
 */
import { element, withAttributes, withNumbers } from "./elements";

export interface Spot {
  readonly row: number;
  readonly column: number;
}

export interface Chart {
  /** The label is unique in the page. */
  readonly label: string;
  readonly rows: number;
  readonly columns: number;
  describe(spot: Spot): string;
  /** Gives the index of the span of the file that a cell stands for. */
  placeAt(spot: Spot): number | undefined;
}

export type Reveal = (place: number) => void;

/** The cursor of each chart, by its label. A cursor stays where it is when its chart is drawn again. */
const cursors = new Map<string, Spot>();

/** Gives a picture a cursor. `area` holds the picture, and `readout` says what the cursor is on. */
export function explorable(
  chart: Chart,
  picture: Element[],
  reveal: Reveal,
): { area: HTMLElement; readout: HTMLElement } {
  const { label, rows, columns } = chart;
  const cursor = element("div", "cursor");
  const readout = withAttributes(element("p", "readout"), {
    id: `readout-${encodeURIComponent(label)}`,
    "aria-live": "off",
  });
  const area = withAttributes(
    element("div", "area", ...picture.map((part) => withAttributes(part, { "aria-hidden": "true" })), cursor),
    {
      tabindex: "0",
      // Otherwise a screen reader keeps the arrow keys for itself.
      role: "application",
      "aria-roledescription": "chart",
      "aria-label": label,
      "aria-describedby": `help ${readout.id}`,
    },
  );

  let spot = cursors.get(label) ?? { row: 0, column: 0 };
  const moveTo = ({ row, column }: Spot): void => {
    spot = { row: Math.max(0, Math.min(rows - 1, row)), column: Math.max(0, Math.min(columns - 1, column)) };
    cursors.set(label, spot);
    withNumbers(cursor, { ...spot });
    const text = chart.describe(spot);
    if (readout.textContent !== text) readout.textContent = text;
  };
  const point = ({ clientX, clientY }: MouseEvent): void => {
    const { left, top, width, height } = area.getBoundingClientRect();
    moveTo({
      row: Math.floor(((clientY - top) / height) * rows),
      column: Math.floor(((clientX - left) / width) * columns),
    });
  };
  const go = (): void => {
    const place = chart.placeAt(spot);
    if (place !== undefined) reveal(place);
  };

  area.addEventListener("focus", () => readout.setAttribute("aria-live", "polite"));
  area.addEventListener("blur", () => readout.setAttribute("aria-live", "off"));
  area.addEventListener("pointermove", point);
  area.addEventListener("click", (event) => {
    // A screen reader's click has no position.
    if (event.detail > 0) point(event);
    go();
  });
  area.addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const next = spotAfter(event.key, spot, chart);
    if (next) {
      moveTo(next);
      cursor.scrollIntoView({ block: "nearest", inline: "nearest" });
    } else if (event.key === "Enter" || event.key === " ") {
      go();
    } else {
      return;
    }
    event.preventDefault();
  });
  moveTo(spot);
  return { area, readout };
}

function spotAfter(key: string, { row, column }: Spot, { rows, columns }: Chart): Spot | undefined {
  switch (key) {
    case "ArrowLeft":
      return { row, column: column - 1 };
    case "ArrowRight":
      return { row, column: column + 1 };
    case "ArrowUp":
      return { row: row - 1, column };
    case "ArrowDown":
      return { row: row + 1, column };
    case "Home":
      return { row, column: 0 };
    case "End":
      return { row, column: columns - 1 };
    case "PageUp":
      return { row: 0, column };
    case "PageDown":
      return { row: rows - 1, column };
    default:
      return undefined;
  }
}
