/** Constants of water as IAPWS-IF97 has them: J/(kg K), kg/mol, K, Pa and kg/m³. */
export const IF97 = {
  gasConstant: 461.526,
  molarMass: 0.018015257,
  Tc: 647.096,
  Pc: 22.064e6,
  criticalDensity: 322,
  Tmin: 273.15,
  Tmax: 1073.15,
  Pmax: 100e6,
} as const;

/** One phase of water, per kilogram. Energy and entropy are zero for the liquid at the triple point. */
export interface SteamProperties {
  /** m³/kg */
  v: number;
  /** J/kg */
  h: number;
  /** J/(kg K) */
  s: number;
  /** J/kg */
  u: number;
}

export interface SteamPhase extends SteamProperties {
  region: 1 | 2 | 3;
  /** J/(kg K) */
  cp: number;
  /** m/s */
  speedOfSound: number;
}
