import { describe, expect, it } from "vitest";
import {
  activityOnScale,
  differentiate,
  equilibriumConstant,
  findComponent,
  R,
  reactionDirection,
  reactionGibbsEnergy,
  reactionQuotient,
  standardReaction,
  vantHoff,
  vantHoffEnthalpy,
} from "../../../lib/thermo/index.ts";
import { between, expectNear, expectRefusal, forAll } from "../assertions.ts";

const AMMONIA = [
  ["N2", -0.5],
  ["H2", -1.5],
  ["NH3", 1],
].map(([name, nu]) => {
  const { dHf, dGf, cpIdealGasWide } = findComponent(name);
  return { nu, dHf, dGf, cp: cpIdealGasWide };
});

describe("the equilibrium constant", () => {
  it("of ammonia agrees with the JANAF tables, log10 K = −2.029 at 700 K", () => {
    const { dG } = standardReaction({ species: AMMONIA, T: 700 });
    expectNear(Math.log10(equilibriumConstant({ dG, T: 700 })), -2.029, 0.015);
  });

  it("obeys van 't Hoff's equation, and ΔS° = −dΔG°/dT", () => {
    const at = (T) => standardReaction({ species: AMMONIA, T });
    forAll({ T: between(280, 1400) }, ({ T }) => {
      expectNear(
        differentiate((near) => at(near).lnK, T),
        at(T).dH / (R * T * T),
        1e-8,
      );
      expectNear(
        differentiate((near) => -at(near).dG, T),
        at(T).dS,
        1e-8,
      );
    });
  });

  it("has K₂ = 1 when ΔCp = 0, and is then the two-point form", () => {
    const species = [
      { nu: -1, dHf: 0, dGf: 0, cp: { coefficients: [30, 0.01] } },
      { nu: 1, dHf: -8000, dGf: -3000, cp: { coefficients: [30, 0.01] } },
    ];
    const { lnK, lnK0, lnK2 } = standardReaction({ species, T: 500 });
    const points = { K1: Math.exp(3000 / (R * 298.15)), T1: 298.15, T2: 500 };
    expect(Math.exp(lnK2)).toBe(1);
    expectNear([Math.exp(lnK0), Math.exp(lnK)], [points.K1, vantHoff({ ...points, dH: -8000 })], 1e-13);
    expectNear(vantHoffEnthalpy({ ...points, K2: Math.exp(lnK) }), -8000, 1e-12);
  });

  it("is refused where it would overflow", () =>
    expectRefusal(() => equilibriumConstant({ dG: -5e6, T: 298 }), "out-of-range", /too large/));
});

describe("the driving force", () => {
  it("vanishes at Q = K", () => {
    const K = equilibriumConstant({ dG: -12000, T: 450 });
    expect(reactionGibbsEnergy({ dG0: -12000, T: 450, Q: K })).toBeCloseTo(0, 9);
    expect([0, K, 2 * K].map((Q) => reactionDirection({ Q, K }))).toEqual(["forward", "equilibrium", "backward"]);
  });

  it("takes activities on each scale", () => {
    expect(activityOnScale("pressure", 3e5, 0.5)).toBe(1.5);
    expect(activityOnScale("molarity", 250)).toBe(0.25);
    expect(activityOnScale("molality", 2, 0.7)).toBe(1.4);
    expect(activityOnScale("mole-fraction", 0.25, 2)).toBe(0.5);
    expectRefusal(() => activityOnScale("normality", 1), "invalid-input", /scale/);
  });

  it("has Q = Qx Kγ, whatever an inert's activity", () => {
    const nu = [-1, -3, 2, 0];
    expectNear(reactionQuotient(nu, [0.2, 0.5, 0.3, 0]), 3.6, 1e-14);
    expectNear(reactionQuotient(nu, [0.2 * 2, 0.5, 0.3 * 4, 0]), 3.6 * reactionQuotient(nu, [2, 1, 4, 1]), 1e-14);
    expect(reactionQuotient(nu, [0.5, 0.5, 0, 0])).toBe(0);
    expectRefusal(() => reactionQuotient(nu, [0, 0.5, 0.5, 0]), "invalid-input", /reactant/);
  });
});
