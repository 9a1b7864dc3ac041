import { ThermoError } from "../errors.ts";
import { dot, type Matrix, type Vector } from "../numerics/vectors.ts";
import { requireEach } from "../pure/require-each.ts";
import type { AtTemperature } from "../pure/thermal-energy.ts";
import {
  MAX_COMPONENTS,
  requireComposition,
  requireFinite,
  requirePositive,
  requireSquareMatrix,
} from "../validate.ts";
import { pitzerAbbott } from "./correlations.ts";

/** K, Pa and m³/mol. */
export interface VirialConstants {
  Tc: number;
  Pc: number;
  Vc: number;
  omega: number;
}

type CriticalSize = Pick<VirialConstants, "Tc" | "Vc">;

/** Tc₁₂ = (1 − k₁₂) √(Tc₁Tc₂) and Vc₁₂ = (Vc₁^⅓ + Vc₂^⅓)³/8: all that `mcGlashanPotter` needs for a pair. */
export function crossCriticalSize(first: CriticalSize, second: CriticalSize, kij = 0): CriticalSize {
  for (const { Tc, Vc } of [first, second]) requireEach(requirePositive, { Tc, Vc });
  requirePositive(1 - kij, "1 − kij");
  return {
    Tc: (1 - kij) * Math.sqrt(first.Tc * second.Tc),
    Vc: (Math.cbrt(first.Vc) + Math.cbrt(second.Vc)) ** 3 / 8,
  };
}

/** Prausnitz's combining rules: as `crossCriticalSize`, with ω and Zc = Pc Vc/(R Tc) as arithmetic means. */
export function crossCriticalConstants(first: VirialConstants, second: VirialConstants, kij = 0): VirialConstants {
  for (const { Pc, omega } of [first, second]) {
    requirePositive(Pc, "Pc");
    requireFinite(omega, "omega");
  }
  const { Tc, Vc } = crossCriticalSize(first, second, kij);
  const meanZcR = ((first.Pc * first.Vc) / first.Tc + (second.Pc * second.Vc) / second.Tc) / 2;
  return { Tc, Pc: (meanZcR * Tc) / Vc, Vc, omega: (first.omega + second.omega) / 2 };
}

/** Every Bij of a mixture, m³/mol, by `pitzerAbbott` with `crossCriticalConstants`. */
export function secondVirialMatrix(
  mixture: AtTemperature & { components: readonly VirialConstants[]; kij?: Matrix },
): number[][] {
  const { T, gasConstant, components, kij } = mixture;
  if (components.length === 0 || components.length > MAX_COMPONENTS) {
    throw new ThermoError("invalid-input", `A mixture has from 1 to ${MAX_COMPONENTS} components.`);
  }
  if (kij) requireSymmetric(kij, "kij", components.length);
  return components.map((first, i) =>
    components.map((second, j) => {
      const pair = i === j ? first : crossCriticalConstants(first, second, kij?.[i][j]);
      return pitzerAbbott({ ...pair, T, gasConstant }).B;
    }),
  );
}

function isSame(a: number, b: number): boolean {
  return Math.abs(a - b) <= 1e-9 * Math.abs(a);
}

function requireSymmetric(matrix: Matrix, name: string, size: number): void {
  requireSquareMatrix(matrix, name, size);
  if (!matrix.every((row, i) => row.every((entry, j) => isSame(entry, matrix[j][i])))) {
    throw new ThermoError("invalid-input", `${name} must not change when two of its indices are swapped.`);
  }
}

/** Σj yj Bij for each i. */
export function secondVirialSums(y: Vector, Bij: Matrix): number[] {
  requireComposition(y, "y");
  requireSymmetric(Bij, "Bij", y.length);
  return Bij.map((row) => dot(row, y));
}

/** Σj Σk yj yk Cijk for each i. */
export function thirdVirialSums(y: Vector, Cijk: readonly Matrix[]): number[] {
  requireComposition(y, "y", Cijk.length);
  for (const layer of Cijk) requireSymmetric(layer, "Cijk", y.length);
  for (const k of y.keys()) {
    const slice = Cijk.map((layer) => layer[k]);
    requireSymmetric(slice, "Cijk", y.length);
  }
  return Cijk.map((layer) => dot(y, secondVirialSums(y, layer)));
}

/** B = Σi Σj yi yj Bij. Exact. */
export function mixtureSecondVirial(y: Vector, Bij: Matrix): number {
  return dot(y, secondVirialSums(y, Bij));
}

/** C = Σi Σj Σk yi yj yk Cijk. Exact. */
export function mixtureThirdVirial(y: Vector, Cijk: readonly Matrix[]): number {
  return dot(y, thirdVirialSums(y, Cijk));
}
