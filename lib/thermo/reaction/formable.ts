import { ThermoError } from "../errors.ts";
import type { Matrix } from "../numerics/vectors.ts";
import { pivotOn, reduceRows, type TableauRow } from "./tableau.ts";

const MAX_PIVOTS = 10_000;

/** Those of the `absent` species, by ascending index, that no sum of the reactions makes without using up another. */
export function unformableSpecies(nu: Matrix, absent: readonly number[]): number[] {
  const rows = reduceRows(nu, absent);
  return absent.filter((species) => !canForm(rows, absent, species));
}

/** The simplex method on a cone. Always taking the lowest index (Bland's rule) keeps it from cycling. */
function canForm(start: readonly TableauRow[], absent: readonly number[], species: number): boolean {
  let rows = start;
  for (let count = 0; count < MAX_PIVOTS; count++) {
    const makers = rows.filter((row) => row.nu[species] > 0);
    if (makers.length === 0) return false;
    const maker = makers.reduce((a, b) => (b.pivot < a.pivot ? b : a));
    const lacking = absent.find((i) => maker.nu[i] < 0);
    if (lacking === undefined) return true;
    rows = pivotOn(rows, maker, lacking);
  }
  throw new ThermoError("not-converged", "The species that these reactions can form could not be settled.");
}
