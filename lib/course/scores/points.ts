const POINTS = new Intl.NumberFormat("en", { maximumFractionDigits: 2 });

export function totalPoints(items: readonly { points: number }[]): number {
  return items.reduce((sum, { points }) => sum + points, 0);
}

export function totalEarned(items: readonly ({ earned: number | null } | null)[]): number {
  return items.reduce((sum, item) => sum + (item?.earned ?? 0), 0);
}

export function formatPoints(points: number): string {
  return POINTS.format(points);
}
