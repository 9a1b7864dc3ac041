import { totalEarned, totalPoints } from "../scores/points.ts";

export interface Scored {
  earned: number;
  points: number;
}

const ROUNDING = 1e-12;

export function fractionOf(items: Scored[]): number {
  return totalEarned(items) / totalPoints(items);
}

/**
 * The items that are left after dropping the `count` whose loss raises points earned over points possible the most.
 * One is always kept. With unequal points these need not be the lowest percentages, so this is Dinkelbach's iteration:
 * keep the items that lie furthest above the present fraction, until the fraction stops rising.
 */
export function keepBest<Item extends Scored>(items: Item[], count: number): Item[] {
  if (items.length === 0) return [];
  const keptAt = (fraction: number): Item[] =>
    items
      .toSorted((a, b) => b.earned - fraction * b.points - (a.earned - fraction * a.points))
      .slice(0, Math.max(1, items.length - count));

  let kept = keptAt(fractionOf(items));
  for (;;) {
    const next = keptAt(fractionOf(kept));
    if (fractionOf(next) <= fractionOf(kept) + ROUNDING) return kept;
    kept = next;
  }
}
