import { dot, type Matrix, type Vector } from "../numerics/vectors.ts";
import type { Nrtl, Uniquac, Wilson } from "./model.ts";

const HALF_COORDINATION_NUMBER = 5;

/** ln γ of each component as a function of the mole fractions, at one temperature. */
export type LnGamma = (x: Vector) => number[];

/** Wilson, J. Am. Chem. Soc. 86, 127 (1964). */
export function wilsonAt({ a, b }: Wilson, T: number): LnGamma {
  return wilsonForm(a.map((row, i) => row.map((entry, j) => Math.exp(entry + b[i][j] / T))));
}

/** Renon and Prausnitz, AIChE J. 14, 135 (1968). */
export function nrtlAt({ b, alpha }: Nrtl, T: number): LnGamma {
  const tau = b.map((row) => row.map((entry) => entry / T));
  const G = tau.map((row, i) => row.map((entry, j) => Math.exp(-alpha[i][j] * entry)));
  return (x) => {
    const totals = x.map((_, j) => x.reduce((total, xk, k) => total + xk * G[k][j], 0));
    const means = totals.map((whole, j) => x.reduce((total, xk, k) => total + xk * G[k][j] * tau[k][j], 0) / whole);
    return means.map((mean, i) =>
      x.reduce((total, xj, j) => total + (xj * G[i][j] * (tau[i][j] - means[j])) / totals[j], mean),
    );
  };
}

/** Abrams and Prausnitz, AIChE J. 21, 116 (1975). The residual part is Wilson's form in the area fractions. */
export function uniquacAt({ b, r, q }: Uniquac, T: number): LnGamma {
  const residualPerArea = wilsonForm(b.map((row, i) => row.map((_, j) => Math.exp(b[j][i] / T))));
  return (x) => {
    const meanVolume = dot(r, x);
    const meanArea = dot(q, x);
    return residualPerArea(x.map((xi, i) => (xi * q[i]) / meanArea)).map((residual, i) => {
      const volume = r[i] / meanVolume;
      const shape = (volume * meanArea) / q[i];
      return (
        1 - volume + Math.log(volume) + q[i] * (residual - HALF_COORDINATION_NUMBER * (1 - shape + Math.log(shape)))
      );
    });
  };
}

function wilsonForm(lambda: Matrix): LnGamma {
  return (x) => {
    const totals = lambda.map((row) => dot(row, x));
    return totals.map((own, i) =>
      x.reduce((total, xk, k) => total - (xk * lambda[k][i]) / totals[k], 1 - Math.log(own)),
    );
  };
}
