import fc from "fast-check";
import { expect, it } from "vitest";
import * as thermo from "../../../lib/thermo/index.ts";
import { between, expectNear, expectRefusal, forAll } from "../assertions.ts";
import { anyEquation, cubicMixtureOf, fractions, symmetricInteractions } from "../mixtures.ts";

const { R, cubicMixtureFugacity, cubicMixtureState, differentiate, mixtureParameters } = thermo;
const { fluids } = cubicMixtureOf(["methane", "carbon-dioxide", "n-hexane"]);
const anyPhase = {
  mixture: fc.record({
    equation: anyEquation,
    fluids: fc.constant(fluids),
    kij: symmetricInteractions(3, -0.1, 0.2),
    cij: symmetricInteractions(3, -0.05, 0.05),
  }),
  state: fc.record({
    x: fractions(3),
    T: between(220, 600),
    P: between(1e5, 200e5),
    root: fc.constantFrom("liquid", "vapor"),
  }),
};

it("mixes b linearly without cij, and applies kij and cij to the cross terms", () => {
  const mixture = { equation: thermo.CUBIC_EQUATIONS.PR, fluids: fluids.slice(0, 2) };
  const [one, two] = mixture.fluids.map((fluid) => thermo.cubicParameters(mixture.equation, fluid, 300));
  expectNear(mixtureParameters(mixture, 300, [0.3, 0.7]).b, 0.3 * one.b + 0.7 * two.b, 1e-14);
  const tenth = [
    [0, 0.1],
    [0.1, 0],
  ];
  const { a, b } = mixtureParameters({ ...mixture, kij: tenth, cij: tenth }, 300, [0.5, 0.5]);
  expectNear([a, b], [(one.a + two.a + 1.8 * Math.sqrt(one.a * two.a)) / 4, (1.9 * (one.b + two.b)) / 4], 1e-14);
});

it("has Σ xi ln φi = ln φ, and da/dT equal to the slope of a", () => {
  forAll(anyPhase, ({ mixture, state }) => {
    const { phi } = cubicMixtureFugacity(mixture, state);
    const mean = phi.reduce((total, value, i) => total + state.x[i] * Math.log(value), 0);
    expect(mean).toBeCloseTo(cubicMixtureState(mixture, state).lnPhi, 12);
    const at = (T) => mixtureParameters(mixture, T, state.x);
    expect(at(state.T).dadT).toBeCloseTo(
      differentiate((T) => at(T).a, state.T),
      10,
    );
  });
});

it("has ln φi equal to the integral of ∂P/∂ni over volume", () => {
  forAll(
    anyPhase,
    ({ mixture, state }) => {
      const { x, T, P } = state;
      const { epsilon, sigma } = mixture.equation;
      const { Z, phi } = cubicMixtureFugacity(mixture, state);
      const residualPressure = (i, added, volume) => {
        const n = 1 + added;
        const { a, b } = mixtureParameters(
          mixture,
          T,
          x.with(i, x[i] + added).map((moles) => moles / n),
        );
        const v = volume / n;
        return (R * T * b) / (v * (v - b)) - a / ((v + epsilon * b) * (v + sigma * b));
      };
      for (const i of x.keys()) {
        const integrand = (rho) =>
          differentiate((added) => residualPressure(i, added, 1 / rho), 0) / (R * T * rho ** 2);
        expect(Math.log(phi[i])).toBeCloseTo(thermo.integrate(integrand, 0, P / (Z * R * T)) - Math.log(Z), 7);
      }
    },
    25,
  );
});

it("agrees with the Lewis rule, and has γ = 1, only as a component becomes pure", () => {
  const mixture = cubicMixtureOf(["carbon-dioxide", "propane"]);
  const at = (x1) => ({ T: 260, P: 50e5, x: [x1, 1 - x1], root: "liquid" });
  expectNear(thermo.activityFromCubic(mixture, at(1 - 1e-6))[0], 1, 1e-10);
  expectNear(thermo.lewisFugacity(mixture, at(1)).f[0], cubicMixtureFugacity(mixture, at(1)).f[0], 1e-13);
  const pure = thermo.cubicState(mixture.equation, mixture.fluids[0], at(1));
  const gamma = thermo.activityFromCubic(mixture, at(0.4))[0];
  expectNear(0.4 * gamma * pure.f, cubicMixtureFugacity(mixture, at(0.4)).f[0], 1e-13);
  expect(gamma).toBeGreaterThan(1.2);
});

it("refuses bad compositions and interaction matrices", () => {
  const mixture = cubicMixtureOf(["methane", "ethane"]);
  const call = (changes, x) => () => cubicMixtureFugacity({ ...mixture, ...changes }, { T: 300, P: 1e5, x });
  expectRefusal(call({}, [0.5, 0.6]), "invalid-input", /x must sum to 1, not 1.1/);
  expectRefusal(call({}, [1.5, -0.5]), "invalid-input", /mole fractions, not -0.5/);
  expectRefusal(call({}, [1]), "invalid-input", /2 mole fractions/);
  expectRefusal(
    call(
      {
        kij: [
          [0, 0.1],
          [0.2, 0],
        ],
      },
      [0.5, 0.5],
    ),
    "invalid-input",
    /symmetric/,
  );
  expectRefusal(call({ cij: [[0]] }, [0.5, 0.5]), "invalid-input", /cij must have 2 rows/);
});
