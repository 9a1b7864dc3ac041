import { R } from "../constants.ts";
import { requirePositive } from "../validate.ts";
import { criticalCompressibility, type CubicEquation } from "./equations.ts";
import { cubicPressure } from "./pure-fluid.ts";

type CriticalPoint = { Tc: number; Pc: number };

/** Pr from the reduced form of a cubic, with Vr = V/Vc at the equation's own Vc. Only Soave's α needs `omega`. */
export function reducedPressure(
  equation: CubicEquation,
  { Tr, Vr, omega = 0 }: { Tr: number; Vr: number; omega?: number },
): number {
  requirePositive(Tr, "Tr");
  requirePositive(Vr, "Vr");
  return cubicPressure(equation, { Tc: 1, Pc: 1, omega }, { T: Tr, V: Vr * criticalCompressibility(equation) * R });
}

/** The T in K and P in Pa at which the fluid `to` has the same Tr and Pr as `from` has at the given state. */
export function correspondingState(
  from: CriticalPoint,
  to: CriticalPoint,
  { T, P }: { T: number; P: number },
): { T: number; P: number; Tr: number; Pr: number } {
  requirePositive(T, "T");
  requirePositive(P, "P");
  for (const { Tc, Pc } of [from, to]) {
    requirePositive(Tc, "Tc");
    requirePositive(Pc, "Pc");
  }
  const Tr = T / from.Tc;
  const Pr = P / from.Pc;
  return { T: Tr * to.Tc, P: Pr * to.Pc, Tr, Pr };
}
