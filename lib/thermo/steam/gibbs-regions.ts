import coefficients from "./coefficients.json" with { type: "json" };
import { plusLogarithm, powerSeries, type ScaledDerivatives } from "./power-series.ts";
import { IF97, type SteamPhase } from "./water.ts";

// The standard sums powers of 7.1 − π; these are the same terms in π − 7.1.
const REGION_1_TERMS = coefficients.region1.map((term) => ({ ...term, n: term.n * (-1) ** term.I }));

/** From g/RT as a function of reduced pressure (x) and inverse reduced temperature (y). */
function fromGibbsEnergy(region: 1 | 2, T: number, P: number, g: ScaledDerivatives): SteamPhase {
  const RT = IF97.gasConstant * T;
  return {
    region,
    v: (RT * g.x) / P,
    h: RT * g.y,
    s: IF97.gasConstant * (g.y - g.value),
    u: RT * (g.y - g.x),
    cp: -IF97.gasConstant * g.yy,
    speedOfSound: Math.sqrt((RT * g.x ** 2) / ((g.x - g.xy) ** 2 / g.yy - g.xx)),
  };
}

/** The liquid up to 623.15 K. */
export function region1(T: number, P: number): SteamPhase {
  return fromGibbsEnergy(1, T, P, powerSeries(REGION_1_TERMS, P / 16.53e6, 1386 / T, 7.1, 1.222));
}

/** The vapor, away from the critical point. */
export function region2(T: number, P: number): SteamPhase {
  const pi = P / 1e6;
  const tau = 540 / T;
  const ideal = powerSeries(coefficients.region2Ideal, 1, tau);
  const g = plusLogarithm(powerSeries(coefficients.region2Residual, pi, tau, 0, 0.5), 1, pi);
  return fromGibbsEnergy(2, T, P, { ...g, value: g.value + ideal.value, y: g.y + ideal.y, yy: g.yy + ideal.yy });
}
