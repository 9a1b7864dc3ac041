import { kValues, type Equilibrium, type Vector } from "../../thermo/index.ts";
import { EXACT } from "./cubic-arguments.ts";
import type { Iteration } from "./declaration.ts";
import type { LawArguments, VleLaw } from "./vle-laws.ts";

const tex = String.raw;

function rachfordRiceEquation(fraction: string): string {
  return tex`\sum_i \frac{z_i (K_i - 1)}{1 + ${fraction}(K_i - 1)} = 0`;
}

function rachfordRiceSum(z: Vector, K: Vector, V: number): number {
  return z.reduce((total, zi, i) => total + (zi * (K[i] - 1)) / (1 + V * (K[i] - 1)), 0);
}

/** The search for the fraction of the second phase at fixed K-values. */
export function phaseFractionIteration(z: Vector, K: Vector, value: number, symbol = "V"): Iteration {
  return {
    equation: rachfordRiceEquation(symbol),
    unknown: { symbol, unit: "1", value },
    test: { symbol: `f(${symbol})`, unit: "1", at: (trial) => rachfordRiceSum(z, K, trial) },
  };
}

/** The search for T or P at a fixed vapor fraction. Each trial uses the converged compositions in γ and φ. */
export function saturationIteration(
  law: VleLaw,
  args: LawArguments,
  unknown: "T" | "P",
  state: Pick<Equilibrium, "T" | "P"> & { V: number; x: Vector; y: Vector },
): Iteration {
  const model = law.build(args, EXACT);
  const { equation, symbol, of } = conditionAt(state);
  return {
    equation: tex`${equation},\quad K_i = ${law.kValue(args)}`,
    unknown: { symbol: unknown, unit: unknown === "T" ? "K" : "bar", value: state[unknown] },
    test: { symbol, unit: "1", at: (trial) => of(kValues(model, { ...state, [unknown]: trial })) },
  };
}

function conditionAt({ V, x, y }: { V: number; x: Vector; y: Vector }): {
  equation: string;
  symbol: string;
  of: (K: Vector) => number;
} {
  const z = x.map((xi, i) => (1 - V) * xi + V * y[i]);
  const imbalance = (K: Vector): number => rachfordRiceSum(z, K, V);
  if (V === 0) return { equation: tex`\sum_i K_i x_i = 1`, symbol: tex`\sum y_i`, of: (K) => 1 + imbalance(K) };
  if (V === 1) return { equation: tex`\sum_i \frac{y_i}{K_i} = 1`, symbol: tex`\sum x_i`, of: (K) => 1 - imbalance(K) };
  return { equation: rachfordRiceEquation("V"), symbol: tex`\sum y_i - \sum x_i`, of: imbalance };
}
