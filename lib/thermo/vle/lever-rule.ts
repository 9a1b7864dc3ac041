import { ThermoError } from "../errors.ts";
import { requireFraction } from "../validate.ts";

/**
 * The fractions L and V of a feed z that lie at the ends x and y of a tie line, all given as fractions of one
 * component. A feed beyond an end is wholly that phase. It serves two liquids as well.
 */
export function leverRule({ x, y, z }: { x: number; y: number; z: number }): { L: number; V: number } {
  requireFraction(x, "x");
  requireFraction(y, "y");
  requireFraction(z, "z");
  if (x === y) throw new ThermoError("no-solution", "The lever rule needs phases of different composition.");
  const share = (arm: number): number => Math.max(0, Math.min(1, arm / (y - x)));
  return { L: share(y - z), V: share(z - x) };
}
