import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  CUBIC_EQUATIONS,
  cubicMixtureFugacity,
  elementMatrix,
  findComponent,
  idealGasMixtureGibbs,
  minimizeGibbs,
  mixtureAtExtents,
  R,
  reactionEquilibrium,
  singleReactionEquilibrium,
} from "../../../lib/thermo/index.ts";
import { between, expectNear, expectRefusal, forAll } from "../assertions.ts";

const dot = (a, b) => a.reduce((total, entry, i) => total + entry * b[i], 0);
const lnQuotient = (nu, y, P) =>
  nu.reduce((total, value, i) => total + (value && value * Math.log((y[i] * P) / 1e5)), 0);
const listOf = (item, length) => fc.array(item, { minLength: length, maxLength: length });

const AMMONIA = { nu: [-1, -3, 2], n0: [1, 3, 0] };
const FORMULAS = ["CH4", "H2O", "CO", "CO2", "H2", "C2H6", "O2", "Ar"];
const REACTIONS = [
  [-1, -1, 1, 0, 3, 0, 0, 0],
  [0, -1, -1, 1, 1, 0, 0, 0],
  [-2, 0, 0, 0, 1, 1, 0, 0],
  [0, 1, 0, 0, -1, 0, -0.5, 0],
];

describe("one reaction", () => {
  it("matches the closed form of a dissociation, for any K", () => {
    forAll({ power: between(-200, 200), P: between(1e3, 1e7) }, ({ power, P }) => {
      const ratio = (4 * P) / 1e5 / 10 ** power;
      const degree = 1 / Math.sqrt(1 + ratio);
      const { extent, n } = singleReactionEquilibrium({ nu: [-1, 2], n0: [1, 0], K: 10 ** power, P });
      expectNear([extent, ...n], [degree, ratio / (1 + ratio) / (1 + degree), 2 * degree], 1e-10);
    });
  });

  it("makes more ammonia at higher pressure, and less with an inert", () => {
    const yieldAt = (P, argon) =>
      singleReactionEquilibrium({ nu: [-1, -3, 2, 0], n0: [1, 3, 0, argon], K: 1e-4, P }).extent;
    expectNear(yieldAt(2e7, 0), 1 - 1 / Math.sqrt(1 + (Math.sqrt(27) / 4) * 1e-2 * 200), 1e-12);
    expect(yieldAt(3e7, 0)).toBeGreaterThan(yieldAt(2e7, 0));
    expect(yieldAt(2e7, 1)).toBeLessThan(yieldAt(2e7, 0));
  });

  it("keeps a feed typed as 0.1 and 0.3 stoichiometric to the last trace", () => {
    const { n } = singleReactionEquilibrium({ ...AMMONIA, n0: [0.1, 0.3, 0], K: 1e120, P: 1e5 });
    expectNear(n, [1, 3].map((part) => part * 0.2 * (1e-120 / 27) ** 0.25).concat(0.2), 1e-10);
  });

  it("takes a ln K that no double could hold as K", () => {
    expectNear(
      singleReactionEquilibrium({ ...AMMONIA, lnK: 2000, P: 1e5 }).n[0],
      (2 * Math.exp(-500)) / 27 ** 0.25,
      1e-9,
    );
  });

  it("does not start without a reactant on each side", () => {
    expect(singleReactionEquilibrium({ ...AMMONIA, n0: [1, 0, 0], K: 5, P: 1e5 })).toEqual({
      extent: 0,
      n: [1, 0, 0],
      total: 1,
      y: [1, 0, 0],
    });
  });

  it("satisfies K in a real gas, whose φ depends on the composition", () => {
    const mixture = { equation: CUBIC_EQUATIONS.PR, fluids: ["N2", "H2", "NH3"].map(findComponent) };
    const phi = (x) => cubicMixtureFugacity(mixture, { T: 700, P: 3e7, x }).phi;
    const { y } = singleReactionEquilibrium({ ...AMMONIA, K: 1e-4, P: 3e7, phi });
    expectNear(
      lnQuotient(
        AMMONIA.nu,
        phi(y).map((value, i) => value * y[i]),
        3e7,
      ),
      Math.log(1e-4),
      1e-10,
    );
    expectNear(singleReactionEquilibrium({ ...AMMONIA, K: 1e-4, P: 3e7, phi: phi(y) }).y, y, 1e-9);
  });
});

describe("several reactions", () => {
  const amount = fc.oneof(
    fc.constant(0),
    between(0.1, 3),
    between(-10, 0).map((power) => 10 ** power),
  );
  const feed = listOf(amount, 8).filter((n0) => n0[0] > 0 && n0[1] > 0);

  it("satisfy every K and every element balance, with K from 1e-40 to 1e40", () => {
    forAll(
      { n0: feed, powers: listOf(between(-40, 40), 4), P: between(1e3, 1e7) },
      ({ n0, powers, P }) => {
        const { n, y, extents } = reactionEquilibrium({ nu: REACTIONS, n0, K: powers.map((power) => 10 ** power), P });
        REACTIONS.forEach((nu, j) => expect(lnQuotient(nu, y, P)).toBeCloseTo(powers[j] * Math.LN10, 9));
        for (const atoms of elementMatrix(FORMULAS).atoms) expectNear(dot(atoms, n), dot(atoms, n0), 1e-11);
        n.forEach((value, i) =>
          expect(
            n0[i] +
              dot(
                REACTIONS.map((nu) => nu[i]),
                extents,
              ),
          ).toBeCloseTo(value, 10),
        );
      },
      400,
    );
  });

  it("run together where neither could start alone", () => {
    // A + C = D and D = B + C: C and D are absent, but the sum is A = B.
    const { n, extents } = reactionEquilibrium({
      nu: [
        [-1, 0, -1, 1],
        [0, 1, 1, -1],
      ],
      n0: [1, 0, 0, 0],
      K: [2, 1.5],
      P: 1e5,
    });
    expectNear(
      [n, extents],
      [
        [0.25, 0.75, 0, 0],
        [0.75, 0.75],
      ],
      1e-12,
    );
  });

  it("leave out exactly what the feed cannot form", () => {
    const { n } = reactionEquilibrium({ nu: REACTIONS, n0: [1, 0, 0, 0, 0, 0, 0, 0], K: [1, 1, 0.25, 1], P: 1e5 });
    expectNear(n, [0.5, 0, 0, 0, 0.25, 0.25, 0, 0], 1e-12);
  });

  it("agree with Gibbs minimization, which no nearby mixture betters", () => {
    const conditions = { T: 900, P: 5e5 };
    forAll({ n0: listOf(between(0.1, 3), 8), g0: listOf(between(-1e4, 1e4), 8) }, ({ n0, g0 }) => {
      const { n } = minimizeGibbs({ formulas: FORMULAS, g0, n0, ...conditions });
      const K = REACTIONS.map((nu) => Math.exp(-dot(nu, g0) / (R * 900)));
      expectNear(n, reactionEquilibrium({ nu: REACTIONS, n0, K, P: 5e5 }).n, 1e-10);
      const least = idealGasMixtureGibbs({ n, g0, ...conditions });
      for (const nu of REACTIONS) {
        for (const step of [-0.05, 0.05]) {
          const nearby = mixtureAtExtents({ nu: [nu], n0: n, extents: [step * Math.min(...n)] });
          expect(idealGasMixtureGibbs({ n: nearby.n, g0, ...conditions })).toBeGreaterThan(least);
        }
      }
    });
  });

  it("leave species that cannot react as they are", () => {
    expect(minimizeGibbs({ formulas: ["N2", "O2"], g0: [0, 0], n0: [3, 1], T: 300, P: 1e5 }).y).toEqual([0.75, 0.25]);
  });
});

it.each([
  [
    {
      nu: [
        [-1, 1],
        [-2, 2],
      ],
      K: [2, 4],
    },
    /not independent/,
  ],
  [
    {
      nu: [
        [-1, 1],
        [2, -1],
      ],
      K: [2, 4],
    },
    /matter from nothing/,
  ],
  [{ nu: [[1, 1]] }, /needs a reactant/],
  [{ nu: [[-1, 1, 0]] }, /same length/],
  [{ K: [2, 3] }, /same length/],
  [{ K: [0] }, /K must/],
  [{ n0: [0, 0] }, /total amount/],
  [{ n0: [1, -1] }, /An amount/],
  [{ P: NaN }, /P must/],
  [{ phi: [1, 0] }, /fugacity coefficient/],
])("refuses %j", (change, cause) => {
  expectRefusal(
    () => reactionEquilibrium({ nu: [[-1, 1]], n0: [1, 0], K: [2], P: 1e5, ...change }),
    "invalid-input",
    cause,
  );
});
