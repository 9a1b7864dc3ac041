import { ThermoError } from "../errors.ts";
import { differentiate, integrate, linearFit, type Vector } from "../numerics/index.ts";
import { requireTable } from "../numerics/tables.ts";
import { sum } from "../numerics/vectors.ts";
import { requireFraction, requirePositive, requireSameLength } from "../validate.ts";

const COMPOSITION_STEP = 1e-3;

/** ln γ of one component of a binary, as a function of x1. */
type BinaryLnGamma = (x1: number) => number;

/** x1 dln γ1/dx1 + x2 dln γ2/dx1, which is zero at every x1 for a consistent pair at constant T and P. */
export function gibbsDuhemResidual(lnGamma1: BinaryLnGamma, lnGamma2: BinaryLnGamma, x1: number): number {
  requireFraction(x1, "x1");
  return differentiate((x) => x1 * lnGamma1(x) + (1 - x1) * lnGamma2(x), x1, COMPOSITION_STEP);
}

/** ln γ2 at x1 < 1 from ln γ1 alone: the Gibbs–Duhem equation integrated by parts from pure 2. */
export function lnGamma2FromGibbsDuhem(lnGamma1: BinaryLnGamma, x1: number): number {
  requireFraction(x1, "x1");
  if (x1 === 1) throw new ThermoError("invalid-input", "x1 must be below 1 to integrate the Gibbs–Duhem equation.");
  return integrate((x) => lnGamma1(x) / (1 - x) ** 2, 0, x1) - (x1 / (1 - x1)) * lnGamma1(x1);
}

/**
 * The area test of Redlich and Kister (Ind. Eng. Chem. 40, 345, 1948) on isothermal data with x1 rising: the areas of
 * ln(γ1/γ2) above and below zero, and |above − below|/(above + below). Points are joined by straight lines, and the
 * first and last are prolonged to x1 = 0 and 1.
 */
export function areaTest({ x1, gamma1, gamma2 }: { x1: Vector; gamma1: Vector; gamma2: Vector }): {
  above: number;
  below: number;
  imbalance: number;
} {
  requireSameLength({ x1, gamma1, gamma2 });
  for (const gamma of [...gamma1, ...gamma2]) requirePositive(gamma, "Every γ");
  for (const fraction of x1) requireFraction(fraction, "x1");
  const ratio = gamma1.map((gamma, i) => Math.log(gamma / gamma2[i]));
  requireTable(x1, ratio);
  if (x1.slice(1).some((next, i) => next <= x1[i])) throw new ThermoError("invalid-input", "x1 must rise throughout.");

  const start = linearFit(x1.slice(0, 2), ratio.slice(0, 2));
  const end = linearFit(x1.slice(-2), ratio.slice(-2));
  const x = [0, ...x1, 1];
  const y = [start.intercept, ...ratio, end.intercept + end.slope];
  const above = areaAboveZero(x, y);
  const below = areaAboveZero(
    x,
    y.map((value) => -value),
  );
  return { above, below, imbalance: above + below === 0 ? 0 : Math.abs(above - below) / (above + below) };
}

function areaAboveZero(x: Vector, y: Vector): number {
  const areas = x.slice(1).map((next, i) => {
    const [low, high] = [Math.min(y[i], y[i + 1]), Math.max(y[i], y[i + 1])];
    if (high <= 0) return 0;
    return ((next - x[i]) * (low >= 0 ? low + high : high ** 2 / (high - low))) / 2;
  });
  return sum(areas);
}
