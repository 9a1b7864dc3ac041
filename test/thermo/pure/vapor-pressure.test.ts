import { describe, expect, it } from "vitest";
import {
  acentricFactor,
  antoinePressure,
  antoineTemperature,
  convertAntoine,
  harlacherBraunPressure,
  requireInRange,
  riedelPressure,
} from "../../../lib/thermo/index.ts";
import { between, expectNear, expectRefusal, forAll } from "../assertions.ts";

const LN_BAR_KELVIN = { base: "ln", pascalsPerUnit: 1e5, kelvinsPerDegree: 1, kelvinsAtZero: 0 };
const BTX = [
  [9.2806, 2788.51, -52.36],
  [9.3935, 3096.52, -53.67],
  [9.5188, 3366.99, -58.04],
].map(([A, B, C]) => convertAntoine({ A, B, C, ...LN_BAR_KELVIN }));

describe("Antoine", () => {
  it("gives benzene, toluene and m-xylene at 300 K", () => {
    expectNear(
      BTX.map((antoine) => antoinePressure(antoine, 300) / 1e5),
      [0.138105, 0.041706, 0.012318],
      5e-5,
    );
  });

  it("converts a set in psia and °F", () => {
    const scales = { pascalsPerUnit: 6894.757, kelvinsPerDegree: 5 / 9, kelvinsAtZero: 459.67 / 1.8 };
    const antoine = convertAntoine({ A: 5.2, B: 2180, C: 365, base: "log10", ...scales });
    expectNear(antoinePressure(antoine, 373.15), 6894.757 * 10 ** (5.2 - 2180 / (212 + 365)), 1e-12);
  });

  it("is inverted exactly", () => {
    forAll({ T: between(100, 900) }, ({ T }) =>
      expectNear(antoineTemperature(BTX[0], antoinePressure(BTX[0], T)), T, 1e-12),
    );
  });

  it("refuses what has no meaning", () => {
    expectRefusal(() => antoinePressure(BTX[0], 50), "out-of-range", /52.36 K/);
    expectRefusal(() => antoinePressure(BTX[0], NaN), "invalid-input", /T must/);
    expectRefusal(() => antoinePressure({ A: 9, B: -1200, C: 0 }, 300), "invalid-input", /Antoine's B/);
    expectRefusal(() => antoineTemperature(BTX[0], 1e10), "no-solution", /no temperature/);
    expectRefusal(() => convertAntoine({ ...BTX[0], ...LN_BAR_KELVIN, base: "log" }), "invalid-input", /base/);
  });

  it("checks a range only on request, with its ends included", () => {
    const range = { Tmin: 280, Tmax: 377 };
    expect(() => requireInRange(377, range, "the set")).not.toThrow();
    expectRefusal(
      () => requireInRange(377.1, range, "the set"),
      "out-of-range",
      /377.1 K .* the set, .* 280 K up to 377 K/,
    );
  });
});

it("Riedel's equation", () => {
  const constants = { A: 50, B: -6000, C: -5.5, D: 2e-17, pascalsPerUnit: 1e5 };
  expectNear(riedelPressure(constants, 400), 1e5 * Math.exp(35.08192) * 400 ** -5.5, 1e-12);
});

describe("Harlacher–Braun", () => {
  const benzene = { A: 52.1, B: -5557.61, C: -5.072, pascalsPerUnit: 133.322 };

  it("gives the root that successive substitution reaches", () => {
    forAll({ T: between(280, 550), D: between(-3, 3) }, ({ T, D }) => {
      let P = 0;
      for (let i = 0; i < 300; i++)
        P = Math.exp(benzene.A + benzene.B / T + benzene.C * Math.log(T) + (D * P) / T ** 2);
      expectNear(harlacherBraunPressure({ ...benzene, D }, T), 133.322 * P, 1e-10);
    });
  });

  it("says when there is none", () =>
    expectRefusal(() => harlacherBraunPressure({ ...benzene, D: 50 }, 550), "no-solution", /no root/));
});

it("the acentric factor", () => {
  expect(acentricFactor({ Psat: 5e5, Pc: 5e6 })).toBeCloseTo(0, 14);
  expect(acentricFactor({ Psat: 5e4, Pc: 5e6 })).toBeCloseTo(1, 14);
  expectRefusal(() => acentricFactor({ Psat: 6e6, Pc: 5e6 }), "invalid-input", /below Pc/);
});
