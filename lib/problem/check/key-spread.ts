import { numberToText } from "../../units/index.ts";
import { entriesOf, limitAround } from "../answers/entries.ts";
import { keyOf } from "../answers/solve.ts";
import type { Variant } from "../draw/instance.ts";
import { unlessItFails } from "../graph/evaluation.ts";
import type { Part, Target } from "../template/parts.ts";
import { findingAt, percent, type Finding } from "./report.ts";
import type { Sample } from "./sample.ts";

const MOST_FOR_ONE_GUESS = 0.5;
// With two options, one of them is bound to be right at least half the time.
const MOST_FOR_ONE_OPTION = 0.7;
// As shares of the median key: for keys of both signs, and for a difference that keeps its sign.
const NEAR_ZERO_CROSSING = 0.1;
const NEAR_ZERO_DIFFERENCE = 0.01;

interface SampledKey {
  value: number;
  variant: Variant;
}

/** What the keys of many variants show together: one guess that usually passes, or a key too near zero. */
export function keySpreadFindings({ served, unfair }: Sample): Finding[] {
  const all = [...served, ...unfair];
  return all[0].template.parts.flatMap((part) => {
    if (part.kind === "choice" || part.kind === "expression") return sameKeyFindings(part, served);
    const targets = part.kind === "number" ? [part.target] : part.targets;
    return targets.flatMap((target) => [
      ...guessFindings(part, target, keysOf(part, target, served)),
      ...nearZeroFindings(part, target, keysOf(part, target, all)),
    ]);
  });
}

function keysOf(part: Part, target: Target, variants: readonly Variant[]): SampledKey[] {
  return variants.flatMap((variant) =>
    entriesOf(part, variant)
      .filter((entry) => entry.target === target)
      .map((entry) => ({ variant, value: entry.outcomeIn(variant.key)[0] as number })),
  );
}

function guessable(part: Part, variant: Variant, guess: string, share: number): Finding {
  return findingAt(variant, {
    kind: "guessable",
    severity: "error",
    message: `Part ${part.id} can be guessed: ${guess} passes on ${percent(share)} of variants`,
    advice:
      part.kind === "choice"
        ? "Shift the ranges so that other options are right more often."
        : "Widen the ranges of the givens that it depends on, or tighten the tolerance.",
  });
}

function sameKeyFindings(part: Part, served: readonly Variant[]): Finding[] {
  const groups = new Map<string, Variant[]>();
  for (const variant of served) {
    const key = unlessItFails(() => String(keyOf(part, variant).value));
    if (key !== null)
      groups
        .set(key, groups.get(key) ?? [])
        .get(key)
        ?.push(variant);
  }
  const most = part.kind === "choice" ? MOST_FOR_ONE_OPTION : MOST_FOR_ONE_GUESS;
  const common = [...groups].filter(([, variants]) => variants.length > most * served.length);
  return common.map(([key, variants]) => guessable(part, variants[0], `"${key}"`, variants.length / served.length));
}

/** The best guess is where the most windows of accepted answers overlap. */
function guessFindings(part: Part, { tolerance, type }: Target, keys: readonly SampledKey[]): Finding[] {
  const edges = keys.flatMap((key) => {
    const limit = limitAround(Math.abs(key.value), tolerance);
    return [
      { at: key.value - limit, change: 1, key },
      { at: key.value + limit, change: -1, key },
    ];
  });
  edges.sort((a, b) => a.at - b.at || b.change - a.change);
  let open = 0;
  let best = { open: 0, edge: 0 };
  for (const [edge, { change }] of edges.entries()) {
    open += change;
    if (open > best.open) best = { open, edge };
  }
  if (best.open <= MOST_FOR_ONE_GUESS * keys.length) return [];
  const guess = numberToText((edges[best.edge].at + edges[best.edge + 1].at) / 2, 4);
  return [
    guessable(
      part,
      edges[best.edge].key.variant,
      `the one guess ${guess}${type.unit === "1" ? "" : ` ${type.unit}`}`,
      best.open / keys.length,
    ),
  ];
}

function nearZeroFindings(part: Part, { tolerance, node }: Target, keys: readonly SampledKey[]): Finding[] {
  if (tolerance.absolute > 0) return [];
  const bySize = keys.toSorted((a, b) => Math.abs(a.value) - Math.abs(b.value));
  const [smallest] = bySize;
  const median = Math.abs(bySize[Math.floor(bySize.length / 2)].value);
  const changesSign = keys.some(({ value }) => value < 0) && keys.some(({ value }) => value > 0);
  const expression = node.formula?.expression;
  const isDifference = expression?.kind === "arithmetic" && expression.operator === "-";
  const nearShare = changesSign ? NEAR_ZERO_CROSSING : isDifference ? NEAR_ZERO_DIFFERENCE : 0;
  if (Math.abs(smallest.value) > nearShare * median) return [];
  return [
    findingAt(smallest.variant, {
      kind: "near-zero",
      severity: "error",
      message: `Part ${part.id} has a key near zero (${numberToText(smallest.value, 3)}, against a usual ${numberToText(median, 3)}) and no absolute tolerance`,
      advice: `Add an absolute tolerance, such as { relative: ${tolerance.relative}, absolute: ${Number((0.005 * median || 0.001).toPrecision(1))} }, or require a key away from zero.`,
    }),
  ];
}
