import type { Drawing, DrawnMark } from "./drawing.ts";
import { fromPlot, type Frame, type Point } from "./frame.ts";
import { gridLine } from "./grid-svg.ts";
import { MARK_KINDS } from "./marks.ts";
import { pathSvg, pinned, stretched } from "./svg-shapes.ts";

const DOT = '<circle r="3.5"/>';
const SYMBOLS = [DOT, '<path d="M-3.5-3.5h7v7h-7z"/>', '<path d="M0-5l4.5 8h-9z"/>', '<path d="M0-5l5 5-5 5-5-5z"/>'];
// prettier-ignore
const SAMPLES: Partial<Record<DrawnMark["kind"], Point[]>> = {
  area: [[0, 0], [1, 0], [1, 1], [0, 1]],
  points: [[0.5, 0.5]],
};

export function marksSvg({ marks, frame }: Drawing): string {
  return MARK_KINDS.flatMap((kind) => marks.filter((mark) => mark.kind === kind))
    .map((mark) => markSvg(mark, mark.kind === "drop" ? dropLines(mark.paths[0][0], frame) : mark.paths, marks))
    .join("");
}

/** A small piece of a mark, for the legend. */
export function sampleSvg(mark: DrawnMark, marks: DrawnMark[]): string {
  const sample = SAMPLES[mark.kind] ?? [0, 1].map((x): Point => [x, 0.5]);
  return `<svg class="figure-sample" aria-hidden="true">${markSvg(mark, [sample], marks)}</svg>`;
}

function markSvg(mark: DrawnMark, paths: Point[][], marks: DrawnMark[]): string {
  const { kind, dashed, isSolution, hasMany } = mark;
  if (kind === "text") return "";
  const series = seriesOf(mark, marks);
  const symbol = kind === "points" && series > 0 ? SYMBOLS[series - 1] : DOT;
  const hasSymbols = kind === "points" || kind === "point" || kind === "tieLine";
  const hasLines = kind !== "points" && kind !== "point";
  const classes = [
    `figure-mark figure-${kind.toLowerCase()}`,
    series > 0 && `figure-series-${series}`,
    hasMany && "figure-many",
    dashed && "figure-dashed",
    isSolution && "figure-solution",
  ];
  const lines = hasLines ? stretched(pathSvg(paths, "figure-stroke")) : "";
  const symbols = hasSymbols ? paths.flat().map((point) => pinned(point, symbol)) : [];
  return `<g class="${classes.filter(Boolean).join(" ")}">${lines}${symbols.join("")}</g>`;
}

/** From 1, among the marks of its kind. Each has its own dashes or symbol, as well as its color. 0 is plain. */
function seriesOf(mark: DrawnMark, marks: DrawnMark[]): number {
  if (!mark.label || !["curve", "points", "arm"].includes(mark.kind)) return 0;
  const labels = new Set(marks.filter(({ kind, label }) => kind === mark.kind && label).map(({ label }) => label));
  return [...labels].indexOf(mark.label) + 1;
}

function dropLines(point: Point, frame: Frame): Point[][] {
  if (frame.kind === "triangle") return fromPlot(point, frame).map((value, i) => [point, gridLine(value, i, frame)[0]]);
  return [
    [point, [point[0], 0]],
    [point, [0, point[1]]],
  ];
}
