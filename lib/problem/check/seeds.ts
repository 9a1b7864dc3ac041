/** How many variants a check draws. */
export const DEFAULT_SEEDS = 200;
export const MAX_SEEDS = 100_000;
