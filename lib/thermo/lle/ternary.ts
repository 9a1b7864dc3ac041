import { requireActivityModel, type ActivityModel } from "../activity/model.ts";
import { ThermoError } from "../errors.ts";
import {
  addScaled,
  distance,
  dot,
  evenlySpaced,
  largest,
  normalize,
  subtract,
  type Vector,
} from "../numerics/vectors.ts";
import { neighboringTieLine, tieLineThrough, type TieLine } from "./tie-lines.ts";

const LONGEST_STEP = 0.015;
const SHORTEST_STEP = 4e-6;
const MAX_ATTEMPTS = 1000;
const MAX_SPREAD = 30;
const SHORT_TIE_LINE = 0.02;
const EDGE_FEEDS = evenlySpaced(0.01, 0.99, 50);

export interface TernaryDiagram {
  /** Closely spaced, from the partly miscible edge inward. Each keeps its ends in the same order. */
  tieLines: TieLine[];
  /** Up the first ends of the tie lines, through any plait point, and down the second ends. */
  binodal: Vector[];
  /** Null when the two-liquid region is a band that reaches another edge. */
  plaitPoint: Vector | null;
}

/** The two-liquid region of a ternary at T in K, from the first pair that is partly miscible: 1–2, 1–3, then 2–3. */
export function ternaryDiagram(model: ActivityModel, T: number): TernaryDiagram {
  requireActivityModel(model, 3);
  const tieLines = march(model, T, edgeTieLine(model, T));
  const last = tieLines[tieLines.length - 1];
  // The binodal is a parabola at the plait point, so a short tie line's midpoint is that point to second order.
  const plaitPoint = distance(...last) < SHORT_TIE_LINE ? midpoint(last) : null;
  const up = tieLines.map(([first]) => first);
  const down = tieLines.map(([, second]) => second).reverse();
  return { tieLines, binodal: plaitPoint ? [...up, plaitPoint, ...down] : [...up, ...down], plaitPoint };
}

/** `count` of a diagram's tie lines, from 1 to 30, starting at the edge and evenly spread across the region. */
export function spreadTieLines({ tieLines }: TernaryDiagram, count: number): TieLine[] {
  if (!(Number.isInteger(count) && count >= 1 && count <= MAX_SPREAD)) {
    throw new ThermoError("invalid-input", `Ask for from 1 to ${MAX_SPREAD} tie lines, not ${count}.`);
  }
  const depths = tieLines.map((tieLine) => distance(midpoint(tieLine), midpoint(tieLines[0])));
  const spacing = largest(depths) / count;
  return Array.from({ length: count }, (_, i) => tieLines[depths.findIndex((depth) => depth >= i * spacing)]);
}

function edgeTieLine(model: ActivityModel, T: number): TieLine {
  for (const absent of [2, 1, 0]) {
    for (const share of EDGE_FEEDS) {
      const tieLine = tieLineThrough(model, [share, 1 - share].toSpliced(absent, 0, 0), T);
      if (tieLine) return tieLine;
    }
  }
  throw new ThermoError("no-solution", "Every pair of these liquids mixes in all proportions.");
}

/** Splits a feed just beyond the middle of each tie line, in steps that shrink as the region runs out. */
function march(model: ActivityModel, T: number, edge: TieLine): TieLine[] {
  const tieLines = [edge];
  const inward = Math.sign(normal(edge)[edge[0].indexOf(0)]);
  let step = LONGEST_STEP;
  for (let attempt = 0; attempt < MAX_ATTEMPTS && step > SHORTEST_STEP; attempt++) {
    const last = tieLines[tieLines.length - 1];
    const z = addScaled(midpoint(last), inward * step, normal(last));
    const next = z.every((fraction) => fraction > 0) ? neighboringTieLine(model, z, T, last) : undefined;
    const isReversed = next && dot(subtract(...next), subtract(...last)) < 0;
    if (next) tieLines.push(isReversed ? [next[1], next[0]] : next);
    step = next ? Math.min(step, distance(...next) ** 2 / 4) : step / 2;
  }
  return tieLines;
}

function midpoint([first, second]: TieLine): Vector {
  return normalize(addScaled(first, 1, second));
}

/** The unit vector at right angles to a tie line, in the plane of the triangle. */
function normal(tieLine: TieLine): Vector {
  const [a, b, c] = subtract(...tieLine);
  const across = [b - c, c - a, a - b];
  return across.map((part) => part / Math.hypot(...across));
}
