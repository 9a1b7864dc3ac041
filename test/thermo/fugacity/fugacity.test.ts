import { describe, expect, it } from "vitest";
import {
  condensedFugacity,
  differentiate,
  fugacityFromCompressibility,
  fugacityFromDensity,
  fugacityFromEnthalpyEntropy,
  IF97,
  integrate,
  lnFugacityPressureSlope,
  lnPhiTemperatureSlope,
  pitzerAbbott,
  poyntingFactor,
  R,
  residualsByIntegration,
  solidDeposited,
  solidSolubility,
  steamTP,
  virialDensityMixture,
  virialPressureSeries,
  virialResiduals,
} from "../../../lib/thermo/index.ts";
import { between, expectNear, expectRefusal, forAll } from "../assertions.ts";

describe("from data", () => {
  it("from one density of steam", () => {
    const { Z, phi, f } = fugacityFromDensity({ T: 573.15, P: 70e5, density: 33.898, molarMass: 0.018015 });
    expectNear([Z, phi, f], [0.7806, 0.803, 56.21e5]);
  });

  it("from a table of Z, with or without a row at P = 0", () => {
    const table = { P: [1e6, 3e6], Z: [0.98, 0.91] };
    expectNear(fugacityFromCompressibility(table).f, 3e6 * Math.exp(-0.02 - 0.05), 1e-12);
    expect(fugacityFromCompressibility({ P: [0, ...table.P], Z: [1, ...table.Z] })).toEqual(
      fugacityFromCompressibility(table),
    );
    expectRefusal(() => fugacityFromCompressibility({ P: [2e6, 1e6], Z: [0.9, 0.95] }), "invalid-input", /rise/);
  });

  it("from h and s, as from the integral of v dP", () => {
    const [T, P] = [573.15, 70e5];
    const { lnPhi } = fugacityFromEnthalpyEntropy({
      ...steamTP(T, P),
      reference: steamTP(T, 1),
      molarMass: R / IF97.gasConstant,
    });
    expectNear(
      lnPhi,
      integrate((at) => steamTP(T, at).v / (IF97.gasConstant * T) - 1 / at, 1, P),
      1e-8,
    );
  });
});

describe("a compressed liquid", () => {
  const water = { T: 298.15, P: 100e5, Psat: 3166, molarVolume: 18e-6 };

  it("water and benzene", () => {
    const f = condensedFugacity(water);
    expectNear([poyntingFactor(water), f, f / water.P], [1.0753, 3404, 3.404e-4]);
    expectNear(condensedFugacity({ T: 337.15, P: 34e5, Psat: 0.6e5, molarVolume: 96.42e-6, phiSat: 0.9808 }), 0.6601e5);
  });

  it("never gives NaN or infinity", () => {
    expectRefusal(() => poyntingFactor({ ...water, T: 0 }), "invalid-input", /T must/);
    expectRefusal(() => poyntingFactor({ ...water, molarVolume: 18 }), "out-of-range", /too large/);
  });
});

it("the derivatives equal numerical ones", () => {
  const coefficient = (T) => pitzerAbbott({ T, Tc: 369.83, Pc: 42.48e5, omega: 0.152 });
  const state = (T, P) => virialPressureSeries({ T, P, B: coefficient(T).B });
  forAll({ T: between(350, 700), P: between(1e5, 2e6) }, ({ T, P }) => {
    const { HR } = virialResiduals({ T, P, ...coefficient(T) });
    expectNear(
      lnFugacityPressureSlope({ T, v: state(T, P).v }),
      differentiate((at) => Math.log(state(T, at).f), P),
      1e-8,
    );
    expectNear(
      lnPhiTemperatureSlope({ T, HR }),
      differentiate((at) => state(at, P).lnPhi, T),
      1e-8,
    );
  });
});

describe("residual properties by integration", () => {
  const [a, b] = [0.3658, 42.9e-6];
  const vanDerWaals = (T, v) => (R * T) / (v - b) - a / v ** 2;

  it.each([
    [350, 1e-3],
    [310, 1.3e-4],
    [250, 6e-5],
  ])("match van der Waals's closed forms at %d K and %d m³/mol", (T, v) => {
    const P = vanDerWaals(T, v);
    const [UR, SR] = [-a / v, R * Math.log((P * (v - b)) / (R * T))];
    const HR = UR + P * v - R * T;
    const got = residualsByIntegration({ pressure: vanDerWaals, T, v });
    expectNear([got.UR, got.HR, got.SR, got.AR, got.GR], [UR, HR, SR, UR - T * SR, HR - T * SR], 1e-8);
  });

  it("vanish for an ideal gas", () => {
    const { HR, GR } = residualsByIntegration({
      pressure: (T, v) => (8.314 * T) / v,
      T: 300,
      v: 0.02,
      gasConstant: 8.314,
    });
    expect(Math.abs(HR) + Math.abs(GR)).toBeLessThan(1e-6);
  });

  it("need a positive pressure", () => {
    expectRefusal(
      () => residualsByIntegration({ pressure: vanDerWaals, T: 200, v: 1e-4 }),
      "out-of-range",
      /positive pressure/,
    );
  });
});

describe("a solid in a gas", () => {
  it("1 % CO₂ in hydrogen at 173.15 K and 60 bar deposits dry ice", () => {
    const [T, P] = [173.15, 60e5];
    const hydrogen = virialPressureSeries({ T, P, B: 8.839e-6 });
    const Bij = [
      [-495e-6, -24.61e-6],
      [-24.61e-6, 8.839e-6],
    ];
    const phi = (y) => virialDensityMixture({ T, P, y: [y, 1 - y], Bij, Z: hydrogen.Z }).phi[0];
    const solidFugacity = condensedFugacity({ T, P, Psat: 0.1392e5, molarVolume: 27.6e-6 });
    const ySaturated = solidSolubility({ P, solidFugacity, phi });
    expectNear(
      [hydrogen.Z, hydrogen.v, solidFugacity, phi(0.01), 0.01 * phi(0.01) * P],
      [1.0368, 248.8e-6, 0.1561e5, 0.762, 0.457e5],
    );
    expectNear([ySaturated, solidDeposited({ amount: 1, yFeed: 0.01, ySaturated })], [0.00333, 0.00669]);
  });

  it("resolves a trace, and deposits nothing from an unsaturated gas", () => {
    expectNear(solidSolubility({ P: 1e7, solidFugacity: 1e-9 }), 1e-16, 1e-12);
    expect(solidDeposited({ amount: 1, yFeed: 0.001, ySaturated: 0.003 })).toBe(0);
    expectRefusal(() => solidSolubility({ P: 1e4, solidFugacity: 2e4 }), "no-solution", /No solid/);
  });
});
