import { least, pairs, range } from "d3-array";
import type { Drawing, DrawnMark } from "./drawing.ts";
import type { Point } from "./frame.ts";
import { OUTLINES } from "./grid-svg.ts";
import { spokenText } from "./spoken-text.ts";

// As shares of the plot on a phone, where labels take the most room.
const LETTER_WIDTH = 0.025;
const LINE_HEIGHT = 0.075;
const GAP = 0.004;
const OVERHANG = 0.04;
const INK_CELLS = 60;
const COST = { ink: 1, overlap: 25, outside: 60, preference: 0.2 };

/** Which way a label lies from its anchor: −1, 0 or 1 to the right, and the same upward. */
type Side = [number, number];
// prettier-ignore
const AROUND: Side[] = [[1, 1], [-1, 1], [1, -1], [-1, -1], [0, 1], [0, -1], [1, 0], [-1, 0]];
// prettier-ignore
const BESIDE_A_LINE: Side[] = [[0, 1], [0, -1], [1, 0], [-1, 0], [1, 1], [-1, 1], [1, -1], [-1, -1]];

export interface PlacedLabel {
  mark: DrawnMark;
  anchor: Point;
  side: Side;
}

type Box = [Point, Point];

/** Puts each label on the side of its mark where it covers the least. */
export function placeLabels({ marks, frame }: Drawing): PlacedLabel[] {
  const ink = inkOf([...marks, { kind: "line", paths: [OUTLINES[frame.kind]] }]);
  const taken: Box[] = [];
  const labelled = marks.filter(({ label, hasMany }) => label && !hasMany);
  return labelled.map((mark) => {
    const [path] = mark.paths;
    const anchor = pointAlong(path[0], path[path.length - 1], 0.5);
    const sides: Side[] = mark.kind === "text" ? [[0, 0], ...BESIDE_A_LINE] : path.length > 1 ? BESIDE_A_LINE : AROUND;
    const width = LETTER_WIDTH * (spokenText(mark.label).length + 1);
    const costOf = (side: Side): number =>
      costOfBox(boxAt(anchor, side, width), ink, taken) + COST.preference * sides.indexOf(side);
    const side = least(sides, costOf) ?? sides[0];
    taken.push(boxAt(anchor, side, width));
    return { mark, anchor, side };
  });
}

function boxAt([x, y]: Point, [right, up]: Side, width: number): Box {
  const [left, bottom] = [x + right * GAP + ((right - 1) * width) / 2, y + up * GAP + ((up - 1) * LINE_HEIGHT) / 2];
  return [
    [left, bottom],
    [left + width, bottom + LINE_HEIGHT],
  ];
}

function costOfBox(box: Box, ink: Point[], taken: Box[]): number {
  const overlaps = ([low, high]: Box): boolean => [0, 1].every((i) => low[i] < box[1][i] && high[i] > box[0][i]);
  return (
    COST.ink * ink.filter((point) => overlaps([point, point])).length +
    COST.overlap * taken.filter(overlaps).length +
    COST.outside * box.flat().filter((share) => share < -OVERHANG || share > 1 + OVERHANG).length
  );
}

/** One point for each small cell of the plot that a mark passes through. */
function inkOf(marks: Pick<DrawnMark, "kind" | "paths">[]): Point[] {
  const cells = new Map<number, Point>();
  const paint = (point: Point): void => {
    cells.set(Math.round(point[0] * INK_CELLS) * (INK_CELLS + 1) + Math.round(point[1] * INK_CELLS), point);
  };
  for (const { kind, paths } of marks) {
    if (kind === "text" || kind === "area") continue;
    paths.flat().forEach(paint);
    for (const [start, end] of kind === "points" ? [] : paths.flatMap((path) => pairs(path))) {
      const count = Math.ceil(INK_CELLS * Math.hypot(end[0] - start[0], end[1] - start[1]));
      for (const i of range(count)) paint(pointAlong(start, end, i / count));
    }
  }
  return [...cells.values()];
}

function pointAlong([x, y]: Point, [toX, toY]: Point, share: number): Point {
  return [x + share * (toX - x), y + share * (toY - y)];
}
