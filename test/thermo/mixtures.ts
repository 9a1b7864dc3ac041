import fc from "fast-check";
import { builtInKij, CUBIC_EQUATIONS, findComponent } from "../../lib/thermo/index.ts";
import { between, expectNear } from "./assertions.ts";

/** Benzene, toluene and m-xylene, from ln(P/bar) = A − B/(T/K + C). */
export const BTX = [
  [9.2806, 2788.51, -52.36],
  [9.3935, 3096.52, -53.67],
  [9.5188, 3366.99, -58.04],
].map(([A, B, C]) => ({ A: A / Math.LN10 + 5, B: B / Math.LN10, C }));

export const antoineOf = (...names) => names.map((name) => findComponent(name).antoine);

export function cubicMixtureOf(names, eos = "PR") {
  return { equation: CUBIC_EQUATIONS[eos], fluids: names.map(findComponent), kij: builtInKij(names, 0) };
}

export const anyEquation = fc.constantFrom(...Object.values(CUBIC_EQUATIONS));

const listOf = (item, count) => fc.array(item, { minLength: count, maxLength: count });

export function fractions(count) {
  return listOf(between(0.02, 1), count).map((amounts) => amounts.map((n) => n / amounts.reduce((a, b) => a + b)));
}

function interactions(count, low, high) {
  return listOf(listOf(between(low, high), count), count).map((rows) => rows.map((row, i) => row.with(i, 0)));
}

export function symmetricInteractions(count, low, high) {
  return interactions(count, low, high).map((rows) => rows.map((row, i) => row.map((v, j) => (v + rows[j][i]) / 2)));
}

/** Models from strongly negative deviations to well past liquid splitting. */
export function activityModels(count) {
  const typed = (type, fields) => fc.record({ type: fc.constant(type), ...fields });
  const sizes = listOf(between(1.5, 2.5), count);
  const forAnyCount = [
    typed("wilson", { a: interactions(count, -1, 1), b: interactions(count, -900, 200) }),
    typed("nrtl", { b: interactions(count, -300, 900), alpha: symmetricInteractions(count, 0.2, 0.47) }),
    typed("uniquac", { b: interactions(count, -300, 150), r: sizes, q: sizes }),
  ];
  const forTwo = [
    typed("margules1", { A: between(-4, 4) }),
    typed("margules2", { A12: between(-2, 3.5), A21: between(-2, 3.5) }),
    typed("van-laar", { A12: between(0.5, 3.5), A21: between(0.5, 3.5) }),
  ];
  return fc.oneof(...forAnyCount, ...(count === 2 ? forTwo : []));
}

/** A model with a composition for it. */
export const anyLiquid = fc
  .integer({ min: 2, max: 3 })
  .chain((n) => fc.record({ model: activityModels(n), x: fractions(n) }));

export function expectBalanced(z, { vaporFraction, x, y }) {
  expectNear(
    x.map((xi, i) => (1 - vaporFraction) * xi + vaporFraction * y[i]),
    z,
    1e-9,
  );
}
