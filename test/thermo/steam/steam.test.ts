import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  differentiate,
  IF97,
  saturatedSteamAtP,
  saturatedSteamAtT,
  steamPh,
  steamPs,
  steamPx,
  steamSaturationPressure,
  steamSaturationTemperature,
  steamTP,
  steamTx,
} from "../../../lib/thermo/index.ts";
import { region3AtDensity, region3Pressure } from "../../../lib/thermo/steam/region3.ts";
import { boundary23Pressure } from "../../../lib/thermo/steam/regions.ts";
import { between, expectNear, expectRefusal, forAll } from "../assertions.ts";
import verification from "./verification.json" with { type: "json" };

// The standard prints nine figures, in MPa and kJ.
const PRINTED = 5e-9;

function expectTabulated(state, { h, u, s, cp, w }) {
  expectNear(
    [state.h, state.u, state.s, state.cp, 1000 * state.speedOfSound],
    [h, u, s, cp, w].map((value) => 1000 * value),
    PRINTED,
  );
}

describe("the verification values of IAPWS-IF97", () => {
  for (const region of [1, 2]) {
    it.each(verification[`region${region}`])(`region ${region} at $T K and $p MPa`, (row) => {
      const state = steamTP(row.T, 1e6 * row.p);
      expect(state.region).toBe(region);
      expectNear(state.v, row.v, PRINTED);
      expectTabulated(state, row);
    });
  }

  it.each(verification.region3)("region 3 at $T K and $rho kg/m³", (row) => {
    expectNear(region3Pressure(row.T, row.rho), 1e6 * row.p, PRINTED);
    expectTabulated(region3AtDensity(row.T, row.rho), row);
    expectNear(1 / steamTP(row.T, 1e6 * row.p).v, row.rho, 1e-7);
  });

  it("the saturation line and the boundary of regions 2 and 3", () => {
    for (const { T, p } of verification.Psat) expectNear(steamSaturationPressure(T), 1e6 * p, PRINTED);
    for (const { T, p } of verification.Tsat) expectNear(steamSaturationTemperature(1e6 * p), T, PRINTED);
    for (const { T, p } of verification.boundary23) expectNear(boundary23Pressure(T), 1e6 * p, PRINTED);
  });
});

describe("single phases", () => {
  const anywhere = fc.record({ T: between(273.2, 1073), P: between(1, 8).map((power) => 10 ** power) });
  const nearCritical = fc.record({ T: between(620, 680), P: between(15e6, 35e6) });

  it("are found again from P and h, and from P and s", () => {
    forAll(
      { conditions: fc.oneof(anywhere, nearCritical) },
      ({ conditions: { T, P } }) => {
        const { h, s, phase } = steamTP(T, P);
        for (const found of [steamPh(P, h), steamPs(P, s)]) {
          expectNear(found.T, T, 1e-9);
          expect(found.phase).toBe(phase);
        }
      },
      500,
    );
  });

  it.each([
    [400, 5e6],
    [700, 1e6],
    [640, 25e6],
    [640, 19e6],
    [660, 25e6],
  ])("have v = ∂g/∂P and cp = ∂h/∂T at %d K and %d Pa", (T, P) => {
    const { v, cp } = steamTP(T, P);
    expectNear(
      differentiate((at) => steamTP(T, at).h - T * steamTP(T, at).s, P),
      v,
      1e-7,
    );
    expectNear(
      differentiate((at) => steamTP(at, P).h, T, 0.05),
      cp,
      1e-7,
    );
  });

  it("are named", () => {
    const phases = [
      [300, 1e5],
      [400, 1e5],
      [640, 30e6],
      [700, 20e6],
      [700, 30e6],
    ].map(([T, P]) => steamTP(T, P));
    expect(phases.map(({ phase }) => phase)).toEqual(["liquid", "vapor", "liquid", "vapor", "supercritical"]);
    expect(phases.map(({ quality }) => quality)).toEqual([0, 1, 0, 1, 1]);
  });
});

describe("saturation", () => {
  it("has equal Gibbs energies, to the standard's own consistency", () => {
    forAll({ T: between(273.15, 647.096) }, ({ T }) => {
      const { liquid, vapor } = saturatedSteamAtT(T);
      expect(Math.abs(vapor.h - liquid.h - T * (vapor.s - liquid.s))).toBeLessThan(200);
    });
  });

  it("closes steadily on the critical point", () => {
    const rows = [1, 0.1, 0.01, 1e-3, 1e-4, 1e-5, 1e-6, 0].map((below) => saturatedSteamAtT(IF97.Tc - below));
    const latentHeats = rows.map(({ liquid, vapor }) => vapor.h - liquid.h);
    expect(latentHeats).toEqual(latentHeats.toSorted((a, b) => b - a));
    expect(latentHeats.at(-1)).toBe(0);
    expect(saturatedSteamAtP(IF97.Pc).vapor.v).toBe(1 / 322);
  });

  it("gives any enthalpy on isobars that graze the critical point", () => {
    forAll({ power: between(-2, 5), side: fc.constantFrom(-1, 0, 1), h: between(2.0e6, 2.2e6) }, ({ power, side, h }) =>
      expectNear(steamPh(IF97.Pc + side * 10 ** power, h).h, h, 1e-4),
    );
  });

  it("gives one wet state from T or P with quality, h or s", () => {
    forAll({ T: between(274, 647), quality: between(0.001, 0.999) }, ({ T, quality }) => {
      const { P, h, s, v, u } = steamTx(T, quality);
      expectNear(u + P * v, h, 1e-9);
      for (const found of [steamPx(P, quality), steamPh(P, h), steamPs(P, s)])
        expectNear([found.T, found.quality, found.v], [T, quality, v], 1e-6);
    });
  });
});

it("refuses states outside the standard", () => {
  expectRefusal(() => steamTP(1200, 1e5), "out-of-range", /1073.15 K/);
  expectRefusal(() => steamTP(500, 2e8), "out-of-range", /100 MPa/);
  expectRefusal(() => steamTP(NaN, 1e5), "invalid-input", /T must/);
  expectRefusal(() => saturatedSteamAtT(650), "out-of-range", /647.096 K/);
  expectRefusal(() => saturatedSteamAtP(500), "out-of-range", /611.213 Pa/);
  expectRefusal(() => steamPx(1e5, 1.2), "invalid-input", /quality/);
  expectRefusal(() => steamPh(1e5, 9e6), "out-of-range", /outside the range/);
  expectRefusal(() => steamPs(1e5, -500), "out-of-range", /outside the range/);
});
