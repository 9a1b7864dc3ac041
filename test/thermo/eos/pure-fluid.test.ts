import fc from "fast-check";
import { describe, expect, it } from "vitest";
import * as thermo from "../../../lib/thermo/index.ts";
import { between, expectNear, expectRefusal, forAll } from "../assertions.ts";
import { anyEquation } from "../mixtures.ts";

const { R, CUBIC_EQUATIONS, cubicPressure, cubicRoots, cubicSaturation, cubicState, differentiate, integrate } = thermo;
const { vdW, RK, SRK, PR } = CUBIC_EQUATIONS;
const CO2 = { Tc: 304.2, Pc: 73.8e5, omega: 0.225 };
const anyFluid = fc.record({ Tc: between(30, 700), Pc: between(12e5, 220e5), omega: between(-0.2, 0.6) });

describe("worked examples", () => {
  it("gives each equation's Zc and slope of α", () => {
    expectNear([vdW, RK, SRK, PR].map(thermo.criticalCompressibility), [0.375, 0.3333, 0.3333, 0.3074]);
    const slopes = [SRK, CUBIC_EQUATIONS["SRK-GD"], PR].map((equation) => thermo.alphaSlope(equation, 0.2));
    expectNear(slopes, [0.78776, 0.7891768, 0.6722952], 1e-12);
  });

  it("puts Tc to the power 2.5 in Redlich–Kwong's a alone", () => {
    const a = (equation, T) => thermo.cubicParameters(equation, CO2, T).a;
    expectNear(a(RK, 400) * Math.sqrt(400), (0.42748 * R ** 2 * CO2.Tc ** 2.5) / CO2.Pc, 1e-6);
    expectNear(a(SRK, CO2.Tc), (0.42748 * R ** 2 * CO2.Tc ** 2) / CO2.Pc, 1e-6);
  });

  it("rounds the constants as textbooks do", () => {
    expect(thermo.textbookEquation(PR)).toMatchObject({ omegaA: 0.45724, omegaB: 0.0778 });
    expect(thermo.textbookEquation(SRK)).toMatchObject({ omegaA: 0.42748, omegaB: 0.08664 });
    expect(thermo.textbookEquation(vdW).omegaA).toBe(27 / 64);
  });

  it("applies corresponding states", () => {
    expectNear(thermo.reducedPressure(vdW, { Tr: 1.5, Vr: 20 }), 0.1959);
    expectNear(thermo.reducedPressure(RK, { Tr: 1, Vr: 1 }), 1, 1e-12);
    const state = thermo.correspondingState({ Tc: 100, Pc: 1e6 }, { Tc: 300, Pc: 5e6 }, { T: 150, P: 2e6 });
    expect(state).toEqual({ T: 450, P: 1e7, Tr: 1.5, Pr: 2 });
  });

  it("solves Soave's equation for carbon dioxide", () => {
    const state = { T: 277.65, P: 15e5 };
    const { A, B, Z, stable } = cubicRoots(SRK, CO2, state);
    expectNear([A, B, ...Z], [0.11212, 0.019294, 0.04006, 0.06001, 0.89993], 3e-3);
    expect(stable).toBe("vapor");
    const { phi, f } = cubicState(SRK, CO2, state);
    expectNear([phi, f], [0.9083, 13.62e5]);
    expectNear(cubicSaturation(SRK, CO2, 277.65).Psat, 39.48e5);
  });
});

describe("identities", () => {
  const anyState = { equation: anyEquation, fluid: anyFluid, Tr: between(0.5, 3), logPr: between(-3, 1.3) };
  const stateOf = ({ fluid, Tr, logPr }) => ({ T: Tr * fluid.Tc, P: 10 ** logPr * fluid.Pc });

  it("finds roots at which the equation changes sign, however small they are", () => {
    forAll(
      { ...anyState, Tr: between(0.3, 3), logPr: between(-12, 2) },
      (drawn) => {
        const { T, P } = stateOf(drawn);
        for (const Z of cubicRoots(drawn.equation, drawn.fluid, { T, P }).Z) {
          const excess = (factor) => cubicPressure(drawn.equation, drawn.fluid, { T, V: (factor * Z * R * T) / P }) - P;
          expect(excess(1 - 1e-11) * excess(1 + 1e-11)).toBeLessThan(0);
        }
      },
      2000,
    );
  });

  it("has residual properties equal to the integrals over volume", () => {
    forAll({ ...anyState, root: fc.constantFrom("liquid", "vapor") }, ({ equation, fluid, root, ...drawn }) => {
      const { T, P } = stateOf({ fluid, ...drawn });
      const { V, Z, ...closed } = cubicState(equation, fluid, { T, P, root });
      const helmholtz = (at) =>
        integrate((rho) => (cubicPressure(equation, fluid, { T: at, V: 1 / rho }) - rho * R * at) / rho ** 2, 0, 1 / V);
      const AR = helmholtz(T) - R * T * Math.log(Z);
      const SR = -differentiate(helmholtz, T) + R * Math.log(Z);
      const work = R * T * (Z - 1);
      const integrated = { AR, SR, UR: AR + T * SR, HR: AR + T * SR + work, GR: AR + work };
      for (const [name, value] of Object.entries(integrated)) expect(closed[name]).toBeCloseTo(value, 3);
    });
  });

  it("has the derivatives of fugacity that V and HR imply", () => {
    forAll({ ...anyState, Tr: between(1.2, 3) }, ({ equation, fluid, ...drawn }) => {
      const { T, P } = stateOf({ fluid, ...drawn });
      const at = (change) => cubicState(equation, fluid, { T, P, ...change });
      expectNear(
        differentiate((P) => Math.log(at({ P }).f), P),
        at({}).V / (R * T),
        1e-8,
      );
      expect(-R * T * T * differentiate((T) => at({ T }).lnPhi, T)).toBeCloseTo(at({}).HR, 4);
    });
  });

  it("saturates with equal areas and the Clapeyron slope, and inverts", () => {
    forAll({ equation: anyEquation, fluid: anyFluid, Tr: between(0.55, 0.998) }, ({ equation, fluid, Tr }) => {
      const T = Tr * fluid.Tc;
      const { Psat, Vliquid, Vvapor, dHvap } = cubicSaturation(equation, fluid, T);
      const area = integrate((V) => cubicPressure(equation, fluid, { T, V }), Vliquid, Vvapor);
      expectNear(area, Psat * (Vvapor - Vliquid), 1e-8);
      const slope = differentiate((at) => cubicSaturation(equation, fluid, at).Psat, T);
      expectNear(dHvap, T * (Vvapor - Vliquid) * slope, 1e-7);
      expectNear(thermo.cubicSaturationAtPressure(equation, fluid, Psat).T, T, 1e-11);
    });
  });

  it("follows van der Waals's limiting law a millionth below Tc", () => {
    const { Psat, Vliquid, Vvapor } = cubicSaturation(vdW, CO2, CO2.Tc * (1 - 1e-6));
    expectNear(1 - Psat / CO2.Pc, 4e-6, 1e-5);
    expectNear((Vvapor - Vliquid) / ((3 * R * CO2.Tc) / (8 * CO2.Pc)), 4e-3, 1e-4);
  });
});

it("draws a dome that closes at the critical point, and an isotherm with a loop", () => {
  const dome = thermo.saturationDome(PR, CO2);
  expect(dome.at(-1)).toMatchObject({ T: CO2.Tc, Psat: CO2.Pc, dHvap: 0 });
  expectNear([dome.at(-2).Vliquid, dome.at(-2).Vvapor], [dome.at(-1).Vliquid, dome.at(-1).Vvapor], 0.05);
  const isotherm = thermo.cubicIsotherm(PR, CO2, { T: 280, Vmin: 4e-5, Vmax: 1e-2 });
  expect(isotherm.slice(1).some(({ P }, i) => P > isotherm[i].P)).toBe(true);
});

it("names the cause of an impossible request", () => {
  expectRefusal(() => cubicState(PR, CO2, { T: 0, P: 1e5 }), "invalid-input", /T must be a positive/);
  expectRefusal(() => cubicState(PR, CO2, { T: 300, P: NaN }), "invalid-input", /P must be a positive/);
  expectRefusal(() => cubicState(PR, { ...CO2, Pc: null }, { T: 300, P: 1e5 }), "invalid-input", /Pc/);
  expectRefusal(() => cubicState(PR, CO2, { T: 300, P: 1e5, root: "gas" }), "invalid-input", /root/);
  expectRefusal(() => cubicState(PR, CO2, { T: 300, P: 1e12 }), "out-of-range", /too large/);
  expectRefusal(() => cubicPressure(PR, CO2, { T: 300, V: 1e-6 }), "out-of-range", /covolume/);
  expectRefusal(() => cubicSaturation(PR, CO2, 310), "no-solution", /critical point is at 304.2 K/);
  expectRefusal(() => cubicSaturation(PR, CO2, 5), "out-of-range", /too small/);
  expectRefusal(() => thermo.cubicSaturationAtPressure(PR, CO2, 80e5), "no-solution", /critical point/);
});
