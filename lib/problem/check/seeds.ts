/** How many variants a check draws. */
export const DEFAULT_SEEDS = 200;
export const CONFIRMING_SEEDS = 1000;
export const MAX_SEEDS = 100_000;
