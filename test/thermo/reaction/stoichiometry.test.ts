import { describe, expect, it } from "vitest";
import {
  elementMatrix,
  extentLimits,
  independentReactionCount,
  independentReactions,
  mixtureAtExtents,
  parseFormula,
  requireBalancedReaction,
  speciesChanges,
} from "../../../lib/thermo/index.ts";
import { between, expectNear, expectRefusal, forAll } from "../assertions.ts";

const REFORMING = [-1, -1, 1, 3];

describe("extents", () => {
  const n0 = [2, 1, 1, 4];

  it("give the mole fractions of steam reforming", () => {
    forAll({ extent: between(-1, 1) }, ({ extent }) =>
      expectNear(
        mixtureAtExtents({ nu: [REFORMING], n0, extents: [extent] }).y[3],
        (4 + 3 * extent) / (8 + 2 * extent),
        1e-13,
      ),
    );
  });

  it("stop where a species runs out", () => {
    expect(extentLimits({ nu: REFORMING, n0 })).toEqual({ min: -1, max: 1 });
    expect(mixtureAtExtents({ nu: [[-1, -3, 2]], n0: [0.1, 0.3, 0], extents: [0.1] }).n).toEqual([0, 0, 0.2]);
    expectRefusal(() => mixtureAtExtents({ nu: [REFORMING], n0, extents: [1.5] }), "out-of-range", /species 2/);
  });

  it("give each species' rate", () => {
    expect(
      speciesChanges(
        [
          [-1, -1, 1, 0, 3],
          [0, -1, -1, 1, 1],
        ],
        [2, 0.5],
      ),
    ).toEqual([-2, -2.5, 1.5, 0.5, 6.5]);
  });
});

describe("independent reactions", () => {
  it("are counted by rank", () => {
    expect(
      independentReactionCount([
        [-1, -3, 1, 0],
        [-1, -3, 0, 1],
        [0, 0, -1, 1],
      ]),
    ).toBe(2);
    expect(
      independentReactionCount([
        [-1 / 3, -1, 2 / 3],
        [-0.1, -0.3, 0.2],
      ]),
    ).toBe(1);
  });

  it("follow from the formulas", () => {
    expect(elementMatrix(["CH4", "H2O"])).toEqual({
      elements: ["C", "H", "O"],
      atoms: [
        [1, 0],
        [4, 2],
        [0, 1],
      ],
    });
    expectNear(independentReactions(["CH4", "H2O", "CO", "H2"]), [[-1 / 3, -1 / 3, 1 / 3, 1]], 1e-14);
    expect(independentReactions(["C2H4", "C4H8", "Ar"])).toEqual([[-2, 1, 0]]);
    expect(independentReactions(["N2", "O2"])).toEqual([]);
  });

  it("must balance", () => {
    expect(() => requireBalancedReaction(["N2", "H2", "NH3"], [-0.3333, -1, 0.6667])).not.toThrow();
    expectRefusal(() => requireBalancedReaction(["N2", "H2", "NH3"], [-1, -2, 2]), "invalid-input", /balanced in H\./);
  });
});

describe("parseFormula", () => {
  it.each([
    ["C2H5OH", { C: 2, H: 6, O: 1 }],
    ["(CH3)2CO", { C: 3, H: 6, O: 1 }],
    ["K4[Fe(CN)6]", { K: 4, Fe: 1, C: 6, N: 6 }],
    ["CH1.8O0.5", { C: 1, H: 1.8, O: 0.5 }],
    ["CCl₄", { C: 1, Cl: 4 }],
  ])("reads %s", (formula, counts) => expect(parseFormula(formula)).toEqual(counts));

  it.each([
    ["h2o", /begin at "h2o"/],
    ["H20O0", /count of 0/],
    ["C(H3", /brackets/],
    ["C(H3]", /brackets/],
    ["CH3)", /brackets/],
    ["", /no element/],
    ["C".repeat(101), /100/],
  ])("refuses %s", (formula, cause) => expectRefusal(() => parseFormula(formula), "invalid-input", cause));
});
