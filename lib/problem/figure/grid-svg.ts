import { numberInText } from "../present/print-value.ts";
import type { Drawing } from "./drawing.ts";
import { shareOf, toPlot, type Frame, type Point } from "./frame.ts";
import type { Grid } from "./grid.ts";
import { pathSvg, stretched, textSvg } from "./svg-shapes.ts";

// What fits along the x axis on a phone, counting a space after each number.
const LETTERS_ACROSS = 42;
const TRIANGLE_TICK = 0.025;
// prettier-ignore
export const OUTLINES: Record<Frame["kind"], Point[]> = {
  axes: [[0, 0], [1, 0], [1, 1], [0, 1], [0, 0]],
  triangle: [[0, 0], [1, 0], [0.5, 1], [0, 0]],
};

export function gridSvg({ frame, axes }: Drawing): string {
  const lines = (rank: "minor" | "major"): string => {
    const paths = axes.flatMap((grid, axis) => grid[rank].map((value) => gridLine(value, axis, frame)));
    return pathSvg(paths, `figure-grid-${rank}`);
  };
  const numbers = axes.flatMap((grid, axis) => numbersOn(grid, axis, frame));
  const ticks = frame.kind === "triangle" ? numbers.map(({ tick }) => tick) : [];
  return (
    stretched(lines("minor") + lines("major") + pathSvg([OUTLINES[frame.kind], ...ticks], "figure-outline")) +
    numbers.map(({ svg }) => svg).join("")
  );
}

/** The line on which one coordinate has `value`. It starts at the edge where that coordinate is numbered. */
export function gridLine(value: number, axis: number, frame: Frame): [Point, Point] {
  if (frame.kind === "axes") {
    const share = shareOf(value, frame.scales[axis]);
    const end = (across: number): Point => (axis === 0 ? [share, across] : [across, share]);
    return [end(0), end(1)];
  }
  const end = (partner: number): Point =>
    toPlot([0, 0, 0].with(axis, value).with((axis + partner) % 3, 1 - value), frame);
  return [end(2), end(1)];
}

function numbersOn(grid: Grid, axis: number, frame: Frame): { tick: Point[]; svg: string }[] {
  const isTriangle = frame.kind === "triangle";
  const side = (isTriangle ? ["left", "below", "right"] : ["below", "left"])[axis];
  const values = isTriangle ? [0.2, 0.4, 0.6, 0.8] : axis === 0 ? asManyAsFit(grid) : grid.major;
  return values.map((value) => {
    const [start, end] = gridLine(value, axis, frame);
    // A triangle's tick goes on in the direction of its line, which shows which way to read.
    const beyond = isTriangle ? TRIANGLE_TICK / (1 - value) : 0;
    const tip: Point = [start[0] + beyond * (start[0] - end[0]), start[1] + beyond * (start[1] - end[1])];
    return { tick: [start, tip], svg: textSvg(tip, numberInText(value), `figure-number-${side}`) };
  });
}

function asManyAsFit({ major }: Grid): number[] {
  const widest = Math.max(...major.map((value) => numberInText(value).length + 1));
  const stride = Math.ceil((widest * (major.length - 1)) / LETTERS_ACROSS) || 1;
  const start = Math.max(major.indexOf(0), 0);
  return major.filter((_, i) => (i - start) % stride === 0);
}
