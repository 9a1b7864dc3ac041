import { ThermoError } from "../errors.ts";
import { dot, type Vector } from "../numerics/vectors.ts";
import { requireFinite, requireSameLength } from "../validate.ts";
import { parseFormula } from "./formula.ts";
import { requireSpeciesCount } from "./stoichiometry.ts";
import { nullSpace, reduceRows } from "./tableau.ts";

/** The elements of some formulas in order of appearance, and `atoms[element][species]`. */
export function elementMatrix(formulas: readonly string[]): { elements: string[]; atoms: number[][] } {
  requireSpeciesCount(formulas.length);
  const molecules = formulas.map(parseFormula);
  const elements = [...new Set(molecules.flatMap((molecule) => Object.keys(molecule)))];
  return { elements, atoms: elements.map((element) => molecules.map((molecule) => molecule[element] ?? 0)) };
}

/** Refuses a reaction that gains or loses atoms, allowing for coefficients such as 1/3 rounded to four figures. */
export function requireBalancedReaction(formulas: readonly string[], nu: Vector): void {
  requireSameLength({ formulas, nu });
  for (const coefficient of nu) requireFinite(coefficient, "Every stoichiometric coefficient");
  const { elements, atoms } = elementMatrix(formulas);
  const sizes = nu.map(Math.abs);
  const unbalanced = elements.filter((_, k) => Math.abs(dot(atoms[k], nu)) > 1e-3 * dot(atoms[k], sizes));
  if (unbalanced.length > 0) {
    throw new ThermoError("invalid-input", `The reaction is not balanced in ${unbalanced.join(" and ")}.`);
  }
}

/** A full set of independent balanced reactions, `nu[reaction][species]`. Each makes one mole of a later species. */
export function independentReactions(formulas: readonly string[]): number[][] {
  return nullSpace(reduceRows(elementMatrix(formulas).atoms, formulas.keys()), formulas.length);
}
