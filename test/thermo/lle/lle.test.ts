import { describe, expect, it } from "vitest";
import * as thermo from "../../../lib/thermo/index.ts";
import { between, expectNear, expectRefusal, forAll } from "../assertions.ts";
import { activityModels, antoineOf, expectBalanced } from "../mixtures.ts";

const { liquidFlash, miscibilityGap, ternaryDiagram } = thermo;
const T = 300;
const margules = (A) => ({ type: "margules1", A });
const binary = (x1) => [x1, 1 - x1];
const activities = (model, x, at = T) =>
  thermo.activityCoefficients(model, { T: at, x }).map((gamma, i) => gamma * x[i]);

/** NRTL with α = 0 is the regular solution g = Σ Aij xi xj, whose phase diagrams are known in closed form. */
function regularSolution(A) {
  return {
    type: "nrtl",
    b: A.map((row) => row.map((entry) => (entry * T) / 2)),
    alpha: A.map((row) => row.map(() => 0)),
  };
}

describe("a binary", () => {
  it("shares isobutane and furfural between two liquids by the lever rule", () => {
    expectNear(thermo.leverRule({ x: 0.9284, y: 0.1128, z: 0.7 }).L, 0.72);
    expect(thermo.leverRule({ x: 0.9284, y: 0.1128, z: 0.95 })).toEqual({ L: 1, V: 0 });
  });

  it.each([0.499, 0.45, 0.1, 1e-4, 1e-15])("splits at x1 = %f for the A that puts it there", (x1) => {
    const { x1Lean, x1Rich } = miscibilityGap(margules(Math.log((1 - x1) / x1) / (1 - 2 * x1)), T);
    expectNear([x1Lean, x1Rich], [x1, 1 - x1], 1e-6);
  });

  it("does not split up to A = 2", () => {
    expect([1.999, 2, -5].map((A) => miscibilityGap(margules(A), T))).toEqual([null, null, null]);
  });

  it("is flashed onto the common tangent, which no composition lies below", () => {
    forAll(
      { model: activityModels(2), z1: between(0.01, 0.99) },
      ({ model, z1 }) => {
        const [rich, lean] = liquidFlash(model, { z: binary(z1), T });
        const tangent = activities(model, rich.x);
        for (let x1 = 0.005; x1 < 1; x1 += 0.01) {
          const height = activities(model, binary(x1)).reduce(
            (total, a, i) => total + binary(x1)[i] * Math.log(a / tangent[i]),
            0,
          );
          expect(height).toBeGreaterThan(-1e-9);
        }
        if (!lean) return;
        expectNear([lean.x[0], rich.x[0]], Object.values(miscibilityGap(model, T)), 1e-7);
        expectBalanced(binary(z1), { vaporFraction: lean.fraction, x: rich.x, y: lean.x });
      },
      120,
    );
  });

  it("has a solubility curve that closes at the consolute temperature", () => {
    const top = thermo
      .binaryBinodal(
        regularSolution([
          [0, 3],
          [3, 0],
        ]),
        T,
        500,
      )
      .at(-1);
    expectNear([top.T, top.x1Lean, top.x1Rich], [450, 0.5, 0.5]);
    expectRefusal(() => thermo.binaryBinodal(margules(1), T, 400), "no-solution", /does not split/);
  });
});

describe("three phases", () => {
  const names = ["1-butanol", "water"];
  const system = { antoine: antoineOf(...names), activity: thermo.builtInActivityModel("uniquac", names) };
  const point = thermo.threePhasePoint(system, { P: 101_325 });

  it("have equal fugacities, near the measured 365.9 K", () => {
    const vapor = binary(point.y1).map((yi, i) => (yi * point.P) / thermo.antoinePressure(system.antoine[i], point.T));
    for (const x1 of [point.x1Lean, point.x1Rich])
      expectNear(activities(system.activity, binary(x1), point.T), vapor, 1e-9);
    expectNear(point.T, 365.9, 3e-3);
    expectNear(thermo.threePhasePoint(system, { T: point.T }).P, 101_325, 1e-9);
    expect(thermo.threePhasePoint({ ...system, activity: margules(1) }, { P: 1e5 })).toBeNull();
  });

  it("bridge the gap of a Txy curve at its lowest temperature", () => {
    const curve = thermo.stableBinaryCurve(system, { P: 101_325 });
    expect(curve.filter((tieLine) => tieLine.T <= point.T).map(({ x1 }) => x1)).toEqual([point.x1Lean, point.x1Rich]);
  });
});

describe("a ternary", () => {
  const oneGap = regularSolution([
    [0, 3, 0],
    [3, 0, 0],
    [0, 0, 0],
  ]);

  it("has tie lines of equal activity up to its plait point, at x1 = x2 = 1/A", () => {
    const diagram = ternaryDiagram(oneGap, T);
    expectNear(diagram.plaitPoint, [1 / 3, 1 / 3, 1 / 3], 1e-4);
    for (const [first, second] of diagram.tieLines)
      expectNear(activities(oneGap, first), activities(oneGap, second), 1e-10);
    expectNear([diagram.binodal[0][0], diagram.binodal.at(-1)[1]], [0.92928, 0.92928], 1e-5);
    thermo.spreadTieLines(diagram, 4).forEach(([first], i) => expect(first[2]).toBeCloseTo(i / 12, 1));
  });

  it("has a band and no plait point when two pairs split", () => {
    const { tieLines, plaitPoint } = ternaryDiagram(
      regularSolution([
        [0, 3, 2.5],
        [3, 0, 0],
        [2.5, 0, 0],
      ]),
      T,
    );
    expect(plaitPoint).toBeNull();
    expectNear(
      tieLines.at(-1).map(([x1]) => x1),
      [0.855206, 0.144794],
      1e-4,
    );
  });

  it("extracts in one stage, with the mixing point on the tie line", () => {
    const model = regularSolution([
      [0, 3, 1],
      [3, 0, -0.5],
      [1, -0.5, 0],
    ]);
    const streams = { feed: { amount: 60, x: [0.8, 0, 0.2] }, solvent: { amount: 40, x: [0, 1, 0] }, T };
    const { extract, raffinate } = thermo.extractionStage(model, streams);
    expectBalanced([0.48, 0.4, 0.12], { vaporFraction: extract.amount / 100, x: raffinate.x, y: extract.x });
    expectNear(activities(model, extract.x), activities(model, raffinate.x), 1e-10);
    expect(thermo.distributionCoefficient({ extract: extract.x[2], raffinate: raffinate.x[2] })).toBeGreaterThan(2);
    const tooLittle = { ...streams, solvent: { amount: 1, x: [0, 1, 0] } };
    expectRefusal(() => thermo.extractionStage(model, tooLittle), "no-solution", /one liquid/);
  });

  it("refuses three liquids, and a diagram with no gap", () => {
    const threeGaps = regularSolution([
      [0, 4, 4],
      [4, 0, 4],
      [4, 4, 0],
    ]);
    expectRefusal(() => liquidFlash(threeGaps, { z: [0.3, 0.3, 0.4], T }), "no-solution", /three phases/);
    expectRefusal(
      () =>
        ternaryDiagram(
          regularSolution([
            [0, 1, 1],
            [1, 0, 1],
            [1, 1, 0],
          ]),
          T,
        ),
      "no-solution",
      /all proportions/,
    );
  });
});
