import { drawVariant, NoSoundDrawError } from "../draw/draw-instance.ts";
import type { Variant } from "../draw/instance.ts";
import type { Rejection } from "../draw/soundness.ts";
import type { CompiledTemplate } from "../template/compile-template.ts";

// Past this, a template has shown that it hardly ever draws, and more seeds would only take time.
const MOST_SEEDS_WITHOUT_A_DRAW = 3;
const MOST_UNFAIR_KEPT = 1000;

export interface RejectedDraws {
  rejection: Rejection;
  example: Variant;
  count: number;
}

export interface Sample {
  served: Variant[];
  /** The commonest reason first. */
  rejected: RejectedDraws[];
  /** Draws that were sound but for the hand solution. */
  unfair: Variant[];
  seedsWithoutADraw: number;
}

/** Draws seeds 1 to `seeds`, keeping what was turned down on the way. */
export function sampleOf(
  template: CompiledTemplate,
  seeds: number,
  onProgress?: (done: number, total: number) => void,
): Sample {
  const served: Variant[] = [];
  const unfair: Variant[] = [];
  const rejected = new Map<string, RejectedDraws>();
  const onRejected = (rejection: Rejection, example: Variant): void => {
    const reason = `${rejection.kind} ${rejection.subject}`;
    const group = rejected.get(reason) ?? { rejection, example, count: 0 };
    group.count++;
    rejected.set(reason, group);
    if (rejection.kind === "by-hand" && unfair.length < MOST_UNFAIR_KEPT) unfair.push(example);
  };
  let seedsWithoutADraw = 0;
  for (let seed = 1; seed <= seeds && seedsWithoutADraw < MOST_SEEDS_WITHOUT_A_DRAW; seed++) {
    try {
      served.push(drawVariant(template, seed, onRejected));
    } catch (error) {
      if (!(error instanceof NoSoundDrawError)) throw error;
      seedsWithoutADraw++;
    }
    onProgress?.(seed, seeds);
  }
  return { served, unfair, seedsWithoutADraw, rejected: [...rejected.values()].sort((a, b) => b.count - a.count) };
}
