import { findAllRoots } from "../numerics/find-all-roots.ts";
import { findRoot } from "../numerics/find-root.ts";
import { evenlySpaced } from "../numerics/vectors.ts";
import { requireEach } from "../pure/require-each.ts";
import { requirePositive } from "../validate.ts";
import { SIMPLE_FLUID, type FluidConstants } from "./fluids.ts";

/** Residual properties are real less ideal gas at the same T and P. */
export interface LeeKeslerProperties {
  Z: number;
  HRoverRTc: number;
  SRoverR: number;
  lnPhi: number;
}

export type LeeKeslerRoot = "liquid" | "vapor";

/** One fluid's equation at one Tr. Its densities are 1/Vr, with Vr = Pc V/(R Tc). */
interface Isotherm {
  fluid: FluidConstants;
  Tr: number;
  B: number;
  C: number;
  D: number;
  exponentialWeight: number;
}

// Every loop of either fluid lies below this density, down to Tr = 0.1.
const DENSEST_LOOP = 16;
const DENSITY_GRID = evenlySpaced(0, DENSEST_LOOP, 81);

function isothermOf(fluid: FluidConstants, Tr: number): Isotherm {
  const { b1, b2, b3, b4, c1, c2, c3, c4, d1, d2 } = fluid;
  return {
    fluid,
    Tr,
    B: b1 - b2 / Tr - b3 / Tr ** 2 - b4 / Tr ** 3,
    C: c1 - c2 / Tr + c3 / Tr ** 3,
    D: d1 + d2 / Tr,
    exponentialWeight: c4 / Tr ** 3,
  };
}

function reducedPressure({ fluid, Tr, B, C, D, exponentialWeight }: Isotherm, density: number): number {
  const square = density * density;
  const x = fluid.gamma * square;
  const exponential = exponentialWeight * (fluid.beta + x) * Math.exp(-x);
  return Tr * density * (1 + B * density + square * (C + exponential + D * square * density));
}

/** Pr of the simple fluid (ω = 0) at Tr and Vr = Pc V/(R Tc). */
export function simpleFluidPressure(Tr: number, Vr: number): number {
  requireEach(requirePositive, { Tr, Vr });
  return reducedPressure(isothermOf(SIMPLE_FLUID, Tr), 1 / Vr);
}

/** ∂Pr/∂density over Tr. */
function stiffness({ fluid, B, C, D, exponentialWeight }: Isotherm, density: number): number {
  const square = density * density;
  const x = fluid.gamma * square;
  const exponential = exponentialWeight * (3 * fluid.beta + x * (5 - 2 * fluid.beta - 2 * x)) * Math.exp(-x);
  return 1 + 2 * B * density + square * (3 * C + exponential + 6 * D * square * density);
}

/** The densities, from zero to beyond the liquid's at Pr, between which pressure only rises or only falls. */
function monotoneBounds(isotherm: Isotherm, Pr: number): number[] {
  const spinodals = findAllRoots((density) => stiffness(isotherm, density), DENSITY_GRID);
  let densest = DENSEST_LOOP;
  while (reducedPressure(isotherm, densest) < Pr) densest *= 2;
  return [0, ...spinodals, densest];
}

function propertiesAt(isotherm: Isotherm, Pr: number, density: number): LeeKeslerProperties {
  const { fluid, Tr, B, C, D, exponentialWeight } = isotherm;
  const { b2, b3, b4, c2, c3, d2, beta, gamma } = fluid;
  const Z = Pr / (Tr * density);
  const x = gamma * density ** 2;
  const E = (exponentialWeight / (2 * gamma)) * (-(beta + 1) * Math.expm1(-x) - x * Math.exp(-x));
  const lnPhi = Z - 1 - Math.log(Z) + B * density + (C * density ** 2) / 2 + (D * density ** 5) / 5 + E;
  const HRoverRTc =
    Tr * (Z - 1 + 3 * E) -
    (b2 + (2 * b3) / Tr + (3 * b4) / Tr ** 2) * density -
    ((c2 - (3 * c3) / Tr ** 2) * density ** 2) / 2 +
    (d2 * density ** 5) / 5;
  return { Z, HRoverRTc, SRoverR: HRoverRTc / Tr - lnPhi, lnPhi };
}

/** One fluid on its densest or lightest root, and whether that root is on the branch of the phase asked for. */
export function solveFluid(
  fluid: FluidConstants,
  { Tr, Pr, root }: { Tr: number; Pr: number; root: LeeKeslerRoot },
): { properties: LeeKeslerProperties; phaseExists: boolean } {
  const isotherm = isothermOf(fluid, Tr);
  const excess = (density: number): number => reducedPressure(isotherm, density) - Pr;
  const bounds = monotoneBounds(isotherm, Pr);
  const branches = bounds.slice(1).map((high, i) => ({ low: bounds[i], high }));
  if (root === "liquid") branches.reverse();
  const position = branches.findIndex(({ low, high }) => excess(low) <= 0 && excess(high) >= 0);
  const density = findRoot(excess, branches[position].low, branches[position].high);
  return { properties: propertiesAt(isotherm, Pr, density), phaseExists: position === 0 };
}
