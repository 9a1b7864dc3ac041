import { ThermoError } from "../errors.ts";
import { findAllRoots } from "../numerics/find-all-roots.ts";
import { evenlySpaced } from "../numerics/vectors.ts";
import { flashAtVaporFraction, type Equilibrium, type GivenTOrP } from "./bubble-dew.ts";
import type { KValueModel } from "./k-value-model.ts";

const CURVE_POINTS = 81;
const AZEOTROPE_GRID = evenlySpaced(0, 1, 21);
// ln α of two identical components is rounding noise, whose changes of sign are not azeotropes.
const LEAST_SLOPE = 1e-12;

/** One tie line of a binary phase diagram, in K and Pa. */
export interface BinaryPoint {
  x1: number;
  y1: number;
  T: number;
  P: number;
}

export interface Azeotrope {
  x1: number;
  T: number;
  P: number;
  /** A minimum-boiling azeotrope has a maximum in pressure. */
  kind: "minimum-boiling" | "maximum-boiling";
}

export function requireBinary({ antoine }: KValueModel): void {
  if (antoine.length !== 2) throw new ThermoError("invalid-input", `This needs two components, not ${antoine.length}.`);
}

function bubblePoint(model: KValueModel, given: GivenTOrP, x1: number): Equilibrium {
  return flashAtVaporFraction(model, { ...given, z: [x1, 1 - x1], vaporFraction: 0 });
}

/** The tie line from the liquid x1 of a binary. */
export function binaryPoint(model: KValueModel, given: GivenTOrP, x1: number): BinaryPoint {
  requireBinary(model);
  const { y, T, P } = bubblePoint(model, given, x1);
  return { x1, y1: y[0], T, P };
}

/** The Pxy diagram at a given T, or the Txy diagram at a given P. Points crowd at the ends, where y1 moves fastest. */
export function binaryCurve(model: KValueModel, given: GivenTOrP): BinaryPoint[] {
  return evenlySpaced(0, Math.PI, CURVE_POINTS).map((angle) => binaryPoint(model, given, (1 - Math.cos(angle)) / 2));
}

/** Every composition of a binary at which α12 = 1, with x1 rising: usually none or one. The liquid is taken as one phase. */
export function azeotropes(model: KValueModel, given: GivenTOrP): Azeotrope[] {
  requireBinary(model);
  const lnAlpha = (x1: number): number => {
    const { K } = bubblePoint(model, given, x1);
    return Math.log(K[0] / K[1]);
  };
  return findAllRoots(lnAlpha, AZEOTROPE_GRID).flatMap((x1) => {
    const rise = lnAlpha(Math.min(1, x1 + 1e-5)) - lnAlpha(Math.max(0, x1 - 1e-5));
    if (x1 === 0 || x1 === 1 || Math.abs(rise) < LEAST_SLOPE) return [];
    const { T, P } = bubblePoint(model, given, x1);
    return [{ x1, T, P, kind: rise < 0 ? "minimum-boiling" : "maximum-boiling" }];
  });
}
