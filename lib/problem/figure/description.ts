import simplify from "simplify-js";
import { capitalized, numberInText } from "../present/print-value.ts";
import { RESOLUTION, type Drawing, type DrawnMark } from "./drawing.ts";
import { fromPlot, type Point } from "./frame.ts";
import { spokenText } from "./spoken-text.ts";

// Straight lines between the rows stay this close to the curve, as a share of the plot.
const CURVE_TOLERANCE = 1.5 / RESOLUTION;
const MOST_ROWS = 40;

const NOUNS = {
  area: "shaded area",
  curve: "curve",
  arm: "lever arm",
  line: "line",
  drop: "lines to the axes",
  tieLine: "tie line",
  points: "data points",
  point: "point",
  text: "label",
};

/** One or two sentences of plain text, which name the picture. */
export function summaryOf({ frame, axes, marks }: Drawing): string {
  const [x, y] = axes.map(({ title, scale: { from, to, log } }) => {
    return `${title} from ${numberInText(from)} to ${numberInText(to)}${log ? " on a log scale" : ""}`;
  });
  const corners = axes.map(({ title }) => title).join(", ");
  const layout =
    frame.kind === "axes"
      ? `Graph of ${y}, against ${x}.`
      : `Triangular diagram whose corners are, from the lower left and counterclockwise: ${corners}.`;
  const labels = new Set(marks.flatMap(({ label }) => label || []));
  return spokenText(labels.size > 0 ? `${layout} It shows: ${[...labels].join("; ")}.` : layout);
}

/** The marks in words and tables, as Markdown. Every value is read off the drawing, so none is more exact than it. */
export function valuesMarkdown(drawing: Drawing, marks: DrawnMark[]): string {
  const described = marks.filter(({ kind, label }) => kind !== "drop" && (kind !== "area" || label));
  const singles = described.filter(({ hasMany }) => !hasMany).map((mark) => `- ${sentenceOn(mark, drawing)}`);
  const tables = described.filter(({ hasMany }) => hasMany).flatMap((mark) => tablesOf(mark, drawing));
  return [singles.join("\n"), ...tables].filter(Boolean).join("\n\n");
}

function nameOf({ kind, label, hasMany }: DrawnMark): string {
  const noun = NOUNS[kind] + (hasMany && (kind === "line" || kind === "tieLine") ? "s" : "");
  if (!label) return capitalized(noun);
  return label.toLowerCase().includes(noun) ? label : `${label} (${noun})`;
}

function valuesAt(point: Point, { frame }: Drawing): string[] {
  return fromPlot(point, frame).map((value) => numberInText(value));
}

function sentenceOn(mark: DrawnMark, drawing: Drawing): string {
  const [start, end] = mark.paths[0].map((point) =>
    valuesAt(point, drawing)
      .map((value, i) => `${drawing.axes[i].title} = ${value}`)
      .join(" and "),
  );
  return `${nameOf(mark)}: ${end ? `from ${start}, to ${end}` : `at ${start}`}.`;
}

function tablesOf(mark: DrawnMark, drawing: Drawing): string[] {
  const titles = drawing.axes.map(({ title }) => title);
  const cells = (point: Point): string[] => valuesAt(point, drawing);
  if (mark.kind === "points") return [`${nameOf(mark)}:`, table(titles, mark.paths.flat().map(cells))];
  if (mark.kind === "line" || mark.kind === "tieLine") {
    const headings = ["From", "To"].flatMap((end) => titles.map((title) => `${end}: ${title}`));
    const rows = mark.paths.map((ends) => ends.flatMap(cells));
    return [`${nameOf(mark)}:`, table(headings, rows)];
  }
  const onScale = drawing.frame.scales.some(({ log }) => log) ? " on the log scale" : "";
  return mark.paths.flatMap((path, i) => [
    `${nameOf(mark)}, ${i > 0 ? "going on after a gap" : `nearly straight${onScale} from each row to the next`}:`,
    table(titles, coarsened(path, CURVE_TOLERANCE).map(cells)),
  ]);
}

function coarsened(path: Point[], tolerance: number): Point[] {
  const vertices = path.map(([x, y]) => ({ x, y }));
  const kept = simplify(vertices, tolerance, true);
  return kept.length > MOST_ROWS ? coarsened(path, 2 * tolerance) : kept.map(({ x, y }) => [x, y]);
}

function table(headings: string[], rows: string[][]): string {
  const line = (cells: string[]): string => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
  return [headings, headings.map(() => "--:"), ...rows].map(line).join("\n");
}
