import { requireEach } from "../pure/require-each.ts";
import { gasConstantOf, type AtTemperature } from "../pure/thermal-energy.ts";
import { requireFinite, requirePositive } from "../validate.ts";

export interface CorrespondingGas extends AtTemperature {
  /** K */
  Tc: number;
  /** Pa */
  Pc: number;
  omega: number;
}

export interface PitzerAbbottCoefficient {
  B0: number;
  B1: number;
  /** m³/mol */
  B: number;
  /** m³/(mol K) */
  dBdT: number;
}

/** R Tc/Pc, by which the reduced coefficients are scaled. */
function criticalScale(gas: CorrespondingGas): number {
  const { T, Tc, Pc, omega } = gas;
  requireEach(requirePositive, { T, Tc, Pc });
  requireFinite(omega, "omega");
  return (gasConstantOf(gas) * Tc) / Pc;
}

/** Abbott's fit of Pitzer's correlation, B Pc/(R Tc) = B⁰ + ω B¹, for nonpolar gases. `dBdT` is its exact slope. */
export function pitzerAbbott(gas: CorrespondingGas): PitzerAbbottCoefficient {
  const scale = criticalScale(gas);
  const { T, Tc, omega } = gas;
  const simpleAttraction = 0.422 / (T / Tc) ** 1.6;
  const acentricAttraction = 0.172 / (T / Tc) ** 4.2;
  const B0 = 0.083 - simpleAttraction;
  const B1 = 0.139 - acentricAttraction;
  return {
    B0,
    B1,
    B: scale * (B0 + omega * B1),
    dBdT: (scale * (1.6 * simpleAttraction + 4.2 * omega * acentricAttraction)) / T,
  };
}

/** Schreiber and Pitzer's second virial coefficient of a normal fluid, m³/mol. */
export function schreiberPitzer(gas: CorrespondingGas): number {
  const scale = criticalScale(gas);
  const { T, Tc, omega } = gas;
  const Tr = T / Tc;
  const c1 = 0.442259 + 0.72565 * omega;
  const c2 = -0.98097 + 0.218714 * omega;
  const c3 = -0.611142 - 1.24976 * omega;
  const c4 = -0.00515624 - 0.189187 * omega;
  return scale * (0.291 - 0.08 * omega) * (c1 + c2 / Tr + c3 / Tr ** 2 + c4 / Tr ** 6);
}

/** Goodwin's second virial coefficient of hydrogen, m³/mol, at T in K. */
export function goodwinHydrogen(T: number): number {
  requirePositive(T, "T");
  const x = 109.83 / T;
  return 1e-6 * (42.464 * x ** 0.25 - 37.1172 * x ** 0.75 - 2.2982 * x ** 1.25 - 3.0484 * x ** 1.75);
}

/** McGlashan and Potter's second virial coefficient of small nonpolar molecules, m³/mol. T, Tc in K; Vc in m³/mol. */
export function mcGlashanPotter({ T, Tc, Vc }: { T: number; Tc: number; Vc: number }): number {
  requireEach(requirePositive, { T, Tc, Vc });
  const Tr = T / Tc;
  return Vc * (0.43 - 0.886 / Tr - 0.694 / Tr ** 2);
}
