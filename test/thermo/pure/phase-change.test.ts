import { describe, expect, it } from "vitest";
import {
  chemicalPotentialChange,
  clapeyronSlope,
  clausiusClapeyronEnthalpy,
  clausiusClapeyronFit,
  clausiusClapeyronPressure,
  clausiusClapeyronTemperature,
  degreesOfFreedom,
  gibbsEnergy,
  phaseStability,
  R,
  riedelLatentHeat,
  troutonLatentHeat,
  watsonLatentHeat,
} from "../../../lib/thermo/index.ts";
import { expectNear, expectRefusal } from "../assertions.ts";

describe("equilibrium criteria", () => {
  it("gives nearly equal g for water and steam at 100 °C", () => {
    expectNear(gibbsEnergy({ h: 419.04e3, s: 1306.9, T: 373.15 }), -68.63e3);
    expectNear(gibbsEnergy({ h: 2676.1e3, s: 7354.9, T: 373.15 }), -68.38e3);
  });

  it("tells stable, metastable and unstable apart", () => {
    expect(phaseStability({ g: 1, gOther: 2 })).toBe("stable");
    expect(phaseStability({ g: 2, gOther: 1, dPdv: -5 })).toBe("metastable");
    expect(phaseStability({ g: 1, gOther: 2, dPdv: 5 })).toBe("unstable");
  });

  it("finds that pressure melts ice", () => {
    const [ice, water] = [0.917, 0.999].map((density) =>
      chemicalPotentialChange({ s: 0, dT: 0, v: 18.02e-6 / density, dP: 1e5 }),
    );
    expectNear([ice, water], [1.965, 1.804]);
    expect(chemicalPotentialChange({ s: 70, dT: 2, v: 0, dP: 0 })).toBe(-140);
  });

  it("counts degrees of freedom", () => {
    expect(degreesOfFreedom({ components: 2, phases: 2 })).toBe(2);
    expect(degreesOfFreedom({ components: 3, phases: 2 })).toBe(3);
    expect(degreesOfFreedom({ components: 3, phases: 3, reactions: 1 })).toBe(1);
    expect(degreesOfFreedom({ components: 2, phases: 2, constraints: 1 })).toBe(1);
    expectRefusal(() => degreesOfFreedom({ components: 1, phases: 4 }), "no-solution", /cannot coexist/);
    expectRefusal(() => degreesOfFreedom({ components: 1.5, phases: 1 }), "invalid-input", /whole number/);
  });
});

describe("Clapeyron", () => {
  it("gives the slope of the melting line", () => {
    expectNear(1 / clapeyronSlope({ dS: 22, dV: -1.6e-6 }), -7.273e-8);
    expectNear(1 / clapeyronSlope({ dH: 22 * 273, T: 273, dV: -1.6e-6 }), -7.273e-8);
    expectRefusal(() => clapeyronSlope({ dS: 22, dV: 0 }), "no-solution", /vertical/);
  });

  it("fits a latent heat to a table", () => {
    const P = [2.04, 3.3, 7.15, 12.37, 20.45, 32.48, 49.75].map((kPa) => 1000 * kPa);
    const { slope, dH } = clausiusClapeyronFit({ T: [250, 260, 270, 280, 290, 300, 310], P });
    expectNear(slope, -4222.1, 2e-5);
    expectNear(dH, 35.1e3);
  });

  it("solves the two-point form for each of its unknowns", () => {
    const points = { T1: 300, P1: 1e4, T2: 400, P2: 1e4 * Math.exp(4), dH: 4800 * R };
    expectNear(clausiusClapeyronPressure(points), points.P2, 1e-12);
    expectNear(clausiusClapeyronTemperature(points), 400, 1e-12);
    expectNear(clausiusClapeyronEnthalpy(points), points.dH, 1e-12);
    expectRefusal(() => clausiusClapeyronEnthalpy({ ...points, T2: 300 }), "invalid-input", /must differ/);
    expectRefusal(() => clausiusClapeyronTemperature({ ...points, P2: 1e12 }), "no-solution", /no temperature/);
  });
});

describe("latent heat", () => {
  it("of water by Trouton, Riedel and Watson", () => {
    expectNear(troutonLatentHeat({ Tb: 373.15 }), 31025, 2e-5);
    expectNear(riedelLatentHeat({ Tb: 373.15, Tc: 647, Pc: 221e5 }), 42056, 2e-5);
    expectNear(watsonLatentHeat({ dH1: 2257, T1: 373.15, T2: 573.15, Tc: 647 }), 1371.7, 5e-5);
  });

  it("ends at the critical point", () => {
    expect(watsonLatentHeat({ dH1: 2257, T1: 373.15, T2: 647, Tc: 647 })).toBe(0);
    expectRefusal(() => watsonLatentHeat({ dH1: 2257, T1: 373.15, T2: 650, Tc: 647 }), "out-of-range", /critical/);
    expectRefusal(() => riedelLatentHeat({ Tb: 4.2, Tc: 5.2, Pc: 2.27e5 }), "out-of-range", /2.76 bar/);
  });
});
