import { dot, squareMatrix, zeros, type Matrix, type Vector } from "../numerics/vectors.ts";
import type { Nrtl, Uniquac, Wilson } from "./model.ts";

const HALF_COORDINATION_NUMBER = 5;

/** ln γ of each component as a function of the mole fractions, at one temperature. */
export type LnGamma = (x: Vector) => number[];

/** Wilson, J. Am. Chem. Soc. 86, 127 (1964). */
export function wilsonAt({ a, b }: Wilson, T: number): LnGamma {
  return wilsonForm(squareMatrix(b.length, (i, j) => Math.exp(a[i][j] + b[i][j] / T)));
}

/** Renon and Prausnitz, AIChE J. 14, 135 (1968). */
export function nrtlAt({ b, alpha }: Nrtl, T: number): LnGamma {
  // Both are transposed, as the sums run down their columns.
  const G = squareMatrix(b.length, (j, i) => Math.exp((-alpha[i][j] * b[i][j]) / T));
  const tauG = squareMatrix(b.length, (j, i) => (G[j][i] * b[i][j]) / T);
  return (x) => {
    const lnGamma = zeros(x.length);
    for (let j = 0; j < x.length; j++) {
      const total = dot(G[j], x);
      const mean = dot(tauG[j], x) / total;
      lnGamma[j] += mean;
      for (let i = 0; i < x.length; i++) lnGamma[i] += (x[j] * (tauG[j][i] - G[j][i] * mean)) / total;
    }
    return lnGamma;
  };
}

/** Abrams and Prausnitz, AIChE J. 21, 116 (1975). The residual part is Wilson's form in the area fractions. */
export function uniquacAt({ b, r, q }: Uniquac, T: number): LnGamma {
  const residualPerArea = wilsonForm(squareMatrix(b.length, (i, j) => Math.exp(b[j][i] / T)));
  const areaFractions = zeros(b.length);
  return (x) => {
    const meanVolume = dot(r, x);
    const meanArea = dot(q, x);
    for (let i = 0; i < x.length; i++) areaFractions[i] = (x[i] * q[i]) / meanArea;
    const lnGamma = residualPerArea(areaFractions);
    for (let i = 0; i < x.length; i++) {
      const volume = r[i] / meanVolume;
      const shape = (volume * meanArea) / q[i];
      const shapeTerm = HALF_COORDINATION_NUMBER * (1 - shape + Math.log(shape));
      lnGamma[i] = 1 - volume + Math.log(volume) + q[i] * (lnGamma[i] - shapeTerm);
    }
    return lnGamma;
  };
}

function wilsonForm(lambda: Matrix): LnGamma {
  return (x) => {
    const lnGamma = zeros(x.length);
    for (let k = 0; k < x.length; k++) {
      const total = dot(lambda[k], x);
      lnGamma[k] += 1 - Math.log(total);
      for (let i = 0; i < x.length; i++) lnGamma[i] -= (x[k] * lambda[k][i]) / total;
    }
    return lnGamma;
  };
}
