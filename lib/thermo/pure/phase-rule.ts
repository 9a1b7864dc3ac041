import { ThermoError } from "../errors.ts";

export interface PhaseRuleCounts {
  components: number;
  phases: number;
  /** Independent reactions at equilibrium. */
  reactions?: number;
  /** Further relations among intensive variables, such as being at an azeotrope. */
  constraints?: number;
}

function requireCount(count: number, least: number, name: string): void {
  if (!Number.isInteger(count) || count < least) {
    throw new ThermoError("invalid-input", `The number of ${name} must be a whole number from ${least}, not ${count}.`);
  }
}

/** Gibbs's phase rule, F = 2 + C − π − r − s. */
export function degreesOfFreedom({ components, phases, reactions = 0, constraints = 0 }: PhaseRuleCounts): number {
  requireCount(components, 1, "components");
  requireCount(phases, 1, "phases");
  requireCount(reactions, 0, "reactions");
  requireCount(constraints, 0, "constraints");
  const freedom = 2 + components - phases - reactions - constraints;
  if (freedom < 0) {
    throw new ThermoError("no-solution", `${phases} phases cannot coexist here: the phase rule gives F = ${freedom}.`);
  }
  return freedom;
}
