import type { Vector } from "../../thermo/index.ts";

/**
 * The scale of the amounts in a table of trials, with its TeX. A feed may be moles, molar flows or plain numbers, and a
 * function is not told which, so only a ratio to the feed has a unit that is sure.
 */
export function totalFeed(n0: Vector): { total: number; symbol: string } {
  return { total: n0.reduce((a, b) => a + b), symbol: String.raw`n_\text{feed}` };
}
