import { numberToText, roundToDigits } from "../../units/index.ts";
import { entriesOf, limitAround } from "../answers/entries.ts";
import { findingAt, type Finding } from "../check/report.ts";
import type { Variant } from "../draw/instance.ts";
import { fromShownUnit, inShownUnit } from "../graph/shown-units.ts";
import type { Part, Target } from "../template/parts.ts";
import type { Axis, Figure } from "./compile-figure.ts";
import { FigureError, tryToDraw, type Drawing } from "./drawing.ts";
import { shareOf } from "./frame.ts";
import { readingErrorAt, type Grid } from "./grid.ts";
import { axesFor } from "./placement.ts";

const HAIR = 1e-9;
// A phase diagram costs far more than a draw, so past this many variants only some are drawn.
const ALL_DRAWN_UP_TO = 200;
const THEN_ONE_IN = 4;

/** Faults with the same `subject` are reported once. */
type Fault = Pick<Finding, "kind" | "message" | "advice"> & { subject: string };

/** Draws every figure for many variants, and holds each part that is read from one against its grid. */
export function figureFindings(served: readonly Variant[]): Finding[] {
  const groups = new Map<string, { fault: Fault; example: Variant; variants: Set<Variant> }>();
  const tried = served.filter((_, i) => i < ALL_DRAWN_UP_TO || i % THEN_ONE_IN === 0);
  for (const variant of tried) {
    for (const fault of [...variant.template.figures.values()].flatMap((figure) => faultsOf(figure, variant))) {
      const id = `${fault.kind} ${fault.subject}`;
      const group = groups.get(id) ?? { fault, example: variant, variants: new Set() };
      groups.set(id, group);
      group.variants.add(variant);
    }
  }
  return [...groups.values()].map(({ fault: { kind, message, advice }, example, variants: { size } }) => {
    const often = `${size} of ${tried.length} variants`;
    return findingAt(example, { kind, advice, severity: "error", message: `${message} (in ${often})` });
  });
}

function faultsOf(figure: Figure, variant: Variant): Fault[] {
  const drawing = tryToDraw(figure, variant, "solution");
  if (!(drawing instanceof FigureError)) {
    const parts = variant.template.parts.filter((part) => part.figure === figure);
    return parts.flatMap((part) => readingFaults(part, figure, drawing, variant));
  }
  return [
    {
      kind: "bad-figure",
      subject: drawing.message.split(":")[0],
      message: `Figure ${figure.name} cannot be drawn: ${drawing.message}`,
      advice: "Mend that formula or the limits of the axes, or rule out such variants with a require.",
    },
  ];
}

function readingFaults(part: Part, figure: Figure, drawing: Drawing, variant: Variant): Fault[] {
  const handles = part.kind === "table" ? part.placement?.handles : undefined;
  const entries = entriesOf(part, variant);
  if (handles && entries.length !== new Set(handles.flat()).size)
    return [offFigure(part, figure, "its answer does not have three fractions")];
  return entries.flatMap(({ target, outcomeIn }, cell) => {
    if (!target) return [];
    const key = outcomeIn(variant.key)[0] as number;
    const axes = handles ? [Math.max(...handles.map((cells) => cells.indexOf(cell)))] : axesFor(target, figure);
    const errors = axes.flatMap((i) => readingError(key, target, figure.axes[i], drawing.axes[i]) ?? []);
    if (errors.length === 0) return offFigure(part, figure, `${target.node.name} = ${numberToText(key, 4)}`);
    const [finest, allowed] = [Math.min(...errors), limitAround(Math.abs(key), target.tolerance)];
    return allowed >= finest * (1 - HAIR) ? [] : tooFine(part, figure, target, allowed, finest);
  });
}

/** In the target's unit; nothing if the key lies beyond the axis. */
function readingError(key: number, { type }: Target, axis: Axis, grid: Grid): number | undefined {
  const onAxis = inShownUnit(fromShownUnit(key, type), axis.type);
  const share = shareOf(onAxis, grid.scale);
  // A difference between two readings has no place of its own on the axis.
  const isSpan = type.difference && !axis.type.difference && !grid.scale.log;
  if (!isSpan && !(share >= -HAIR && share <= 1 + HAIR)) return undefined;
  const error = fromShownUnit(readingErrorAt(onAxis, grid), { ...axis.type, difference: true });
  return inShownUnit(error, { ...type, difference: true });
}

function offFigure(part: Part, figure: Figure, detail: string): Fault {
  return {
    kind: "off-figure",
    subject: part.id,
    message: `The key of part ${part.id} lies off figure ${figure.name}: ${detail}`,
    advice: "Widen the axes with from and to, or rule out such variants with a require.",
  };
}

function tooFine(part: Part, figure: Figure, { node }: Target, allowed: number, readable: number): Fault {
  const [tolerance, grid] = [allowed, readable].map((value) => numberToText(roundToDigits(value, 3)));
  return {
    kind: "finer-than-grid",
    subject: `${part.id} ${node.name}`,
    message: `Part ${part.id} asks for ${node.name} within ${tolerance}, but figure ${figure.name} can be read only to ${grid}`,
    advice: "Loosen the tolerance, or narrow the axis.",
  };
}
