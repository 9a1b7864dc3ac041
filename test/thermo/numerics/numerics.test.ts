import { describe, expect, it } from "vitest";
import {
  differentiate,
  findRoot,
  integrate,
  interpolate,
  linearFit,
  trapezoid,
} from "../../../lib/thermo/numerics/index.ts";

describe("findRoot", () => {
  it("reaches machine precision in few steps", () => {
    let calls = 0;
    const root = findRoot((x) => (calls++, x * x - 2), 0, 2);
    expect(root).toBeCloseTo(Math.SQRT2, 14);
    expect(calls).toBeLessThan(14);
  });

  it("finds a tiny root in relative terms", () => {
    expect(findRoot((x) => Math.log(x / 1e-200), 0, 1) / 1e-200).toBeCloseTo(1, 13);
  });

  it("copes with a flat root, a root at an end and reversed bounds", () => {
    expect(findRoot((x) => (x - 1) ** 9, 0, 3)).toBeCloseTo(1, 13);
    expect(findRoot((x) => x, 0, 1)).toBe(0);
    expect(findRoot(Math.cos, 3, 0)).toBeCloseTo(Math.PI / 2, 14);
  });

  it("names the cause when there is no root", () => {
    expect(() => findRoot((x) => x * x + 1, -1, 1)).toThrow(/does not change sign/);
    expect(() => findRoot(Math.log, -1, 2)).toThrow(/no value at -1/);
    expect(() => findRoot(Math.sin, NaN, 1)).toThrow(/lower bound/);
  });
});

describe("integrate", () => {
  it("is exact for a polynomial and signed by its limits", () => {
    expect(integrate((x) => x ** 10, 0, 2)).toBeCloseTo(2048 / 11, 11);
    expect(integrate(Math.sin, Math.PI, 0)).toBeCloseTo(-2, 13);
    expect(integrate(Math.sin, -1, 1)).toBeCloseTo(0, 14);
  });

  it("handles a singular end", () => {
    expect(integrate(Math.log, 0, 1)).toBeCloseTo(-1, 9);
    expect(integrate((x) => x ** -0.5, 0, 4)).toBeCloseTo(4, 8);
  });

  it("refuses a divergent integral", () => {
    expect(() => integrate((x) => 1 / x, 0, 1)).toThrow(/does not converge/);
    expect(() => integrate(Math.sqrt, -1, 1)).toThrow(/no finite value/);
  });
});

describe("differentiate", () => {
  it("gives ten figures at any scale", () => {
    expect(differentiate(Math.exp, 0)).toBeCloseTo(1, 10);
    expect(differentiate(Math.log, 1e-8) / 1e8).toBeCloseTo(1, 10);
  });

  it("refuses a point where the function has no value", () => {
    expect(() => differentiate(Math.sqrt, 0)).toThrow(/no finite slope/);
  });
});

describe("tables", () => {
  it("fits, integrates and interpolates", () => {
    expect(linearFit([0, 1, 2], [1, 2, 6])).toEqual({ slope: 2.5, intercept: 0.5 });
    expect(trapezoid([0, 1, 3], [0, 2, 4])).toBe(7);
    expect(interpolate([0, 1, 3], [0, 2, 4], 2)).toBe(3);
    expect(interpolate([3, 1, 0], [4, 2, 0], 3)).toBe(4);
  });

  it("refuses bad tables", () => {
    expect(() => linearFit([1, 1], [1, 2])).toThrow(/same x/);
    expect(() => trapezoid([1, 2], [1])).toThrow(/same length/);
    expect(() => interpolate([0, 2, 1], [0, 1, 2], 1)).toThrow(/rise throughout/);
    expect(() => interpolate([0, 1], [0, 1], 1.5)).toThrow(/outside the table/);
  });
});
