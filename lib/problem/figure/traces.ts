import { range } from "d3-array";
import { EvaluationError } from "../expression/errors.ts";
import { requireSameLength, withVariable, type Runtime } from "../expression/runtime.ts";
import type { NumberType } from "../expression/types.ts";
import { unlessItFails } from "../graph/evaluation.ts";
import { fromShownUnit } from "../graph/shown-units.ts";
import { shareOf, valueAt, type Scale } from "./frame.ts";
import type { Mark } from "./marks.ts";

const SAMPLES = 160;

/** Positions in the axes' units, joined in order. */
export type Trace = number[][];

/** The x axis, over which a formula of its variable is sampled. */
export interface Abscissa {
  scale: Scale;
  type: NumberType;
}

export function tracesOf(mark: Mark, runtime: Runtime, abscissa: () => Abscissa): Trace[] {
  if (mark.sampled) return sampledTraces(mark, mark.sampled, runtime, abscissa());
  const starts = mark.at.run(runtime);
  if (!mark.to) return [starts];
  const ends = mark.to.run(runtime);
  if (mark.kind === "area") return [[...starts, ...ends.toReversed()]];
  if (!mark.at.isList) return ends.map((end) => [starts[0], end]);
  if (mark.to.isList) requireSameLength(starts, ends);
  return starts.map((start, i) => [start, ends[i] ?? ends[0]]);
}

/** The samples depend on the axis alone, never on the curve's shape. Where the formula has no value, it has a gap. */
function sampledTraces(
  { at }: Mark,
  { variable, between }: NonNullable<Mark["sampled"]>,
  runtime: Runtime,
  { scale, type }: Abscissa,
): Trace[] {
  const [low, high] = between?.map(({ run }) => run(runtime) as number) ?? [scale.from, scale.to];
  if (!(low < high)) throw new EvaluationError("must run between a lower and a higher value");
  const isBetween = (share: number): boolean => share > shareOf(low, scale) && share < shareOf(high, scale);
  const shares = range(SAMPLES + 1).map((i) => i / SAMPLES);
  const samples = [low, ...shares.filter(isBetween).map((share) => valueAt(share, scale)), high];
  const positionAt = (x: number): number[] =>
    withVariable(runtime, variable, fromShownUnit(x, type), () => at.run(runtime)[0]);

  const traces: Trace[] = [[]];
  for (const x of samples) {
    const position = unlessItFails(() => positionAt(x));
    if (position) traces[traces.length - 1].push(position);
    else traces.push([]);
  }
  // With no value anywhere, the formula is run once more to say why.
  return traces.some(({ length }) => length > 0) ? traces : [[positionAt(low)]];
}
