import {
  condensedFugacity,
  equilibriumConstant,
  leeKesler,
  pitzerAbbott,
  poyntingFactor,
  reactionEquilibrium,
  saturatedSteamAtP,
  saturatedSteamAtT,
  secondVirialMatrix,
  singleReactionEquilibrium,
  standardReaction,
  steamTP,
  virialMixture,
  virialPressureSeries,
  virialResiduals,
} from "../../../lib/thermo/index.ts";

/** How each kind of reference case is put to the library. */
export const propertyKinds = {
  "virial-pure": (gas) => {
    const { B, dBdT } = pitzerAbbott(gas);
    const { Z, phi } = virialPressureSeries({ ...gas, B });
    const { HR, SR } = virialResiduals({ ...gas, B, dBdT });
    return { B, dBdT, Z, phi, HR, SR };
  },
  "virial-mixture": ({ T, P, y, kij, Tc, Pc, Vc, omega }) => {
    const components = y.map((_, i) => ({ Tc: Tc[i], Pc: Pc[i], Vc: Vc[i], omega: omega[i] }));
    const Bij = secondVirialMatrix({ T, components, kij });
    return { Bij, ...virialMixture({ T, P, y, Bij }) };
  },
  poynting: ({ Vliquid, ...conditions }) => {
    const liquid = { ...conditions, molarVolume: Vliquid };
    return { poynting: poyntingFactor(liquid), f: condensedFugacity(liquid) };
  },
  "reaction-k": ({ species, T0, T }) => {
    const reaction = standardReaction({
      T0,
      T,
      species: species.map((one) => ({ ...one, cp: { coefficients: one.cp } })),
    });
    return { ...reaction, K: equilibriumConstant({ dG: reaction.dG, T }) };
  },
  "equilibrium-single": singleReactionEquilibrium,
  "equilibrium-multiple": reactionEquilibrium,
  "steam-saturation": ({ T, P }) => (T === undefined ? saturatedSteamAtP(P) : saturatedSteamAtT(T)),
  "steam-single-phase": ({ T, P }) => steamTP(T, P),
  "lee-kesler": leeKesler,
};
