import { describe, expect, it } from "vitest";
import {
  crossCriticalSize,
  differentiate,
  goodwinHydrogen,
  integrate,
  mcGlashanPotter,
  pitzerAbbott,
  R,
  residualsByIntegration,
  schreiberPitzer,
  virialDensityResiduals,
  virialDensitySeries,
  virialPressureSeries,
  virialResiduals,
} from "../../../lib/thermo/index.ts";
import { between, expectNear, expectRefusal, forAll } from "../assertions.ts";

const STEAM = { Tc: 647.3, Pc: 220.48e5, omega: 0.344 };

describe("correlations", () => {
  it("Pitzer–Abbott for steam at 300 °C and 70 bar", () => {
    const { B0, B1, B } = pitzerAbbott({ ...STEAM, T: 573.15 });
    const { Z, phi } = virialPressureSeries({ T: 573.15, P: 70e5, B });
    expectNear([B0, B1, Z, phi], [-0.42969, -0.14771, 0.82771, 0.8417], 1e-4);
  });

  it("has the exact dB/dT", () => {
    forAll({ T: between(350, 2000) }, ({ T }) =>
      expectNear(
        pitzerAbbott({ ...STEAM, T }).dBdT,
        differentiate((at) => pitzerAbbott({ ...STEAM, T: at }).B, T),
        1e-8,
      ),
    );
  });

  it("Schreiber–Pitzer, Goodwin and McGlashan–Potter for CO₂ and H₂", () => {
    expectNear(schreiberPitzer({ T: 173, Tc: 304.1, Pc: 73.8e5, omega: 0.239 }), -495e-6);
    expectNear(goodwinHydrogen(173.15), 8.839e-6);
    const pair = crossCriticalSize({ Tc: 304.1, Vc: 93.9e-6 }, { Tc: 33, Vc: 64.3e-6 });
    expectNear([pair.Tc, pair.Vc, mcGlashanPotter({ ...pair, T: 173.15 })], [100.18, 78.17e-6, -24.61e-6]);
  });
});

describe("series", () => {
  const gases = { T: between(400, 700), P: between(1e4, 2e6), B: between(-3e-4, 1e-4), C: between(-5e-9, 3e-8) };

  it.each([
    ["pressure", virialPressureSeries],
    ["density", virialDensitySeries],
  ])("the %s series has ln φ = ∫(Z − 1)/P dP", (_, series) => {
    forAll(gases, (gas) => {
      const lnPhi = integrate((P) => (series({ ...gas, P }).Z - 1) / P, 0, gas.P);
      expect(series(gas).lnPhi).toBeCloseTo(lnPhi, 10);
    });
  });

  it("solves the density series on its gas branch", () => {
    forAll(gases, (gas) => {
      const { Z, v } = virialDensitySeries(gas);
      expectNear(1 + gas.B / v + gas.C / v ** 2, Z, 1e-13);
      expect(1 + (2 * gas.B) / v + (3 * gas.C) / v ** 2).toBeGreaterThan(0);
    });
  });

  it("has the two series agree through the third coefficient", () => {
    const gas = { T: 473.15, P: 1e4, B: -388e-6, C: -26e-9 };
    expect(virialPressureSeries(gas).Z).toBeCloseTo(virialDensitySeries(gas).Z, 8);
  });

  it("refuses a pressure that is too high", () => {
    const gas = { T: 300, P: 1e7, B: -5e-4 };
    expectRefusal(() => virialPressureSeries(gas), "out-of-range", /too high/);
    expectRefusal(() => virialDensitySeries(gas), "no-solution", /no gas root/);
    expectRefusal(() => virialDensitySeries({ ...gas, T: -1 }), "invalid-input", /T must/);
  });
});

describe("residual properties equal the integrals over volume", () => {
  const states = { T: between(550, 900), P: between(1e5, 5e6) };
  const B = (T) => pitzerAbbott({ ...STEAM, T }).B;

  function expectSameResiduals(closed, T, P, pressure) {
    const integrated = residualsByIntegration({ pressure, T, v: (closed.Z * R * T) / P });
    for (const property of ["Z", "UR", "HR", "SR", "GR", "lnPhi"])
      expectNear(closed[property], integrated[property], 1e-6);
    expect(closed.AR).toBeCloseTo(integrated.AR, 6);
  }

  it("for the pressure series", () => {
    forAll(states, ({ T, P }) =>
      expectSameResiduals(
        virialResiduals({ T, P, ...pitzerAbbott({ ...STEAM, T }) }),
        T,
        P,
        (at, v) => (R * at) / (v - B(at)),
      ),
    );
  });

  it("for the density series", () => {
    forAll(states, ({ T, P }) => {
      const closed = virialDensityResiduals({
        T,
        P,
        ...pitzerAbbott({ ...STEAM, T }),
        C: 2e-6 / T,
        dCdT: -2e-6 / T ** 2,
      });
      expectSameResiduals(closed, T, P, (at, v) => ((R * at) / v) * (1 + B(at) / v + 2e-6 / at / v ** 2));
    });
  });
});
